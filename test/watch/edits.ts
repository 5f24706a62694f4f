// A small project, with the other texts that each file may be saved with. Most of them change what
// becomes of a class in some other file.
import { ts } from "../support/plan.js";
import { json } from "../support/workspace.js";

const application = (options: string) => ts`
  import { ByName } from "./ByName";
  import { Marked } from "./marks";
  import { Tweak } from "../extra/Tweak";
  import { Wallet } from "./pay/Wallet";
  @Application() ${options}
  export class App {}`;
const gateway = (name: string, decorators: string, rest = "implements Gateway<string> {}") => ts`
  import { Gateway } from "./Gateway";
  import { NAME } from "../names";
  import { Marked } from "../marks";
  import { Open } from "../Open";
  ${decorators} export class ${name} ${rest}`;
const base = (declaration: string) => ts`
  import { Clock } from "../Clock";
  import { Gateway } from "../pay/Gateway";
  ${declaration}`;
const tweak = (body: string) => ts`
  @Component() export class Tweak implements BeanDefinitionRegistryPostProcessor {
    postProcessBeanDefinitionRegistry(registry: BeanDefinitionRegistry) {
      if (registry.containsBeanDefinition("wallet")) ${body};
    }
  }`;
const ledger = (members: string) => ts`
  import { Clock } from "./Clock";
  import { Card } from "./pay/Card";
  @Configuration() export class Config { ${members} }`;
const beans = (body: string) =>
  `<beans xmlns="http://www.springframework.org/schema/beans">${body}</beans>`;

/** By file, its first text and then the others. `null` is no file. */
export const texts: Record<string, (string | null)[]> = {
  "src/app/App.ts": [
    application("@Import(Tweak)"),
    application(`@ComponentScan({ excludeFilters: [{ type: "regex", pattern: "Card" }] })`),
    application(`@ComponentScan({ excludeFilters: [{ type: "annotation", classes: Marked }] })`),
    application(`@ComponentScan({ excludeFilters: [{ type: "custom", classes: ByName }] })`),
    application(`@Import(Tweak) @ComponentScan({ basePackages: ["app.shop", "app"] })`),
    application(`@Import(Tweak) @ComponentScan({ basePackages: ["app.pay.z", "app"] })`),
    application(`@ComponentScan({ lazyInit: true })`),
    application(`@ComponentScan({ scopedProxy: "targetClass" })`),
    application(`@ImportResource("beans.xml")`),
    application(`@Import(Wallet) @ComponentScan({ basePackages: ["app.shop"] })`),
  ],
  "src/app/ByName.ts": ["Wallet", "Clock"].map(
    (name) => ts`export class ByName implements TypeFilter {
      match(subject: ClassMetadata) { return subject.simpleName === "${name}"; }
    }`,
  ),
  "src/app/Open.ts": [
    ts`import { isOpen } from "./hours";
    export class Open implements Condition { matches() { return isOpen(); } }`,
  ],
  "src/app/hours.ts": [true, false].map((is) => `export function isOpen() { return ${is}; }`),
  "src/app/names.ts": [
    `import { PREFIX } from "./prefix"; export const NAME = PREFIX + "Card";`,
    `export const NAME = "gateway";`,
    `export let NAME = "card";`,
    `export { PREFIX as NAME } from "./prefix";`,
  ],
  "src/app/prefix.ts": [
    `export const PREFIX = "credit";`,
    `export const PREFIX = "debit";`,
    `import { NAME } from "./names"; export const PREFIX = NAME;`,
    `export { NAME as PREFIX } from "./names";`,
  ],
  "src/app/marks.ts": [
    ts`export const Marked = defineAnnotation(Service());`,
    ts`export const Marked = defineAnnotation(Service(), Primary());`,
    ts`export const Marked = defineAnnotation(Service(), Profile("dev"));`,
    ts`export const Marked = defineAnnotation(Service(), Conditional(Missing));`,
    ts`export const Marked = defineAnnotation();`,
    ts`export const Marked = Repository;`,
  ],
  "src/app/Clock.ts": [
    ts`@Component() export class Clock {}`,
    ts`@Component() export class Watch {}`,
    ts`@Component() export class Watch {} export { Watch as Clock };`,
    ts`@Component("time") export class Clock {}`,
    ts`@Component() @RequestScope() export class Clock {}`,
    ts`@Component() @Scope("request") export class Clock {}`,
    ts`@Component() @Scope("tenant") export class Clock {}`,
    ts`@Component() export abstract class Clock {}`,
    ts`@Component() export class Clock { constructor( }`,
    ts`import { Shop } from "./shop/Shop"; @Component() export class Clock { constructor(shop: Shop) {} }`,
    null,
  ],
  "src/app/Config.ts": [
    ledger(""),
    ledger(`@Bean() clock(): Clock { return new Clock(); }`),
    ledger(`@Bean() @Primary() spare(): Card { return new Card(); }`),
    ledger(`@Bean({ name: ["other", "gateway"] }) spare(): Card { return new Card(); }`),
    ledger(`@Bean() @ConditionalOnMissingBean() fallback(): Clock { return new Clock(); }`),
  ],
  "src/app/pay/Gateway.ts": [
    `export interface Gateway<T = string> {}`,
    `export interface Gateway<T = number> {}`,
    ts`export interface Gateway<T = string> extends DisposableBean {}`,
    ts`export interface Gateway<T = string> extends ApplicationRunner {}`,
    `export type Gateway<T = string> = Port<T>; interface Port<T> {}`,
  ],
  "src/app/pay/Card.ts": [
    gateway("Card", "@Service(NAME)"),
    gateway("Card", "@Service(NAME) @Primary()"),
    gateway("Card", "@Service(NAME) @Order(1)"),
    gateway("Card", `@Service(NAME) @Qualifier("fast")`),
    gateway("Card", "@Service(NAME)", "implements Gateway<number> {}"),
    gateway("Card", "@Service(NAME)", "{}"),
    gateway("Card", ""),
  ],
  "src/app/pay/Wallet.ts": [
    gateway("Wallet", "@Marked() @Conditional(Open)"),
    gateway("Wallet", "@Marked()", "implements FactoryBean<Gateway> { getObject() {} }"),
    gateway("Purse", "@Marked()"),
  ],
  "src/app/pay/z/Voucher.ts": [
    ts`import { Gateway } from "../Gateway"; @Service() export class Voucher implements Gateway {}`,
    null,
  ],
  "src/app/pay/Cash.ts": [null, gateway("Cash", "@Service()")],
  "src/app/shop/Card.ts": [null, `export class Card {}`, `export class Config {}`],
  "src/app/pay/early.ts": [`export {};`, `export { Card as Gateway } from "./Card";`],
  "src/app/pay/index.ts": [
    `export * from "./early"; export * from "./Gateway"; export * from "./Card";`,
    `export { Wallet as Gateway } from "./Wallet";`,
    `export * from "./Card"; export * from "./index";`,
  ],
  "src/app/shop/aliases.ts": [
    `import { Gateway } from "@pay"; export type Wanted = Gateway[];`,
    `import { Gateway } from "@pay"; export type Wanted = Map<string, Gateway<number>>;`,
    ts`import { Gateway } from "@pay"; export type Wanted = Qualifier<Gateway, "fast"> | undefined;`,
    ts`export type Wanted = Qualifier<unknown, "time"> | undefined;`,
    ts`export type Wanted = Value<number, "\${limit:1}">;`,
    `export type Wanted = Wanted[];`,
  ],
  "src/app/shop/Base.ts": [
    base(`export class Base { constructor(clock?: Clock) {} }`),
    base(`export class Base { constructor(gateway: Gateway) {} }`),
    base(`export class Base { @Autowired() clock!: Clock; @PostConstruct() async open() {} }`),
    base(`export class Base { @EventListener() hear() {} }`),
    base(`@Order(2) export class Base implements Gateway {}`),
    base(`export class Base { @Bean() inherited(): Clock { return new Clock(); } }`),
    base(`@Import(Clock) export class Base {}`),
  ],
  "src/app/shop/mixin.ts": [
    `export const Mixed = (base: any) => class extends base {};`,
    ts`export const Mixed = (base: any) => { class Closing extends base { @PreDestroy() stop() {} } return Closing; };`,
  ],
  "src/app/shop/Shop.ts": [
    ts`import { Base } from "./Base"; import { Mixed } from "./mixin";
    @Service() export class Shop extends Mixed(Base) {}`,
  ],
  "src/app/shop/Checkout.ts": ["wanted: Wanted", "wanted: Wanted, clock: Clock"].map(
    (parameters) => ts`import { Wanted } from "./aliases"; import { Clock } from "../Clock";
    @Service() export class Checkout { constructor(${parameters}) {} }`,
  ),
  "src/app/shop/Till.ts": [
    ts`import { Gateway } from "../pay";
    @Service() export class Till { constructor(wallet: Gateway) {} }`,
    ts`import { Gateway } from "../pay"; const kind = typeOf<Gateway>();
    @Service() export class Till { constructor(gateway: Provider<Gateway>) {} }`,
  ],
  "src/app/shop/Courier.ts": [
    ts`@Service() export class Courier { constructor(any?: Qualifier<unknown, "fast">) {} }`,
  ],
  "src/app/shop/Limits.ts": [
    ts`@Service() export class Limits { @Value("\${limit:5}") limit!: number; }`,
    ts`@Service() @ConfigurationProperties() export class Limits { limit = 1; }`,
  ],
  "src/app/hand/Meter.ts": ["@Autowired()", ""].map(
    (mark) => ts`import { Clock } from "../Clock"; export interface Tick {}
    export class Meter { ${mark} clock!: Clock; }`,
  ),
  "src/app/hand/Taxi.ts": [
    "export {};",
    ...["meter = new Meter()", "since = this.clock"].map(
      (field) => ts`import { Meter, Tick } from "./Meter";
    @Service() @Order(1) export class Taxi extends Meter { ${field}; @EventListener() on(tick: Tick) {} }`,
    ),
  ],
  "src/app/hand/Rank.ts": ["", "implements Tick"].map(
    (role) => ts`import { Meter, Tick } from "./Meter";
    export class Rank ${role} { constructor(all: ${role ? "Meter[]" : "Meter"}) {} }`,
  ),
  "src/app/made/open.ts": [
    `import type { Full } from "kit"; export function open(): Full {} export const size = 1;`,
    `import type { Base } from "kit"; export function open(): Base {} export const size = 1;`,
    `export { open } from "kit"; export { size } from "./sizes";`,
    `export function open() {} export const size = 1;`,
    `export function open(): ReturnType<typeof open> {} export const size = 1;`,
  ],
  "src/app/made/sizes.ts": [`export { size } from "./open";`, `export const size = 2;`],
  "src/app/made/Made.ts": ["", "@Bean() @Primary() more(): kit.Full {}"].map(
    (more) => ts`import { open, size } from "./open"; import * as kit from "kit";
    @Configuration() export class Made {
      @Bean() opened() { return open(); }
      @Bean() sized(): () => typeof size {} ${more}
    }`,
  ),
  "src/app/made/Taker.ts": ["Base", "Renamed"].map(
    (name) => ts`import type { Base as ${name} } from "kit"; import * as sizes from "./sizes";
    @Service() export class Taker { constructor(base: ${name}, size: () => typeof sizes.size) {} }`,
  ),
  "node_modules/kit/package.json": [json({ name: "kit" })],
  "node_modules/kit/index.d.ts": [
    `export interface Base {} export interface Full extends Base {} export function open(): Full;`,
  ],
  "src/extra/Tweak.ts": [
    tweak("{}"),
    tweak(`registry.registerAlias("wallet", "gateway")`),
    tweak(`registry.removeBeanDefinition("wallet")`),
    tweak(`registry.getBeanDefinition("wallet").primary = true`),
  ],
  "resources/application.properties": ["limit=7", "limit=8", "spring.profiles.active=dev", null],
  "resources/beans.xml": [
    beans(`<bean id="timer" class="app.Clock"/>`),
    beans(
      `<bean id="timer" class="app.Clock" autowire-candidate="false"/><alias name="wallet" alias="gateway"/>`,
    ),
  ],
  "tsconfig.json": ["./src/app/pay/index.ts", "./src/app/pay/early.ts"].map((target) =>
    json({ compilerOptions: { paths: { "@pay": [target] } } }),
  ),
  "package.json": [json({ name: "shop" }), json({ name: "shop", workspaces: ["src/app/pay"] })],
  "src/app/pay/package.json": [null, json({ name: "pay" })],
};
