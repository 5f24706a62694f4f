import { describe, expect, test } from "vitest";
import { planned, withApplication } from "../support/plan.js";

const app = (body: string, files = {}, options = {}) =>
  planned({ ...files, "src/app/App.ts": withApplication(body) }, options);

describe("a point gets", () => {
  const beans = `
    class User {} class Sale {} class Admin extends User {}
    interface Repo<T> {} interface Audited {}
    abstract class Base<T> implements Repo<T> {}
    type Users = Repo<User>;
    type Clock = () => Date;
    class Sales { constructor(all: Repo<Sale>[]) {} }
    @Service export class UserRepo extends Base<User> implements Audited {}
    @Service @Qualifier("archive") @Order(2) export class OldOrders implements Repo<Sale> {}
    @Service @Order(1) export class NewOrders extends Base<Sale> {}
    @Configuration export class Config { @Bean(["clock", "now"]) make(): Clock { return () => new Date(); } }`;

  test.each([
    ["x: UserRepo", ["userRepo"]],
    ["x: Repo<User>", ["userRepo"]],
    ["x: Users", ["userRepo"]],
    ["x: Base<Sale>", ["newOrders"]],
    ["x: Repo<unknown> & Audited", ["userRepo"]],
    ["x: Clock", ["clock"]],
    ["x?: Repo<Admin>", []],
    ["x: Repo<Admin> | undefined", []],
    ["oldOrders: Repo<Sale>", ["oldOrders"]],
    [`newOrders: Qualifier<Repo<Sale>, "archive">`, ["oldOrders"]],
    [`x: Qualifier<Clock, "now">`, ["clock"]],
    ["x: Repo<Sale>[]", ["newOrders", "oldOrders"]],
    ["x: readonly Repo<any>[]", ["newOrders", "oldOrders", "userRepo"]],
    ["x: Map<string, Repo<Sale>>", ["oldOrders", "newOrders"]],
    ["x: ReadonlySet<Repo<Sale>>", ["oldOrders", "newOrders"]],
    ["x: Repo<Admin>[]", []],
    ["x: Provider<Users>", ["userRepo"]],
  ])("for %s the beans %j", async (parameter, expected) => {
    const { wiring, codes } = await app(
      `${beans}\n@Service export class Asker { constructor(${parameter}) {} }`,
    );
    expect([codes, Object.values(wiring("asker"))]).toEqual([[], [expected]]);
  });

  test("the primary bean before the one of its name, and is told why the others lost", async () => {
    const { why } = await app(`interface Pay {}
@Service export class Card implements Pay {}
@Service @Primary export class Wallet implements Pay {}
@Service export class Checkout { constructor(card: Pay) {} }`);
    expect(why("checkout")).toMatchInlineSnapshot(`
      "app.Checkout
        A bean: checkout

        ✔ in scan app, the default for App                 src/app/App.ts:2
        ✔ taken by the default filter                      src/app/App.ts:2
            the class carries @Component through @Service  src/app/App.ts:6
        ✔ registered as checkout, named after the class    src/app/App.ts:6

        src/app/App.ts:6
        6 │ @Service export class Checkout { constructor(card: Pay) {} }
          │                       ^^^^^^^^

        checkout needs
        ✔ card: Pay ← wallet             src/app/App.ts:6
            it is the primary one
            not card: it is not primary"
    `);
  });

  test("what a superclass declares, with its type arguments filled in", async () => {
    const { wiring } = await app(`${beans}
      abstract class Crud<T> { @Autowired field!: Repo<T>; constructor(repo: Repo<T>) {} @Autowired use(viaSetter: Base<T>) {} }
      @Service export class Asker extends Crud<User> {}`);
    expect(wiring("asker")).toEqual({
      repo: ["userRepo"],
      field: ["userRepo"],
      viaSetter: ["userRepo"],
    });
  });

  test("other beans before itself, so that a composite does not contain itself", async () => {
    const { wiring } = await app(`interface Check {}
      @Service export class One implements Check {}
      @Service @Primary export class All implements Check { constructor(checks: Check[], next: Check) {} }`);
    expect(wiring("all")).toEqual({ checks: ["one"], next: ["one"] });
  });
});

test("two beans and nothing to choose by are an error that lists both", async () => {
  const { messages } = await app(`interface Pay {}
@Service export class Card implements Pay {}
@Service export class Wallet implements Pay {}
@Service export class Checkout { @Autowired gateway?: Pay; }`);
  expect(messages).toMatchInlineSnapshot(`
    "error ambiguous-bean: Checkout needs a Pay, and 2 beans fit: card and wallet

      src/app/App.ts:6
      6 │ @Service export class Checkout { @Autowired gateway?: Pay; }
        │                                                       ^^^

      card is Card (src/app/App.ts:4).
      wallet is Wallet (src/app/App.ts:5).

      Mark one @Primary, or name the one that you mean, as in Qualifier<Pay, "card">."
  `);
});

test.each([
  ["@Lazy", "", "warning"],
  [`@Scope("prototype")`, "", "warning"],
  ["@Lazy", "@Service export class User { constructor(broken: Broken) {} }", "error"],
  ["@Lazy", "@Service export class User { constructor(broken: Provider<Broken>) {} }", "warning"],
])("a fault in a %s bean beside `%s` is of severity %s", async (mark, other, severity) => {
  const { codes } = await app(
    `@Service ${mark} export class Broken { constructor(missing: Date) {} }\n${other}`,
  );
  expect(codes).toEqual([`${severity} missing-bean`]);
});

describe("a cycle", () => {
  test("through constructors is reported as its whole path", async () => {
    const { messages } = await app(`@Service export class A { constructor(b: B) {} }
@Service export class B { @Autowired all!: C[]; }
@Service @DependsOn("a") export class C {}`);
    expect(messages).toMatchInlineSnapshot(`
      "error cycle: a needs itself before it can exist: a → b → c → a

        src/app/App.ts:3
        3 │ @Service export class A { constructor(b: B) {} }
          │                                          ^

        a takes b as the parameter b (src/app/App.ts:3).
        b has c injected into all (src/app/App.ts:4).
        c is declared to depend on a (src/app/App.ts:5).

        A bean cannot be declared to depend on one that needs it. Remove that declaration."
    `);
  });

  test.each([
    ["fields of singletons", "A { @Autowired b!: B }", "B { @Autowired a!: A }", "", []],
    [
      "a field, entered first, and a constructor",
      "A { @Autowired b!: B }",
      "B { constructor(a: A) {} }",
      "",
      [],
    ],
    [
      "a constructor, entered first, and a field",
      "A { constructor(b: B) {} }",
      "B { @Autowired a!: A }",
      "",
      ["error cycle"],
    ],
    ["a provider", "A { constructor(b: Provider<B>) {} }", "B { constructor(a: A) {} }", "", []],
    [
      "fields of prototypes",
      "A { @Autowired b!: B }",
      "B { @Autowired a!: A }",
      `@Scope("prototype")`,
      ["warning cycle"],
    ],
  ])("through %s", async (_, a, b, scope, expected) => {
    const { codes } = await app(
      `@Service ${scope} export class ${a}\n@Service ${scope} export class ${b}`,
    );
    expect(codes).toEqual(expected);
  });

  test("through @DependsOn alone", async () => {
    const { plan } = await app(
      `@Service @DependsOn("b") export class A {} @Service @DependsOn("a") export class B {}`,
    );
    expect(plan.problems).toMatchObject([
      { code: "cycle", message: "a needs itself before it can exist: a → b → a" },
    ]);
  });
});

describe("a value", () => {
  const withValue = (parameter: string) =>
    app(`@Service export class Pool { constructor(${parameter}) {} }`, {
      "resources/application.properties": "size=ten\ndb.password=hunter2",
    });

  test("that is not set is an error", async () => {
    expect((await withValue('url: Value<string, "${db.url}">')).messages).toMatchInlineSnapshot(`
      "error unresolved-placeholder: Pool needs a value for url, and db.url is not set

        src/app/App.ts:3
        3 │ @Service export class Pool { constructor(url: Value<string, "\${db.url}">) {} }
          │                                               ^^^^^^^^^^^^^^^^^^^^^^^^^^

        Set db.url in an application file or with -D, or give a default: \${db.url:…}."
    `);
  });

  test("of the wrong type says where it was set", async () => {
    expect((await withValue('size: Value<number, "${size}">')).messages).toMatchInlineSnapshot(`
      "error invalid-value: Pool cannot take the value for size: "ten" is not a number

        src/app/App.ts:3
        3 │ @Service export class Pool { constructor(size: Value<number, "\${size}">) {} }
          │                                                ^^^^^^^^^^^^^^^^^^^^^^^^

        size is "ten" (resources/application.properties:1)."
    `);
  });

  test("that is a secret is not shown", async () => {
    const { messages, why, codes } = await withValue(
      'pin: Value<number, "${db.password}">, url: Value<boolean, "x${db.password}">',
    );
    expect(codes).toEqual(["error invalid-value", "error invalid-value"]);
    expect(messages + why("pool")).not.toContain("hunter2");
  });
});
