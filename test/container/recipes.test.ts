// From the second look-up on, a plain prototype is made by a shorter way. Nothing may show that.
import { expect, test } from "vitest";
import { started } from "../support/application.js";
import { withApplication } from "../support/plan.js";

type Link = { next?: Link };
type Order = Record<"first" | "last" | "clock" | "size", { clock: object }>;

const start = (body: string) => started({ "src/App.ts": withApplication(body) });
const thrice = <T>(work: () => T) => [work(), work(), work()];

function messageOf(work: () => unknown) {
  try {
    return work();
  } catch (error) {
    return Object(error).message;
  }
}

test("each look-up makes the prototypes anew, in order, and shares the singletons", async () => {
  const { context, events } = await start(`
    @Component @Lazy export class Clock {}
    @Component @Scope("prototype") export class Line { constructor(readonly clock: Clock) {} }
    @Component @Scope("prototype") export class Order {
      @Autowired last!: Line;
      @Value("\${size:3}") size!: number;
      constructor(readonly first: Line, readonly clock: Clock) {}
    }`);
  events.length = 0;
  const orders = thrice(() => context.getBean<Order>("order"));

  expect(new Set(orders.flatMap((each) => [each, each.first, each.last])).size).toBe(9);
  expect(new Set(orders.flatMap((each) => [each.clock, each.last.clock])).size).toBe(1);
  expect(orders.map(({ size }) => size)).toEqual([3, 3, 3]);
  expect(events.map((each) => "bean" in each && each.bean).join(" ")).toBe(
    "clock line order line line order line line order line",
  );
});

test("a failure names the bean, the step and the chain", async () => {
  const { context } = await start(`
    let made = 0;
    @Component @Scope("prototype") export class Line { constructor() { if (made++) throw new Error("no"); } }
    @Component @Scope("prototype") export class Order { constructor(line: Line) {} }`);
  context.getBean("order");

  expect(() => context.getBean("order")).toThrow(
    "the bean line failed in its constructor: no (needed through order → line)",
  );
});

test("a cycle through the context is found each time", async () => {
  const { context } = await start(`
    @Component export class Finder { isOn = false; constructor(readonly context: ApplicationContext) {} }
    @Component @Scope("prototype") export class Order {
      constructor(finder: Finder) { if (finder.isOn) finder.context.getBean("or" + "der"); }
    }`);
  context.getBean("order");
  context.getBean<{ isOn: boolean }>("finder").isOn = true;

  expect(new Set(thrice(() => messageOf(() => context.getBean("order"))))).toEqual(
    new Set([
      "the bean order failed in its constructor: order needs itself before it can exist: order → order",
    ]),
  );
});

test("post-processors and callbacks see every instance", async () => {
  const plain = `@Component @Scope("prototype") export class Order`;
  const initialized = await start(`${plain} { @PostConstruct open() { log("open"); } }`);
  thrice(() => initialized.context.getBean("order"));
  expect(initialized.logged).toEqual(["open", "open", "open"]);

  const processed = await start(`${plain} {}
    @Component export class Names implements BeanPostProcessor {
      postProcessAfterInitialization(bean: unknown, name: string) { return name === "order" ? name : bean; }
    }`);
  expect(thrice(() => processed.context.getBean("order"))).toEqual(["order", "order", "order"]);
});

test("a closed context gives nothing that it has given before", async () => {
  const { context } = await start(`@Component @Scope("prototype") export class Order {}`);
  thrice(() => [context.getBean("order"), context.getBean("app")]);
  await context.close();

  expect(() => context.getBean("order")).toThrow("order cannot be made: the context is closed");
  expect(() => context.getBean("app")).toThrow("app cannot be made: the context is closed");
});

test("a long chain of prototypes is whole, whichever link is asked for first", async () => {
  const links = Array.from(
    { length: 100 },
    (_, n) =>
      `@Component @Scope("prototype") export class L${n} { constructor(${n ? `readonly next: L${n - 1}` : ""}) {} }`,
  );
  const { context } = await start(links.join("\n"));
  const lengthOf = (link?: Link): number => (link ? 1 + lengthOf(link.next) : 0);

  expect(links.map((_, n) => lengthOf(context.getBean<Link>(`l${n}`)))).toEqual(
    links.map((_, n) => n + 1),
  );
});
