import { describe, expect, onTestFinished, test, vi } from "vitest";
import { started } from "../support/application.js";
import { planned, ts, withApplication } from "../support/plan.js";
import { type Files, tempProject } from "../support/project.js";
import { workspace } from "../support/workspace.js";

function withVariables(variables: Record<string, string>) {
  for (const [name, value] of Object.entries(variables)) vi.stubEnv(name, value);
  onTestFinished(() => void vi.unstubAllEnvs());
}

test("a bound number is what YAML means, and a bound string is what is written", async () => {
  const { context } = await started({
    "src/App.ts": withApplication(`@Component() @ConfigurationProperties("m") export class Mail {
      mode = 0; pin = ""; big = 0n; sizes: number[] = []; same = 0; quoted = 0; on = false;
      word: "on" | "off" = "off"; text = ""; joined: number[] = [];
    }`),
    "application.yml": `m:
      mode: 0640
      pin: 0640
      big: 0x1F
      sizes: [10_000, 010]
      joined: \${m.sizes}
      same: \${m.mode}
      quoted: "0640"
      on: yes
      word: on
      text: Dear \\\${name}`,
  });
  expect({ ...context.getBean<object>("mail") }).toEqual({
    ...{ mode: 416, pin: "0640", big: 31n, sizes: [10000, 8], joined: [10000, 8], same: 416 },
    ...{ quoted: 640, on: true, word: "on", text: "Dear ${name}" },
  });
});

test("@Value reads YAML's numbers as binding does", async () => {
  const { context } = await started({
    "src/App.ts": withApplication(`@Component() export class Mail {
      @Value("\${spool}") mode!: number; @Value("\${spool}") pin!: string;
      @Value("\${sizes}") sizes!: number[]; @Value("\${spool},1") joined!: number[];
    }`),
    "application.yml": "spool: 0640\nsizes: [10_000, 010]",
  });
  expect({ ...context.getBean<object>("mail") }).toEqual({
    mode: 416,
    pin: "0640",
    sizes: [10000, 8],
    joined: [416, 1],
  });
});

describe("locations", () => {
  const entry = (annotation: string) => ({
    "apps/web/src/web/WebApp.ts": ts`@Application() ${annotation} export class WebApp {}`,
    "apps/web/src/web/Cart.ts": ts`export class Cart {}`,
  });
  const bean = (name: string) => `<beans><bean id="${name}" class="web.Cart"/></beans>`;

  test("classpath*: reads every module that the application depends on", async () => {
    const { context, beans } = await started(
      workspace({
        ...entry(`@ImportResource("classpath*:p.xml") @PropertySource("classpath*:p.properties")`),
        "apps/web/resources/p.xml": bean("own"),
        "libs/common/resources/p.xml": bean("common"),
        "libs/reports/resources/p.xml": bean("unrelated"),
        "apps/web/resources/p.properties": "a=own",
        "libs/common/resources/p.properties": "a=common\nb=common",
      }),
    );
    expect(beans).toEqual(["webApp", "own", "common"]);
    expect(context.getEnvironment().resolvePlaceholders("${a} ${b}")).toBe("own common");
  });

  test.each([
    ["classpath*:none.xml", "warning missing-resource"],
    ["classpath*:*.xml", "error missing-resource"],
  ])("%s gives %s", async (location, code) => {
    const { codes } = await planned(workspace(entry(`@ImportResource("${location}")`)));
    expect(codes).toEqual([code]);
  });

  test("file: takes an absolute path", async () => {
    const dir = tempProject({
      "a.xml": `<beans><import resource="b.xml"/></beans>`,
      "b.xml": bean("far"),
      "a.properties": "a=far",
    });
    const { context, beans } = await started(
      workspace(
        entry(`@ImportResource("file:${dir}/a.xml") @PropertySource("file://${dir}/a.properties")`),
      ),
    );
    expect(beans).toContain("far");
    expect(context.getEnvironment().getProperty("a")).toBe("far");
  });
});

describe("a setting that has no effect", () => {
  async function warnings(files: Files, properties: Record<string, string> = {}) {
    const { plan } = await planned({ "src/App.ts": withApplication(""), ...files }, { properties });
    return plan.problems.map(({ severity, code, message, advice }) => {
      expect([severity, code]).toEqual(["warning", "unused-setting"]);
      return advice ? `${message.replace(/ has no effect.*/, "")}: ${advice}` : message;
    });
  }

  test("is shown with its place and the near spelling", async () => {
    const { messages } = await planned({
      "src/App.ts": withApplication(""),
      "application.yml": "a: 1\nspring.profile.active: dev",
    });
    expect(messages).toMatchInlineSnapshot(`
      "warning unused-setting: spring.profile.active has no effect: beanscope has no such setting, and nothing was found that reads it

        application.yml:2

        Did you mean spring.profiles.active?"
    `);
  });

  test.each([
    ["beanscope.config.imports", "beanscope.config.import"],
    ["spring.config.activate.on-profiles", "spring.config.activate.on-profile"],
    ["spring.profiles.groups.prod", "spring.profiles.group.prod"],
    ["beanscope.profiles", "beanscope.profiles.active"],
    ["beanscope.session.max.count", "beanscope.session.max-count"],
    ["spring.session.timeout", "beanscope.session.timeout"],
    ["spring.datasource.url", "beanscope.datasource.url"],
  ])("%s is near %s", async (key, near) => {
    expect(await warnings({}, { [key]: "x" })).toEqual([`${key} (-D): Did you mean ${near}?`]);
  });

  test("in a variable is named as one, and other programs' variables are left alone", async () => {
    withVariables({
      SPRING_PROFILE_ACTIVE: "dev",
      SPRING_HOME: "/opt/spring",
      SPRING_PROFILES_INCLUDE_0: "a",
      SPRING_CONFIG_ON_NOT_FOUND: "ignore",
      BEANSCOPE_SESSION_MAXCOUNT: "5",
    });
    expect(await warnings({})).toEqual([
      "the variable SPRING_PROFILE_ACTIVE: Did you mean SPRING_PROFILES_ACTIVE?",
    ]);
  });

  test("is one that stands where it does not count", async () => {
    const found = await warnings(
      {
        "src/More.ts": ts`@Configuration() @PropertySource("more.properties") export class More {}`,
        "more.properties": "spring.profiles.active=dev",
        "application-default.properties": "spring.profiles.group.a=b",
        "application.properties": "beanscope.datasource.url=x",
      },
      { "spring.profiles": "dev" },
    );
    expect(found).toMatchInlineSnapshot(`
      [
        "spring.profiles.group.a: Move it to the main application file.",
        "spring.profiles (-D) has no effect: it only limits a document of a property file. To choose profiles, set profiles.active",
        "beanscope.datasource.url has no effect: it is for beanscope/mappers, which no file imports",
        "spring.profiles.active has no effect: the profiles and the application files are settled before this file is read",
      ]
    `);
  });

  test("is grouped with its neighbours", async () => {
    const text = "spring.jpa.a=1\nspring.jpa.b=1\nspring.main.lazy-initialization=true";
    const found = await warnings({ "application.properties": text });
    expect(found.map((each) => each.split(" ")[0])).toEqual([
      "spring.jpa.a",
      "spring.main.lazy-initialization",
    ]);
  });

  test("is not one that the project reads, in whatever way", async () => {
    const keys = [
      "a",
      "bound.maxSize",
      "late",
      "by.name",
      "idle",
      "if",
      "inner",
      "application.name",
    ];
    const found = await warnings({
      "application.properties": `${keys.map((key) => `spring.${key}=1\n`).join("")}x=\${spring.inner}`,
      "src/Readers.ts": ts`
        @Component() @ConditionalOnProperty({ prefix: "spring", name: "if" })
        export class Reader {
          @Value("\${spring.a}") a!: string;
          read(environment: Environment, name: string) {
            return [environment.getProperty("spring.late"), environment.getProperty("spring.by." + name)];
          }
        }
        @Component() @ConfigurationProperties("spring.bound") export class Bound { maxSize = 0; }
        @Component() @Profile("prod") export class Idle { @Value("\${spring.idle}") a!: string; }`,
    });
    expect(found).toEqual([]);
  });
});
