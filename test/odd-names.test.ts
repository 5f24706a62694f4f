import { afterEach, describe, expect, test } from "vitest";
import { printableJson } from "../src/explain/printable.js";
import { reportJson } from "../src/explain/report-json.js";
import { started } from "./support/application.js";
import { planned, ts } from "./support/plan.js";

const names = ["__proto__", "constructor", "toString", "hasOwnProperty", "prototype", "then"];
const inherited = Object.getOwnPropertyNames(Object.prototype);

afterEach(() => expect(Object.getOwnPropertyNames(Object.prototype)).toEqual(inherited));

describe.each(names)("%s is only a name", (name) => {
  test.each([
    ["application.properties", `${name}.polluted=yes\na.${name}=deep`],
    ["application.yml", `${name}:\n  polluted: yes\na: { ${name}: deep }`],
    ["application.json", `{ "${name}": { "polluted": "yes" }, "a": { "${name}": "deep" } }`],
  ])("as a key in %s", async (file, text) => {
    const { logged } = await started({
      [file]: text,
      "src/App.ts": ts`
        @Application export class App {
          constructor(env: Environment) {
            log(["${name}.polluted", "a.${name}", "${name}"].map((key) => env.getProperty(key)));
          }
        }`,
    });
    expect(logged).toEqual([["yes", "deep", undefined]]);
  });

  test("as a bean, a package, a profile and a key of -D", async () => {
    const { logged, context, why } = await started(
      {
        [`src/${name}/Rule.ts`]: ts`
          @Service("${name}") @Profile("${name}") export class Rule { @Value("\${${name}}") given!: string; }`,
        "src/App.ts": ts`
          import { Rule } from "./${name}/Rule";
          @Application({ scanBasePackages: "${name}" }) export class App {
            constructor(rules: Map<string, Rule>, one: Qualifier<Rule, "${name}">) { log([...rules.keys()]); log(one.given); }
          }`,
      },
      { profiles: [name], properties: Object.fromEntries([[name, "set"]]) },
    );
    expect(logged).toEqual([[name], "set"]);
    expect(why(name)).toContain(`${name}.Rule`);
    expect(context.getBean(name)).toMatchObject({ given: "set" });
  });

  test("in XML", async () => {
    const { context } = await started(
      {
        "src/Holder.ts": `export class Holder { map!: Map<string, string>; plain!: Record<string, string>; }`,
        "beans.xml": `<beans>
          <bean id="${name}" class="Holder">
            <property name="map"><map><entry key="${name}" value="a"/></map></property>
            <property name="plain"><props><prop key="${name}">b</prop></props></property>
          </bean>
        </beans>`,
      },
      { entries: ["beans.xml"] },
    );
    const { map, plain } = context.getBean<{ map: Map<string, string>; plain: object }>(name);
    expect([[...map], Object.entries(plain)]).toEqual([[[name, "a"]], [[name, "b"]]]);
  });

  test("where nothing has it", async () => {
    const { context } = await started({ "src/App.ts": ts`@Application export class App {}` });
    expect(context.containsBean(name)).toBe(false);
    const { plan } = await planned({
      "src/App.ts": ts`
        @Application({ ["${name}"]: 1 }) @ImportResource("beans.xml")
        @ComponentScan({ includeFilters: { type: "${name}", pattern: "a" } })
        export class App { @Value("\${${name}}") given!: string; }`,
      "beans.xml": `<beans ${name}="a"><${name}/></beans>`,
    });
    expect(plan.problems.map(({ code }) => code)).toEqual([
      "invalid-filter",
      "unsupported-xml",
      "unsupported-xml",
      "invalid-annotation",
      "unresolved-placeholder",
    ]);
  });

  test("in a report", async () => {
    const { plan } = await planned({
      "src/App.ts": ts`
        @Service("${name}") export class Rule {}
        @Application export class App { constructor(${name}: Rule) {} }`,
    });
    expect(JSON.parse(printableJson(reportJson(plan))).beans).toMatchObject([
      { name: "app", dependencies: [{ point: name, beans: [name] }] },
      { name },
    ]);
  });
});
