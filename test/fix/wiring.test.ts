import { describe, expect, test } from "vitest";
import { surveyFixes } from "../../src/fix/repair.js";
import { Trials } from "../../src/fix/trials.js";
import { ts, withApplication } from "../support/plan.js";
import { brief, contextOf, fixesOf } from "./support.js";

const app = (body: string) => ({ "src/App.ts": withApplication(body) });
const gateways = (marks = "") => `
export interface Gateway { pay(): void }
@Service ${marks}export class Card implements Gateway { pay() {} }
@Service ${marks}export class Wallet implements Gateway { pay() {} }`;
const asking = (type: string) => `
@Service export class Checkout { constructor(readonly gateway: ${type}) {} }`;

describe("two beans of a type", () => {
  test("one is made primary, or is asked for by name", async () => {
    const { fixes, titles } = await fixesOf(app(gateways() + asking("Gateway")));
    expect(titles).toMatchInlineSnapshot(`
      [
        "mark card with @Primary",
        "mark wallet with @Primary",
        "qualify gateway with "card"",
        "qualify gateway with "wallet"",
      ]
    `);
    expect(brief(fixes[2])).toMatchInlineSnapshot(`
      "choice: qualify gateway with "card".
        Yours to decide: the source does not favour card over wallet.
        It would leave no error.
      -import { Service, Application } from "beanscope";
      +import { Service, Application, Qualifier } from "beanscope";
      -@Service export class Checkout { constructor(readonly gateway: Gateway) {} }
      +@Service export class Checkout { constructor(readonly gateway: Qualifier<Gateway, "card">) {} }"
    `);
  });

  test("a qualifier comes first where a primary would change what another point gets", async () => {
    const others = `
@Service export class Till { constructor(readonly card: Gateway, readonly wallet: Gateway) {} }`;
    const { titles } = await fixesOf(app(gateways() + asking("Gateway") + others));
    expect(titles[0]).toBe('qualify gateway with "card"');
  });

  test("a parameter is decorated where it can be", async () => {
    const tsconfig = JSON.stringify({ compilerOptions: { experimentalDecorators: true } });
    const files = { ...app(gateways() + asking("Gateway")), "tsconfig.json": tsconfig };
    const { fixes } = await fixesOf(files);
    expect(brief(fixes[2])).toContain('constructor(@Qualifier("card") readonly gateway: Gateway)');
  });

  test("of two primary ones, one is unmarked", async () => {
    const { best } = await fixesOf(app(gateways("@Primary ") + asking("Gateway")));
    expect(best).toMatchInlineSnapshot(`
      "choice: remove @Primary from wallet.
        Yours to decide: wallet is marked as primary.
        It would leave no error.
      -@Service @Primary export class Wallet implements Gateway { pay() {} }
      +@Service export class Wallet implements Gateway { pay() {} }"
    `);
  });
});

describe("a missing bean", () => {
  test("has its qualifier corrected", async () => {
    const { best } = await fixesOf(app(gateways() + asking('Qualifier<Gateway, "walet">')));
    expect(best).toMatchInlineSnapshot(`
      "fix: qualify gateway with "wallet" in place of "walet". Verified: leaves no error.
      -@Service export class Checkout { constructor(readonly gateway: Qualifier<Gateway, "walet">) {} }
      +@Service export class Checkout { constructor(readonly gateway: Qualifier<Gateway, "wallet">) {} }"
    `);
  });

  test("is made a bean before the qualifier is pointed at another", async () => {
    const cash = "\nexport class Cash implements Gateway { pay() {} }";
    const { titles } = await fixesOf(app(gateways() + cash + asking('Qualifier<Gateway, "cash">')));
    expect(titles[0]).toBe("mark Cash with @Component");
  });

  const shaped = (member: string) => ({
    "src/Gateway.ts": "export interface Gateway<T> { pay(amount: T): void }",
    "src/Card.ts": ts`@Service export class Card { ${member} }`,
    ...app(`import type { Gateway } from "./Gateway.js";${asking("Gateway<number>")}`),
  });

  test("says implements, if the type checker agrees", async () => {
    expect((await fixesOf(shaped("pay(amount: number) {}"))).best).toMatchInlineSnapshot(`
      "fix: declare that Card implements Gateway<number>. Verified: leaves no error.
      -@Service export class Card { pay(amount: number) {} }
      +import { Gateway } from "./Gateway.js";
      +@Service export class Card implements Gateway<number> { pay(amount: number) {} }"
    `);
  }, 60_000);

  test("does not say implements, if only the names of its members fit", async () => {
    expect((await fixesOf(shaped("pay(amount: string) {}"))).best).toBe("no fix");
  }, 60_000);

  test("has the type of its bean method narrowed", async () => {
    const made = `
export interface Gateway {}
export class Card implements Gateway { readonly last4 = "" }
@Configuration export class Pay { @Bean async card(): Promise<Gateway> { return new Card(); } }`;
    expect((await fixesOf(app(made + asking("Card")))).best).toMatchInlineSnapshot(`
      "fix: declare that Pay.card() returns Card. Verified: leaves no error.
      -@Configuration export class Pay { @Bean async card(): Promise<Gateway> { return new Card(); } }
      +@Configuration export class Pay { @Bean async card(): Promise<Card> { return new Card(); } }"
    `);
  }, 60_000);

  test("gets the active profile, as the last resort", async () => {
    const guarded = `
export interface Gateway {}
@Service @Profile("dev") export class Fake implements Gateway {}
export class Card implements Gateway {}`;
    const { fixes } = await fixesOf(app(guarded + asking("Gateway")), { profiles: ["prod"] });
    expect(fixes[0]?.title).toBe("mark Card with @Component");
    expect(brief(fixes.at(-1))).toMatchInlineSnapshot(`
      "choice: add "prod" to the @Profile of Fake.
        Yours to decide: Fake is kept to other profiles, and you may have meant to run with one.
        It would turn on fake, and leave no error.
      -@Service @Profile("dev") export class Fake implements Gateway {}
      +@Service @Profile(["dev", "prod"]) export class Fake implements Gateway {}"
    `);
  });

  test("is found behind a provider, and by the name in @DependsOn", async () => {
    for (const asker of [
      asking("Provider<Card>"),
      '\n@Service @DependsOn("card") export class Till {}',
    ])
      expect((await fixesOf(app(`export class Card {}${asker}`))).titles[0]).toBe(
        "mark Card with @Component",
      );
  });

  test("is provided for every place that shares the cause", async () => {
    const till = "\n@Service export class Till { constructor(readonly card: Card) {} }";
    const { best } = await fixesOf(app(`export class Card {}${asking("Card")}${till}`));
    expect(best).toContain("Verified: adds card, and leaves no error.");
  });

  test("is not provided if that closes a cycle", async () => {
    const card = "export class Card { constructor(readonly checkout: Checkout) {} }";
    expect((await fixesOf(app(card + asking("Card")))).best).toBe("no fix");
  });
});

test("one of two classes with a name is renamed", async () => {
  const users = ts`@Service export class Users {}`;
  const files = { ...app(""), "src/admin/Users.ts": users, "src/web-shop/Users.ts": users };
  expect((await fixesOf(files)).best).toMatchInlineSnapshot(`
    "fix: name web-shop.Users "webShopUsers". Verified: adds webShopUsers, and leaves no error.
    -@Service export class Users {}
    +@Service("webShopUsers") export class Users {}"
  `);
});

test("a bean that a later one replaces is renamed", async () => {
  const replaced = `@Service export class Card {}
@Configuration export class Pay { @Bean card(): Date { return new Date(); } }`;
  expect((await fixesOf(app(replaced + asking("Card")))).best).toMatchInlineSnapshot(`
    "fix: name Card "card2". Verified: adds card2, and leaves no error.
    -@Service export class Card {}
    +@Service("card2") export class Card {}"
  `);
});

describe("with --no-exec", () => {
  const broken = `export class Card {}${asking("Card")}`;
  const conditional = `
export class Never implements Condition { matches() { return false; } }
@Service @Conditional(Never) export class Extra {}`;

  test("a fix is offered only if no answer is unknown", async () => {
    expect((await fixesOf(app(broken), { exec: false })).fixes).not.toEqual([]);
    expect((await fixesOf(app(broken + conditional), { exec: false, why: "Card" })).fixes).toEqual(
      [],
    );
    expect((await fixesOf(app(broken + conditional), { why: "Card" })).fixes).not.toEqual([]);
  });
});

test("problems share one bound, and each gets a fix before any gets a choice", async () => {
  const needs = [1, 2, 3, 4].map(
    (n) =>
      `export class Part${n} {}\n@Service export class User${n} { constructor(part: Part${n}) {} }`,
  );
  const context = await contextOf({ ...app(""), "src/parts.ts": ts`${needs.join("\n")}` });
  const { fixes, cutShort } = await surveyFixes(context, new Trials(context, 3));
  expect(context.plan.problems.map((each) => fixes.get(each)?.length ?? 0)).toEqual([1, 1, 1, 0]);
  expect(cutShort).toHaveLength(4);
  expect(structuredClone([...fixes.values()][0])).toMatchObject([{ errorsLeft: 3 }]);
});
