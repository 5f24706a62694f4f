import { afterEach, describe, expect, test, vi } from "vitest";
import { allPointsOf } from "../../src/plan/blueprint.js";
import { planned, withApplication } from "../support/plan.js";
import type { Files } from "../support/project.js";

const app = (body: string, files: Files = {}, options: Parameters<typeof planned>[1] = {}) =>
  planned({ "src/App.ts": withApplication(body.trim()), ...files }, options);

const settings = (text: string): Files => ({ "resources/application.properties": text });

/** The reason of the first condition, and then its evidence. */
async function answer(...args: Parameters<typeof app>): Promise<string[]> {
  const { result } = (await app(...args)).plan.conditions[0]!;
  return [result, ...result.evidence].map(({ reason }) => reason);
}

afterEach(() => vi.unstubAllEnvs());

describe("a profile condition names what decides", () => {
  test.each([
    [`"dev"`, "prod", ""],
    [`"!dev"`, "prod", "dev is not active; "],
    [`"!prod"`, "prod", ""],
    [`"!prod"`, "prod,eu", "prod is active; "],
    [`["!prod", "!staging"]`, "prod", `"!staging" holds, as staging is not active; `],
    [`["dev", "test"]`, "prod", "dev and test are not active; "],
    [`["dev", "test"]`, "test", `"test" holds; `],
    [`"prod & eu"`, "prod", "eu is not active; "],
    [`"prod & !(eu | us)"`, "prod,us", "us is active; "],
    [`"(prod & !eu) | dev"`, "prod,x", "prod is active, and eu is not active; "],
  ])("@Profile(%s) under %s", async (written, active, lead) => {
    const [reason] = await answer(
      `@Service @Profile(${written}) export class Seed {}`,
      {},
      { profiles: active.split(",") },
    );
    expect(reason?.replace(/profiles? [\w, ]+ active \(.*\)$/, "")).toBe(lead);
  });

  test("in XML", async () => {
    const xml = `<beans profile="!prod, !staging"><bean id="seed" class="Seed"/></beans>`;
    const [reason] = await answer(
      `export class Seed {}\n@Configuration @ImportResource("beans.xml") export class Xml {}`,
      { "resources/beans.xml": xml },
      { profiles: ["prod"] },
    );
    expect(reason).toMatch(/^"!staging" holds, as staging is not active; profile prod/);
  });

  test("in a condition of the user's", async () => {
    const [reason] = await answer(
      `export class InEurope implements Condition {
  matches({ environment }: ConditionContext) { return environment.acceptsProfiles("prod & eu"); }
}
@Service @Conditional(InEurope) export class Vat {}`,
      {},
      { profiles: ["prod"] },
    );
    expect(reason).toMatch(/^eu is not active; profile prod/);
  });
});

describe("a key that is set later", () => {
  const late = { "resources/late.properties": "export.enabled=true\nexport.package=x" };
  const source = `@Configuration @PropertySource("late.properties") export class Later {}`;
  const note =
    "export.enabled is set only later, when a @PropertySource or XML adds resources/late.properties";

  test("shows in the error that quotes the condition", async () => {
    const { messages } = await app(
      `@Service @ConditionalOnProperty("export.enabled") export class Exporter {}
@Service export class Jobs { constructor(exporter: Exporter) {} }
${source}`,
      late,
    );
    expect(messages).toContain(`${note} (resources/late.properties:1)`);
  });

  test("by XML shows for a condition of the user's, behind a default too", async () => {
    const xml = `<beans xmlns:context="http://www.springframework.org/schema/context">
<context:property-placeholder location="late.properties"/></beans>`;
    expect(
      await answer(
        `export class IsOn implements Condition {
  matches({ environment }: ConditionContext) { return environment.resolvePlaceholders("\${export.enabled:no}") === "true"; }
}
@Service @Conditional(IsOn) export class Exporter {}
@Configuration @ImportResource("beans.xml") export class Xml {}`,
        { ...late, "resources/beans.xml": xml },
      ),
    ).toEqual(["export.enabled is not set", note]);
  });

  test("shows where a scan's package lacks it", async () => {
    const { plan } = await app(
      `@Configuration @ComponentScan("\${export.package}") export class Early {}\n${source}`,
      late,
    );
    expect(plan.problems[0]?.notes[0]?.reason).toMatch(/^export.package is set only later/);
  });

  test("shows where it replaces the value that was seen", async () => {
    const { why } = await app(
      `@ConditionalOnProperty("export.enabled") export class Exporter {}
@Configuration @PropertySource("first.properties") @Import(Exporter) export class First {}
${source}`,
      { ...late, "resources/first.properties": "export.enabled=false" },
    );
    expect(why("Exporter")).toContain("export.enabled gets another value later");
  });
});

describe("a key that is not set", () => {
  const guarded = (key: string) =>
    `@Service @ConditionalOnProperty("${key}") export class Mailer {}`;
  const place = "(resources/application.properties:1)";

  test.each([
    ["mail.enabled", "mail.enable", `mail.enable is set ${place}`],
    ["mail.enabled", "mial.enabled", `mial.enabled is set ${place}`],
    ["mail.enabled", "mail-enabled", `mail-enabled is set ${place}`],
    ["mail.enabled", "app.mail.enabled", `app.mail.enabled is set ${place}`],
    ["app.mail.enabled", "mail.enabled", `mail.enabled is set ${place}`],
    ["mail.useTls", "mail.use-tls", `mail.use-tls is set ${place}`],
    [
      "mail.hosts",
      "mail.hosts[0].name",
      `only keys below it are set, such as mail.hosts[0].name ${place}`,
    ],
    ["mail.host", "mail.port", undefined],
    ["pool.min-size", "pool.max-size", undefined],
    ["db1.url", "db2.url", undefined],
    ["feature.a.on", "feature.b.on", undefined],
  ])("%s, beside %s", async (key, set, note) => {
    const [, ...notes] = await answer(guarded(key), settings(`${set}=true`));
    expect(notes).toEqual(note ? [note] : []);
  });

  test("names the inactive profiles that set it, and no value", async () => {
    const files = {
      "resources/application.yml": `a: b\n---\nspring.config.activate.on-profile: "eu & qa"\nmail.host: one`,
      "resources/application-prod.yml": "mail:\n  host: two",
      "resources/application-dev.yml": "mail.port: 25",
    };
    expect(await answer(guarded("mail.host"), files, { profiles: ["dev"] })).toEqual([
      "mail.host is not set",
      'mail.host is set under the profile "eu & qa" (resources/application.yml:4)',
      "mail.host is set under the profile prod (resources/application-prod.yml:2)",
    ]);
  });

  test.each([
    ["a placeholder", `@Component export class Mail { @Value("\${mail.host}") host!: string; }`],
    [
      "a bound class",
      `@Component @ConfigurationProperties("mail") export class Mail { constructor(readonly host: string) {} }`,
    ],
  ])("names such a profile in the error of %s", async (_, body) => {
    const { messages } = await app(body, { "application-prod.properties": "mail.host=two" });
    expect(messages).toContain(
      "mail.host is set under the profile prod (application-prod.properties:1)",
    );
  });

  test("takes no fault and no import from an inactive profile's file", async () => {
    const { codes, plan } = await app(guarded("mail.host"), {
      "application-qa.yml": "mail: [",
      "application-prod.yml": `spring.config.import: more.yml\n---\nspring.config.activate.on-profile: eu\nmail.host: x`,
      "more.yml": "mail.host: y",
    });
    expect([codes, plan.conditions[0]!.result.evidence]).toEqual([[], []]);
  });

  test("names a variable only if its words are the key's", async () => {
    vi.stubEnv("MAIL_ENABLE", "true");
    vi.stubEnv("MAILS", "true");
    vi.stubEnv("MAIL_SPOOL", "true");
    expect(await answer(guarded("mail.enabled"))).toEqual([
      "mail.enabled is not set",
      "the variable MAIL_ENABLE is set",
    ]);
    expect(await answer(guarded("mail"))).toEqual(["mail is not set"]);
  });

  test("names the default of a properties class, at any depth", async () => {
    expect(
      await answer(`export class Smtp { useTls = true; }
@ConfigurationProperties("mail") export class MailProperties { smtp: Smtp = new Smtp(); }
${guarded("mail.smtp.use-tls")}`),
    ).toMatchInlineSnapshot(`
      [
        "mail.smtp.use-tls is not set",
        "the default of Smtp.useTls is no property, and does not count here. Only matchIfMissing lets a key pass that is not set",
      ]
    `);
  });

  test("names no field that has no default", async () => {
    expect(
      await answer(`@ConfigurationProperties("mail") export class MailProperties { enabled?: boolean; }
${guarded("mail.enabled")}`),
    ).toEqual(["mail.enabled is not set"]);
  });

  test("in a placeholder or a bound class shows the near key, and never its value", async () => {
    const { messages, bean } = await app(
      `@Service export class Db {
  constructor(
    password: Value<string, "\${db.password}">,
    size: Value<number, "\${db.size:5}">,
  ) {}
}
@Component @ConfigurationProperties("mail") export class Mail {
  port = 25;
  constructor(readonly host: string) {}
}`,
      settings("db.pasword=hunter2\ndb.szie=9\nmail.hots=x\nmail.prot=1"),
    );
    const reasons = ["db", "mail"].flatMap((name) => allPointsOf(bean(name))).map((p) => p.reason);
    expect(messages).toContain("db.pasword is set (resources/application.properties:1)");
    expect(messages).toContain("mail.hots is set (resources/application.properties:3)");
    expect(reasons).toMatchInlineSnapshot(`
      [
        "db.password is not set; db.pasword is set (resources/application.properties:1)",
        "the default "5"; db.szie is set (resources/application.properties:2)",
        "Mail needs mail.host, which is not set",
        "mail.port is not set; mail.prot is set (resources/application.properties:4)",
      ]
    `);
    expect(messages + reasons.join()).not.toContain("hunter2");
  });
});

test("a definition that gave way says when the winner is replaced too", async () => {
  const { why } = await app(`@Service export class Clock {}
@Configuration export class A { @Bean clock(): Date { return new Date(); } }
@Configuration export class B { @Bean clock(): Date { return new Date(); } }`);
  expect(why("Clock")).toContain("clock is replaced afterwards, by B.clock()");
});

test("a condition that lists the definitions is told of those that come later", async () => {
  expect(
    await answer(`export class HasDay implements Condition {
  matches({ registry }: ConditionContext) { return registry.getBeanDefinitionNames().includes("day"); }
}
@Configuration export class Days { @Bean day(): Date { return new Date(); } }
@Service @Conditional(HasDay) export class Diary {}`),
  ).toEqual([
    "it listed the definitions registered at that point",
    "days and day are registered only later",
  ]);
});

test("a scanned class without a stereotype is explained by its importer's condition", async () => {
  const { messages, verdicts } = await app(`
export class Days { @Bean day(): Date { return new Date(); } }
@Configuration @ConditionalOnProperty("days.on") @Import(Days) export class Calendar {}
@Service export class Diary { constructor(day: Date) {} }`);
  expect(verdicts.Days).toBe("condition-failed");
  expect(messages).toContain("days.on is not set");
});
