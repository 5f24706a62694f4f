import { describe, expect, test } from "vitest";
import { planned, ts } from "../support/plan.js";

const zoo = {
  "src/zoo/animals.ts": ts`
    export const Wild = defineAnnotation();
    export const Predator = defineAnnotation<{ teeth: number }>(Wild());
    export interface Animal<Food = unknown> {}
    export abstract class Feline implements Animal<"meat"> {}
    @Service @Predator({ teeth: 30 }) export class Lion extends Feline {}
    @Component export class Cow implements Animal<"grass"> {}
    @Wild export class Zebra implements Animal<"grass"> {}`,
  "src/zoo/staff/Keeper.ts": ts`@Controller export class Keeper {}`,
};

const scanning = (options: string, extra = "", planOptions = {}) =>
  planned(
    {
      ...zoo,
      "src/App.ts": ts`
    import { Animal, Feline, Predator, Wild } from "./zoo/animals";
    ${extra}
    @Configuration
    @ComponentScan({ basePackages: "zoo", ${options} })
    export class App {}`,
    },
    { entries: ["App"], ...planOptions },
  );

describe.each([
  [`{ classes: Wild }`, ["lion", "zebra"]],
  [`{ type: FilterType.ANNOTATION, classes: [Service, Controller] }`, ["lion", "keeper"]],
  [`{ type: FilterType.ASSIGNABLE_TYPE, classes: Feline }`, ["lion"]],
  [`{ type: "assignable", classes: typeOf<Animal>() }`, ["lion", "cow", "zebra"]],
  [`{ type: "assignable", classes: typeOf<Animal<"grass">>() }`, ["cow", "zebra"]],
  [`{ type: "regex", pattern: ["Cow", "zoo\\\\.staff\\\\..*", "ion"] }`, ["cow", "keeper"]],
  [`{ type: "regex", pattern: /ION|^zeb/gi }`, ["lion", "zebra"]],
  [`{ type: "aspectj", pattern: "zoo..* && !zoo.Animal+" }`, ["keeper"]],
  [`{ type: "aspectj", pattern: "@zoo.Wild * || zoo.C*" }`, ["cow", "zebra"]],
  [`{ type: "custom", classes: Short }`, ["cow"]],
])("the filter %s", (filter, matched) => {
  const short = `export class Short implements TypeFilter { match(type: ClassMetadata) { return type.simpleName.length < 4; } }`;

  test("includes what it matches", async () => {
    const { beans } = await scanning(`useDefaultFilters: false, includeFilters: ${filter}`, short);
    expect(beans.slice(1)).toEqual(matched);
  });

  test("excludes it, before any include filter is asked", async () => {
    const { beans } = await scanning(
      `includeFilters: { classes: Wild }, excludeFilters: [${filter}]`,
      short,
    );
    expect(beans.slice(1)).toEqual(
      ["lion", "cow", "zebra", "keeper"].filter((name) => !matched.includes(name)),
    );
  });
});

test("a custom filter is told everything about a class, without loading it", async () => {
  const seen: unknown[] = [];
  Object.assign(globalThis, { seen });
  await scanning(
    `excludeFilters: { type: "custom", classes: Spy }`,
    `
    export class Spy {
      match(type: ClassMetadata) {
        seen.push({ ...type, wild: type.isAnnotated(Wild), component: type.isAnnotated("Component"), teeth: type.getAnnotationAttributes(Predator)?.teeth });
        return false;
      }
    }`,
  );
  expect(seen.slice(0, 2)).toMatchObject([
    {
      className: "zoo.Feline",
      isAbstract: true,
      superClassName: undefined,
      interfaceNames: ["zoo.Animal"],
      wild: false,
    },
    {
      className: "zoo.Lion",
      simpleName: "Lion",
      packageName: "zoo",
      file: "src/zoo/animals.ts",
      isAbstract: false,
      superClassName: "zoo.Feline",
      interfaceNames: [],
      annotations: [
        { name: "beanscope.Service", attributes: {} },
        {
          name: "zoo.Predator",
          attributes: { teeth: 30 },
          at: { file: "src/zoo/animals.ts", line: 6 },
        },
      ],
      wild: true,
      component: true,
      teeth: 30,
    },
  ]);
});

test("an exclusion names the filter, and what it saw", async () => {
  const { why } = await scanning(
    `excludeFilters: [{ type: "regex", pattern: "Cow" }, { classes: Wild }]`,
  );
  expect(why("Lion")).toMatchInlineSnapshot(`
    "zoo.Lion
      Not a bean: excluded, @Wild

      ✔ in scan zoo, named by App                    src/App.ts:5
      ✘ dropped by exclude filter 2, annotation      src/App.ts:5
          the class carries @Wild through @Predator  src/zoo/animals.ts:6

      src/App.ts:5
      5 │ @ComponentScan({ basePackages: "zoo", excludeFilters: [{ type: "regex", pattern: "Cow" }, { classes: Wild }] })
        │                                                                                           ^^^^^^^^^^^^^^^^^"
  `);
});

test("an exclusion by type names the chain of supertypes", async () => {
  const { why } = await scanning(
    `excludeFilters: { type: "assignable", classes: typeOf<Animal>() }`,
  );
  expect(why("Lion")).toContain(`the class extends Feline, which implements Animal<"meat">`);
});

test("the plan lists each filter with the classes that it decided on", async () => {
  const { plan } = await scanning(
    `includeFilters: { classes: Wild }, excludeFilters: { classes: Controller }`,
  );
  const names = (ids: readonly string[]) => ids.map((id) => id.split("#")[1]);
  expect(plan.scans[0].filters.map(({ title, matched }) => [title, names(matched)])).toEqual([
    ["exclude filter 1", ["Keeper"]],
    ["the default filter", ["Lion", "Cow"]],
    ["include filter 1", ["Zebra"]],
  ]);
  expect(names(plan.scans[0].unmatched)).toEqual(["Feline"]);
});

test("an include filter that adds nothing is a warning", async () => {
  const { codes, beans } = await scanning(`includeFilters: { classes: Service }`);
  expect([codes, beans.length]).toEqual([["warning redundant-include-filter"], 4]);
});

test.each([
  [`{ type: "regex", pattern: "*Dao" }`, `"*Dao" is not a regular expression: Nothing to repeat`],
  [`{ type: "aspectj", pattern: "zoo.* &&" }`, `"zoo.* &&" is not an AspectJ type pattern`],
  [`{ classes: Feline }`, "Feline is not an annotation"],
  [`{ type: "regex", classes: Feline }`, "a filter of the type regex needs pattern"],
  [`{ type: "glob", pattern: "*" }`, `"glob" is no filter type`],
])("%s is an error at its line", async (filter, message) => {
  const { plan } = await scanning(`excludeFilters: ${filter}`);
  expect(plan.problems).toMatchObject([
    {
      code: "invalid-filter",
      message: expect.stringContaining(message),
      at: { file: "src/App.ts", line: 5 },
    },
  ]);
});

describe("a custom filter that throws", () => {
  const options = `excludeFilters: { type: "custom", classes: Broken }`;
  const broken = `export class Broken { match(type: ClassMetadata) { throw new Error("not " + type.simpleName); } }`;

  test("is one error, at the throw", async () => {
    expect((await scanning(options, broken)).messages).toMatchInlineSnapshot(`
      "error extension-failed: the filter Broken failed: not Feline

        src/App.ts:3
        3 │ export class Broken { match(type: ClassMetadata) { throw new Error("not " + type.simpleName); } }
          │                                                          ^

        It is used here (src/App.ts:5)."
    `);
  });

  test("does not run with --no-exec, and is unknown", async () => {
    const { codes, why } = await scanning(options, broken, { exec: false });
    expect(codes).toEqual(["warning not-executed"]);
    expect(why("Cow")).toContain(
      "? exclude filter 1, Broken, is unknown and taken not to match: no project code is run",
    );
  });
});
