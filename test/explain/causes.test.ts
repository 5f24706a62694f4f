// Each cause of a missing bean, in the smallest project that shows it, with the whole message.
import { describe, expect, test } from "vitest";
import { planned, ts } from "../support/plan.js";
import type { Files } from "../support/project.js";

const taxService = { "src/shop/billing/Tax.ts": ts`@Service export class Tax {}` };
const tax = (text: string) => ({ "src/shop/app/Tax.ts": ts`${text}` });

/** The errors of a project in which Checkout asks for `wanted`. */
async function errors(files: Files, { app = "@Application", wanted = "Tax", options = {} } = {}) {
  const from = Object.keys(files)
    .find((file) => file.endsWith("/Tax.ts"))!
    .replace("src/shop", "..");
  const { messages } = await planned(
    {
      "src/shop/app/App.ts": ts`
      import * as tax from "${from}";
      ${app}
      export class App {}`,
      "src/shop/app/Checkout.ts": ts`
      import type { Tax } from "${from}";
      @Service export class Checkout { constructor(tax: ${wanted}) {} }`,
      ...files,
    },
    { entries: ["App"], ...options },
  );
  return messages.split(/\n\n(?=warning)/)[0];
}

describe("the class is not scanned", () => {
  test("since no scan reaches its package", async () => {
    expect(await errors(taxService)).toMatchInlineSnapshot(`
      "error missing-bean: Checkout needs a Tax, and there is no such bean

        src/shop/app/Checkout.ts:3
        3 │ @Service export class Checkout { constructor(tax: Tax) {} }
          │                                                   ^^^

        shop.billing.Tax would fit, but no scan reaches shop.billing.
        App scans shop.app only, its own package (src/shop/app/App.ts:3)."
    `);
  });

  test("since a direct scan shadows the application's own", async () => {
    expect(
      await errors(taxService, {
        app: `@Application({ scanBasePackages: "shop" })\n@ComponentScan("shop.app")`,
      }),
    ).toMatchInlineSnapshot(`
      "error missing-bean: Checkout needs a Tax, and there is no such bean

        src/shop/app/Checkout.ts:3
        3 │ @Service export class Checkout { constructor(tax: Tax) {} }
          │                                                   ^^^

        shop.billing.Tax would fit, but no scan reaches shop.billing.
        A scan by App would reach it, but does not run (src/shop/app/App.ts:3).
        @ComponentScan on App replaces the scan inside @Application (src/shop/app/App.ts:4).
        This follows from the warning shadowed-scan (src/shop/app/App.ts:4)."
    `);
  });

  test("since the package is misspelt", async () => {
    expect(await errors(taxService, { app: `@ComponentScan(["shop.app", "shop.biling"])` }))
      .toMatchInlineSnapshot(`
      "error missing-bean: Checkout needs a Tax, and there is no such bean

        src/shop/app/Checkout.ts:3
        3 │ @Service export class Checkout { constructor(tax: Tax) {} }
          │                                                   ^^^

        shop.billing.Tax would fit, but no scan reaches shop.billing.
        App scans shop.app and shop.biling only (src/shop/app/App.ts:3).
        shop.biling holds no class. Did you mean shop.billing?"
    `);
  });

  test("since a class is named in place of its package", async () => {
    expect(await errors(taxService, { app: `@ComponentScan(["shop.app", "shop.billing.Tax"])` }))
      .toMatchInlineSnapshot(`
      "error missing-bean: Checkout needs a Tax, and there is no such bean

        src/shop/app/Checkout.ts:3
        3 │ @Service export class Checkout { constructor(tax: Tax) {} }
          │                                                   ^^^

        shop.billing.Tax would fit, but no scan reaches shop.billing.
        App scans shop.app and shop.billing.Tax only (src/shop/app/App.ts:3).
        shop.billing.Tax holds no class. shop.billing.Tax is a class. Its package is shop.billing."
    `);
  });

  test("since the package ends in .*", async () => {
    expect(await errors(taxService, { app: `@ComponentScan(["shop.app", "shop.billing.*"])` }))
      .toMatchInlineSnapshot(`
      "error missing-bean: Checkout needs a Tax, and there is no such bean

        src/shop/app/Checkout.ts:3
        3 │ @Service export class Checkout { constructor(tax: Tax) {} }
          │                                                   ^^^

        shop.billing.Tax would fit, but no scan reaches shop.billing.
        App scans shop.app and shop.billing.* only (src/shop/app/App.ts:3).
        shop.billing.* takes the packages below shop.billing, not the classes in it."
    `);
  });

  test("since git ignores its file", async () => {
    expect(
      await errors({
        ".gitignore": "generated\n",
        ...tax("export interface Tax {}"),
        "src/shop/app/generated/Vat.ts": ts`import type { Tax } from "../Tax"; @Service export class Vat implements Tax {}`,
      }),
    ).toMatchInlineSnapshot(`
      "error missing-bean: Checkout needs a Tax, and there is no such bean

        src/shop/app/Checkout.ts:3
        3 │ @Service export class Checkout { constructor(tax: Tax) {} }
          │                                                   ^^^

        shop.app.generated.Vat would fit, but its file is never scanned: it is ignored by git (src/shop/app/generated/Vat.ts:2)."
    `);
  });
});

describe("the scan does not take the class", () => {
  test("since it is excluded through an annotation", async () => {
    const files = tax(
      "export const Old = defineAnnotation();\nconst Legacy = defineAnnotation(Service(), Old());\n@Legacy export class Tax {}",
    );
    expect(await errors(files, { app: "@ComponentScan({ excludeFilters: { classes: tax.Old } })" }))
      .toMatchInlineSnapshot(`
      "error missing-bean: Checkout needs a Tax, and there is no such bean

        src/shop/app/Checkout.ts:3
        3 │ @Service export class Checkout { constructor(tax: Tax) {} }
          │                                                   ^^^

        shop.app.Tax would fit, but it is dropped by exclude filter 1, annotation (src/shop/app/App.ts:3).
        The class carries @Old through @Legacy (src/shop/app/Tax.ts:4)."
    `);
  });

  test("since it is excluded through a supertype", async () => {
    const files = tax(
      "export interface Old {}\nclass Base implements Old {}\n@Service export class Tax extends Base {}",
    );
    expect(
      await errors(files, {
        app: `@ComponentScan({ excludeFilters: { type: "assignable", classes: typeOf<tax.Old>() } })`,
      }),
    ).toMatchInlineSnapshot(`
      "error missing-bean: Checkout needs a Tax, and there is no such bean

        src/shop/app/Checkout.ts:3
        3 │ @Service export class Checkout { constructor(tax: Tax) {} }
          │                                                   ^^^

        shop.app.Tax would fit, but it is dropped by exclude filter 1, assignable (src/shop/app/App.ts:3).
        The class extends Base, which implements Old (src/shop/app/Tax.ts:4)."
    `);
  });

  test("since the default filter is off", async () => {
    const app = `@ComponentScan({ useDefaultFilters: false, includeFilters: { type: "regex", pattern: "Check.*" } })`;
    expect(await errors(tax("@Service export class Tax {}"), { app })).toMatchInlineSnapshot(`
      "error missing-bean: Checkout needs a Tax, and there is no such bean

        src/shop/app/Checkout.ts:3
        3 │ @Service export class Checkout { constructor(tax: Tax) {} }
          │                                                   ^^^

        shop.app.Tax would fit, but no filter takes it.
        The default filter is off (src/shop/app/App.ts:3).
        Include filter 1, regex "Check.*", does not match (src/shop/app/App.ts:3)."
    `);
  });

  test("since it has no stereotype", async () => {
    expect(await errors(tax("export class Tax {}"))).toMatchInlineSnapshot(`
      "error missing-bean: Checkout needs a Tax, and there is no such bean

        src/shop/app/Checkout.ts:3
        3 │ @Service export class Checkout { constructor(tax: Tax) {} }
          │                                                   ^^^

        shop.app.Tax would fit, but no filter takes it.
        The class has no stereotype, such as @Component or @Service (src/shop/app/Tax.ts:2)."
    `);
  });

  test("since its decorator is another library's", async () => {
    expect(
      await errors({
        "src/shop/app/Tax.ts": `import { Service } from "typedi";\n@Service() export class Tax {}`,
      }),
    ).toMatchInlineSnapshot(`
      "error missing-bean: Checkout needs a Tax, and there is no such bean

        src/shop/app/Checkout.ts:3
        3 │ @Service export class Checkout { constructor(tax: Tax) {} }
          │                                                   ^^^

        shop.app.Tax would fit, but no filter takes it.
        Its @Service comes from typedi, not from beanscope (src/shop/app/Tax.ts:2)."
    `);
  });

  test("since it is abstract", async () => {
    expect(await errors(tax("@Service export abstract class Tax {}"))).toMatchInlineSnapshot(`
      "error missing-bean: Checkout needs a Tax, and there is no such bean

        src/shop/app/Checkout.ts:3
        3 │ @Service export class Checkout { constructor(tax: Tax) {} }
          │                                                   ^^^

        shop.app.Tax would fit, but the class is abstract, so it cannot be constructed (src/shop/app/Tax.ts:2)."
    `);
  });

  test("since it is not exported", async () => {
    expect(await errors(tax("export interface Tax {}\n@Service class Vat implements Tax {}")))
      .toMatchInlineSnapshot(`
      "error missing-bean: Checkout needs a Tax, and there is no such bean

        src/shop/app/Checkout.ts:3
        3 │ @Service export class Checkout { constructor(tax: Tax) {} }
          │                                                   ^^^

        shop.app.Vat would fit, but the class is not exported, so the container cannot load it (src/shop/app/Tax.ts:3)."
    `);
  });
});

describe("a condition fails", () => {
  const taxOn = `export class TaxOn { matches({ environment }: ConditionContext) { return environment.getProperty("tax.on") === "true"; } }`;
  const properties = {
    "resources/application.properties": "# taxes\ntax.on=false\nbeanscope.profiles.active=us",
  };

  test("on the class, as a profile", async () => {
    expect(await errors({ ...properties, ...tax(`@Service @Profile("eu") export class Tax {}`) }))
      .toMatchInlineSnapshot(`
      "error missing-bean: Checkout needs a Tax, and there is no such bean

        src/shop/app/Checkout.ts:3
        3 │ @Service export class Checkout { constructor(tax: Tax) {} }
          │                                                   ^^^

        shop.app.Tax would fit, but condition @Profile("eu") failed: profile us is active (resources/application.properties:3), at src/shop/app/Tax.ts:2."
    `);
  });

  test("on a bean method", async () => {
    const files = tax(
      `${taxOn}\nexport class Tax {}\n@Configuration export class Taxes { @Bean @Conditional(TaxOn) tax(): Tax {} }`,
    );
    expect(await errors({ ...properties, ...files })).toMatchInlineSnapshot(`
      "error missing-bean: Checkout needs a Tax, and there is no such bean

        src/shop/app/Checkout.ts:3
        3 │ @Service export class Checkout { constructor(tax: Tax) {} }
          │                                                   ^^^

        Taxes.tax() would fit, but condition TaxOn on Taxes.tax() failed: tax.on is "false" (resources/application.properties:2), at src/shop/app/Tax.ts:4."
    `);
  });

  test("on a configuration two imports further up", async () => {
    expect(
      await errors({
        ...properties,
        "src/shop/billing/Tax.ts": ts`
        export class Tax {}
        @Configuration export class Taxes { @Bean tax(): Tax {} }
        @Configuration @Import(Taxes) export class Billing {}`,
        "src/shop/app/Money.ts": ts`
        import { Billing } from "../billing/Tax";
        ${taxOn}
        @Configuration @Conditional(TaxOn) @Import(Billing) export class Money {}`,
      }),
    ).toMatchInlineSnapshot(`
      "error missing-bean: Checkout needs a Tax, and there is no such bean

        src/shop/app/Checkout.ts:3
        3 │ @Service export class Checkout { constructor(tax: Tax) {} }
          │                                                   ^^^

        Taxes.tax() would fit, but Taxes, which has the bean method tax(), is not a bean.
        Billing, which imports Taxes, is not a bean (src/shop/app/Money.ts:4).
        Money, which imports Billing, is not a bean (src/shop/app/Money.ts:4).
        Money: condition TaxOn failed: tax.on is "false" (resources/application.properties:2), at src/shop/app/Money.ts:4."
    `);
  });

  test("on the configuration that would scan the class", async () => {
    const money = ts`${`${taxOn}\n@Configuration @Conditional(TaxOn)\n@ComponentScan("shop.billing") export class Money {}`}`;
    expect(await errors({ ...properties, ...taxService, "src/shop/app/Money.ts": money }))
      .toMatchInlineSnapshot(`
      "error missing-bean: Checkout needs a Tax, and there is no such bean

        src/shop/app/Checkout.ts:3
        3 │ @Service export class Checkout { constructor(tax: Tax) {} }
          │                                                   ^^^

        shop.billing.Tax would fit, but no scan reaches shop.billing.
        A scan by Money would reach it, but does not run (src/shop/app/Money.ts:4).
        Money is not a bean: condition TaxOn failed: tax.on is "false" (resources/application.properties:2), at src/shop/app/Money.ts:3."
    `);
  });

  test("since it is asked before the bean that it looks for is registered", async () => {
    expect(
      await errors(
        tax(`export class HasRates { matches({ registry }: ConditionContext) { return registry.containsBeanDefinition("rates"); } }
@Service @Conditional(HasRates) export class Tax {}
@Configuration export class Data { @Bean rates(): Date {} }`),
      ),
    ).toMatchInlineSnapshot(`
      "error missing-bean: Checkout needs a Tax, and there is no such bean

        src/shop/app/Checkout.ts:3
        3 │ @Service export class Checkout { constructor(tax: Tax) {} }
          │                                                   ^^^

        shop.app.Tax would fit, but condition HasRates failed: rates is not registered at that point (src/shop/app/Tax.ts:3).
        rates is registered only later, by the bean method Data.rates() (src/shop/app/Tax.ts:4)."
    `);
  });
});

describe("there is a bean, but", () => {
  test("a later definition has replaced it", async () => {
    expect(
      await errors(
        tax(
          "@Service export class Tax {}\n@Configuration export class Dates { @Bean tax(): Date {} }",
        ),
      ),
    ).toMatchInlineSnapshot(`
      "error missing-bean: Checkout needs a Tax, and there is no such bean

        src/shop/app/Checkout.ts:3
        3 │ @Service export class Checkout { constructor(tax: Tax) {} }
          │                                                   ^^^

        shop.app.Tax would fit, but Tax gives way to Dates.tax(), also named tax (src/shop/app/Tax.ts:3).
        This follows from the warning overridden-bean: Dates.tax() replaces Tax as the bean tax (src/shop/app/Tax.ts:3)."
    `);
  });

  test("it has another qualifier", async () => {
    expect(await errors(tax("@Service export class Tax {}"), { wanted: `Qualifier<Tax, "vat">` }))
      .toMatchInlineSnapshot(`
      "error missing-bean: Checkout needs a Tax qualified "vat", and there is no such bean

        src/shop/app/Checkout.ts:3
        3 │ @Service export class Checkout { constructor(tax: Qualifier<Tax, "vat">) {} }
          │                                                   ^^^^^^^^^^^^^^^^^^^^^

        tax has the type, but is neither named nor qualified "vat" (src/shop/app/Tax.ts:2)."
    `);
  });

  test("it has another type argument", async () => {
    expect(
      await errors(
        tax(`export interface Tax<T> {}\n@Service export class Vat implements Tax<"eu"> {}`),
        { wanted: `Tax<"us">` },
      ),
    ).toMatchInlineSnapshot(`
      "error missing-bean: Checkout needs a Tax<"us">, and there is no such bean

        src/shop/app/Checkout.ts:3
        3 │ @Service export class Checkout { constructor(tax: Tax<"us">) {} }
          │                                                   ^^^^^^^^^

        vat is a Tax<"eu">, with other type arguments (src/shop/app/Tax.ts:3)."
    `);
  });

  test("it only has the right shape", async () => {
    expect(
      await errors(
        tax(
          "export interface Tax { rate(): number }\n@Service export class Vat { rate() { return 1; } }",
        ),
      ),
    ).toMatchInlineSnapshot(`
      "error missing-bean: Checkout needs a Tax, and there is no such bean

        src/shop/app/Checkout.ts:3
        3 │ @Service export class Checkout { constructor(tax: Tax) {} }
          │                                                   ^^^

        shop.app.Vat has the right members, but does not say "implements Tax" (src/shop/app/Tax.ts:3)."
    `);
  });

  test("its method declares too wide a type", async () => {
    expect(
      await errors(
        tax(
          "interface Fee {}\nexport class Tax implements Fee {}\n@Configuration export class Fees { @Bean fee(): Fee { return new Tax(); } }",
        ),
      ),
    ).toMatchInlineSnapshot(`
      "error missing-bean: Checkout needs a Tax, and there is no such bean

        src/shop/app/Checkout.ts:3
        3 │ @Service export class Checkout { constructor(tax: Tax) {} }
          │                                                   ^^^

        Fees.fee() makes a Tax, but its declared type is only Fee (src/shop/app/Tax.ts:4)."
    `);
  });
});

test("points that share a cause are one problem", async () => {
  const { messages } = await planned({
    "src/billing/all.ts": ts`@Service export class Tax {} @Service export class Invoices {}`,
    "src/app/App.ts": ts`
      import { Invoices, Tax } from "../billing/all";
      @Application export class App {}
      @Service export class Cart { constructor(tax: Tax) {} }
      @Service export class Checkout { constructor(tax: Tax, invoices: Invoices) {} }
      @Service export class Clock { constructor(zone: string) {} }`,
  });
  expect(messages).toMatchInlineSnapshot(`
    "error missing-bean: Cart needs a Tax, and there is no such bean

      src/app/App.ts:4
      4 │ @Service export class Cart { constructor(tax: Tax) {} }
        │                                               ^^^

      billing.Tax would fit, but no scan reaches billing.
      App scans app only, its own package (src/app/App.ts:3).

      The same cause shows in 2 more places:
        Checkout needs a Tax, and there is no such bean (src/app/App.ts:5).
        Checkout needs an Invoices, and there is no such bean (src/app/App.ts:5).

    error missing-bean: Clock needs a string, and there is no such bean

      src/app/App.ts:6
      6 │ @Service export class Clock { constructor(zone: string) {} }
        │                                                 ^^^^^^

      For a setting, write Value<string, "\${some.key}">."
  `);
});
