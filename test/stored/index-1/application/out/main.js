var __decorate = (this && this.__decorate) || function (decorators, target, key, desc) {
    var c = arguments.length, r = c < 3 ? target : desc === null ? desc = Object.getOwnPropertyDescriptor(target, key) : desc, d;
    if (typeof Reflect === "object" && typeof Reflect.decorate === "function") r = Reflect.decorate(decorators, target, key, desc);
    else for (var i = decorators.length - 1; i >= 0; i--) if (d = decorators[i]) r = (c < 3 ? d(r) : c > 3 ? d(target, key, r) : d(target, key)) || r;
    return c > 3 && r && Object.defineProperty(target, key, r), r;
};
import { Mailer } from "@acme/mail";
import { Application, ComponentScan, FilterType, run } from "beanscope";
import { Checkout, Sold, Till } from "./shop/Checkout.js";
const old = { type: FilterType.REGEX, pattern: /\.Old/ };
const packages = { own: ["shop"] };
let ShopApp = class ShopApp {
};
ShopApp = __decorate([
    Application(),
    ComponentScan({ basePackages: [...packages["own"]], excludeFilters: [{ ...old }] })
], ShopApp);
export { ShopApp };
const context = await run(ShopApp);
const checkout = context.getBean(Checkout);
await context.publishEvent(new Sold());
console.log(context.getBeanDefinitionNames().join(" "));
console.log([...checkout.gateways].map(([name, { timeout }]) => `${name}:${timeout}`).join(" "));
console.log(checkout.mailer instanceof Mailer, checkout.mailer.transport.send(), checkout.sales);
console.log(context.getBean("all")[1] === context.getBean(Till), checkout.spare);
