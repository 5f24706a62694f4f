import { Mailer } from "@acme/mail";
import { Application, ComponentScan, FilterType, run } from "beanscope";
import { Checkout, Sold, Till } from "./shop/Checkout.js";

const old = { type: FilterType.REGEX, pattern: /\.Old/ };
const packages = { own: ["shop"] };

@Application()
@ComponentScan({ basePackages: [...packages["own"]], excludeFilters: [{ ...old }] })
export class ShopApp {}

const context = await run(ShopApp);
const checkout = context.getBean(Checkout);
await context.publishEvent(new Sold());
console.log(context.getBeanDefinitionNames().join(" "));
console.log([...checkout.gateways].map(([name, { timeout }]) => `${name}:${timeout}`).join(" "));
console.log(checkout.mailer instanceof Mailer, checkout.mailer.transport.send(), checkout.sales);
console.log(context.getBean("all")[1] === context.getBean(Till), checkout.spare);
