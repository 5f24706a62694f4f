import { describe, expect, test } from "vitest";
import { started } from "../support/application.js";
import { planned, ts } from "../support/plan.js";

const members = `implements Timed { @Autowired clock!: Clock; @PostConstruct wind() { log(this.clock.now); } }`;
const parts = ts`
  @Service export class Clock { now = 12; }
  export interface Timed {}
  export class Base { constructor(readonly given: Clock) {} }`;

describe("the annotations and interfaces of a mixin apply", () => {
  const plain = `export function Timing(Base) { return class extends Base ${members}; }`;
  test.each([
    ["to an anonymous class", plain, "Timing(Base)"],
    [
      "in an arrow function",
      `export const Timing = (B) => class extends B ${members};`,
      "Timing(Base)",
    ],
    [
      "to a class that is declared first",
      `export function Timing(B) { abstract class T extends B ${members} return T as any; }`,
      "Timing(Base)",
    ],
    [
      "with the base as a later argument",
      `export const Timing = (name, B) => class extends B ${members};`,
      `Timing("x", Base)`,
    ],
    [
      "with a base of its own",
      `import { Base } from "./parts"; export const Timing = () => class extends Base ${members};`,
      "Timing()",
    ],
    [
      "through a constant",
      `${plain} import { Base } from "./parts"; export const Mixed = Timing(Base);`,
      "all.Mixed",
    ],
    [
      "through other mixins",
      `${plain}
      const Quiet = (B) => class extends B { constructor(...args: any[]) { super(...args); } };
      export const Both = (B) => Quiet(Timing(B));`,
      "all.Both(Base)",
    ],
  ])("%s", async (_, mixin, superclass) => {
    const { wiring, logged, codes } = await started({
      "src/parts.ts": parts,
      "src/mixin.ts": ts`import { Clock, Timed } from "./parts"; ${mixin}`,
      "src/App.ts": ts`
        import { Base, Timed } from "./parts";
        import * as all from "./mixin";
        import { Timing } from "./mixin";
        @Service export class Job extends ${superclass} {}
        @Application export class App { constructor(timed: Timed, base: Base) {} }`,
    });
    expect(codes).toEqual([]);
    expect(wiring("job")).toEqual({ given: ["clock"], clock: ["clock"] });
    expect(wiring("app")).toEqual({ timed: ["job"], base: ["job"] });
    expect(logged).toEqual([12]);
  });
});

test("two configurations may put one mixin on different bases", async () => {
  const { beans } = await started({
    "src/App.ts": ts`
      const Logged = (B) => class extends B {};
      class Days { @Bean day(): Date { return new Date(); } }
      class Links { @Bean link(): URL { return new URL("a:b"); } }
      @Configuration export class One extends Logged(Days) {}
      @Application export class App extends Logged(Links) {}`,
  });
  expect(beans).toEqual(expect.arrayContaining(["day", "link"]));
});

test("annotations that cannot be followed to a bean are warned of", async () => {
  const { messages } = await planned({
    "src/App.ts": ts`
      import { Mixin } from "ts-mixer";
      class Reads {}
      class Writes { @Autowired app!: App; }
      const curried = () => (B) => class extends B { @PreDestroy close() {} };
      @Service export class Mixed extends Mixin(Reads, Writes) {}
      @Service export class Curried extends curried()(Reads) {}
      @Service export class Merged {}
      export interface Merged extends Writes {}
      @Application export class App {}`,
  });
  expect(messages).toMatchInlineSnapshot(`
    "warning unread-mixin: @PreDestroy has no effect here: its class is inside a function, and the source shows no class that extends it

      src/App.ts:5
      5 │ const curried = () => (B) => class extends B { @PreDestroy close() {} };
        │                                                 ^^^^^^^^^^

      Write a mixin as a function that returns a class which extends its parameter, and use it as extends Mixin(Base).

    warning unread-mixin: Writes is mixed into Mixed only at run time, so its annotations do not apply to Mixed

      src/App.ts:6
      6 │ @Service export class Mixed extends Mixin(Reads, Writes) {}
        │                       ^^^^^

      This @Autowired is one of them (src/App.ts:4).

      Write a mixin as a function that returns a class which extends its parameter, and use it as extends Mixin(Base).

    warning unread-mixin: Writes is mixed into Merged only at run time, so its annotations do not apply to Merged

      src/App.ts:8
      8 │ @Service export class Merged {}
        │                       ^^^^^^

      This @Autowired is one of them (src/App.ts:4).

      Write a mixin as a function that returns a class which extends its parameter, and use it as extends Mixin(Base)."
  `);
});
