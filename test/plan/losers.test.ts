import { expect, test } from "vitest";
import { allPointsOf } from "../../src/plan/blueprint.js";
import { planned, withApplication } from "../support/plan.js";

/** The reason of the only point of `User`, and those of the beans that lost. */
async function point(declaration: string, beans: string) {
  const body = `export class Rule {}
@Configuration export class Rules { ${beans} }
@Service export class User { ${declaration} }`;
  const { bean, codes, messages } = await planned({ "src/App.ts": withApplication(body) });
  const { reason, candidates = [] } = allPointsOf(bean("user"))[0]!;
  const lost = candidates.filter((each) => !each.isChosen);
  return { codes, messages, reasons: [reason, ...lost.map((c) => `${c.bean}: ${c.reason}`)] };
}

const rule = (name: string, more = "") => `@Bean ${more} ${name}(): Rule { return new Rule(); }`;
const hosts = `@Bean blockedHosts(): string[] { return []; }`;

test.each([
  ["Rule[]", "[]"],
  ["Set<Rule>", "new Set()"],
  ["Map<string, Rule>", "new Map()"],
])("a %s names the ready-made one that its elements displace", async (type, value) => {
  const beans = `@Bean all(): ${type} { return ${value}; } ${rule("extra")}`;
  expect((await point(`constructor(rules: ${type}) {}`, beans)).reasons).toEqual([
    "every Rule: 1 bean",
    `all: a bean that is itself a ${type} is taken only if there is no Rule`,
  ]);
});

test("a qualified collection names those without the qualifier", async () => {
  const beans = rule("a", `@Qualifier("fast")`) + rule("b");
  const { reasons, codes } = await point(`constructor(rules: Qualifier<Rule[], "fast">) {}`, beans);
  expect(reasons).toEqual([
    `every Rule qualified "fast": 1 bean`,
    `b: it does not have the qualifier "fast"`,
  ]);
  expect(codes).toEqual([]);
});

test("a collection names the bean's own beans, which it leaves out", async () => {
  const { reasons } = await point(`constructor(rules: Rule[]) {} ${rule("own")}`, rule("a"));
  expect(reasons).toEqual([
    "every Rule that is eligible: 1 bean",
    "own: a bean gets itself, or what it makes, only if there is no other",
  ]);
});

test("a misspelt qualifier that leaves a collection empty is a warning", async () => {
  const { messages, reasons } = await point(
    `constructor(hosts: Qualifier<string[], "blockedHost">) {}`,
    hosts,
  );
  expect(reasons).toMatchInlineSnapshot(`
    [
      "every string qualified "blockedHost": 0 beans",
      "blockedHosts: it does not have the qualifier "blockedHost", but "blockedHosts"",
    ]
  `);
  expect(messages).toMatchInlineSnapshot(`
    "warning unmatched-qualifier: User gets no bean for hosts, since none that fits has the qualifier "blockedHost"

      src/App.ts:5
      5 │ @Service export class User { constructor(hosts: Qualifier<string[], "blockedHost">) {} }
        │                                                 ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^

      Rules.blockedHosts() fits, and has the qualifier "blockedHosts" (src/App.ts:4).

      Did you mean "blockedHosts"?"
  `);
});

test("a qualifier that is near no name is no warning", async () => {
  const { codes } = await point(
    `constructor(rules: Qualifier<Rule[], "region1">) {}`,
    rule("region2"),
  );
  expect(codes).toEqual([]);
});

test("an empty collection names the bean of that name and another type", async () => {
  const { reasons } = await point(
    `constructor(hosts: Qualifier<Set<string>, "blockedHosts">) {}`,
    hosts,
  );
  expect(reasons[1]).toBe("blockedHosts: it has that name, but is a string[]");
});

test("the error for a field names the ready-made collection", async () => {
  const { messages } = await point(`@Autowired hosts!: Qualifier<string[], "blockedHost">;`, hosts);
  expect(messages).toContain(`User needs a string[] qualified "blockedHost"`);
  expect(messages).toContain("blockedHosts has the type");
});

test("so is one that leaves an optional point without its bean", async () => {
  const beans = rule("a", `@Qualifier("strict")`);
  const { codes, reasons } = await point(`constructor(rule?: Qualifier<Rule, "strikt">) {}`, beans);
  expect(codes).toEqual(["warning unmatched-qualifier"]);
  expect(reasons[1]).toBe(`a: it does not have the qualifier "strikt", but "strict"`);
});

test("one bean is not called the only one where another is passed over", async () => {
  const { reasons } = await point(`constructor(rule: Rule) {} ${rule("own")}`, rule("a"));
  expect(reasons[0]).toBe("the only Rule that is eligible");
});
