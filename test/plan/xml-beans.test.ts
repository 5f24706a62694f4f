import { expect, test } from "vitest";
import { ts } from "../support/plan.js";
import { beans, plannedXml, startedXml } from "../support/xml.js";

test("names beans by id, by the first name, or after the class", async () => {
  const { plan } = await plannedXml(`
    <bean id="a" name="b, c;d" class="app.Plain"><description>Any text</description></bean>
    <bean name="e f" class="app.Plain"/>
    <bean class="app.Plain"/>
    <bean class="app.Plain"/>
    <alias name="f" alias="constructor"/>`);
  expect(plan.definitions.map(({ name, aliases }) => [name, ...aliases])).toEqual([
    ["a", "b", "c", "d"],
    ["e", "f", "constructor"],
    ["app.Plain#0", "app.Plain"],
    ["app.Plain#1"],
  ]);
});

test("takes settings from XML, and injection and callbacks from annotations", async () => {
  const { bean, logged, why } = await startedXml(
    `<bean id="job" class="app.Job"/>
    <bean id="hidden" class="app.Plain" autowire-candidate="false" primary="true"/>
    <bean id="plain" class="app.Plain"/>`,
    {
      "src/app/Job.ts": ts`
        import { Plain } from "./classes.js";
        @Scope("prototype") @Lazy() @Primary()
        export class Job {
          @Autowired() helper!: Plain;
          @PostConstruct() start() { log(this.helper.constructor.name); }
        }`,
    },
  );
  expect(bean("job")).toMatchObject({ scope: "singleton", lazy: false, primary: false });
  expect(logged).toEqual(["Plain"]);
  expect(why("job")).toMatchInlineSnapshot(`
    "app.Job
      A bean: job

      ✔ registered as job, by a <bean> in resources/beans.xml  resources/beans.xml:2
      · a <bean> takes its settings from XML, so job ignores @Scope, @Lazy and @Primary  src/app/Job.ts:3

      resources/beans.xml:2
      2 │ <bean id="job" class="app.Job"/>
        │  ^^^^

      job needs
      ✔ helper: Plain ← plain                          src/app/Job.ts:5
          the only Plain that is eligible
          not hidden: it is not an autowire candidate"
  `);
});

test("a qualifier picks a bean", async () => {
  const { wiring } = await plannedXml(
    `<bean id="a" class="app.Plain" primary="true"/>
    <bean id="b" class="app.Plain"><qualifier value="fast"/></bean>
    <bean id="job" class="app.Job"/>`,
    {
      "src/app/Job.ts": ts`
        import { Plain } from "./classes.js";
        export class Job { @Autowired() @Qualifier("fast") helper!: Plain; }`,
    },
  );
  expect(wiring("job")).toEqual({ helper: ["b"] });
});

test("defaults reach nested <beans>, and only classes that have the method", async () => {
  const { logged, container, bean } = await startedXml(`
    <beans default-init-method="open" default-destroy-method="close">
      <bean id="plain" class="app.Plain"/>
      <bean class="app.Door" p:name="silent" init-method="" destroy-method=""/>
      <beans default-lazy-init="true">
        <bean id="lazy" class="app.Door"/>
        <bean class="app.Door" p:name="nested" lazy-init="false"/>
      </beans>
    </beans>
    <bean class="app.Door" p:name="inferred" destroy-method="(inferred)"/>
    <bean class="app.Door" p:name="left open"/>`);
  await container.close();
  expect(bean("lazy").lazy).toBe(true);
  expect(logged).toEqual(["open nested", "close inferred", "close nested"]);
});

test("a child takes its parent's class, scope and values, but not its laziness", async () => {
  const { context, bean, beans, why } = await startedXml(`
    <bean id="child" parent="base" p:other="own"/>
    <bean id="last" class="app.Plain"/>
    <bean id="base" abstract="true" class="app.Box" scope="prototype" lazy-init="true"
      p:value="inherited" p:other="replaced"/>`);
  expect(beans).toEqual(["child", "last"]);
  expect(bean("child")).toMatchObject({ scope: "prototype", lazy: false });
  expect(context.getBean("child")).toEqual({ value: "inherited", other: "own" });
  expect(why("base")).toMatchInlineSnapshot(`
    "base
      No bean has this name

      ✘ base is an abstract <bean>, which only serves as a parent  resources/beans.xml:4

      resources/beans.xml:4
      4 │ <bean id="base" abstract="true" class="app.Box" scope="prototype" lazy-init="true"
        │  ^^^^"
  `);
});

test("an abstract bean overrides too", async () => {
  const { verdicts, codes } = await plannedXml(
    `<bean id="a" class="app.Plain"/><beans><bean id="a" abstract="true"/></beans>`,
  );
  expect([verdicts.Plain, codes]).toEqual(["overridden", ["warning overridden-bean"]]);
});

const factories = {
  "src/app/Doors.ts": ts`
    import { Door } from "./classes.js";
    export abstract class Statics {
      static named(name: string): Door { return Object.assign(new Door(), { name }); }
    }
    export class Doors {
      async make(name: string): Promise<Door> { return Statics.named(name); }
    }`,
};

test("factory methods make beans, in the order of declaration", async () => {
  const { beans, logged } = await startedXml(
    `<bean id="a" factory-bean="doors" factory-method="make" c:name="a" init-method="open"/>
    <bean id="b" class="app.Statics" factory-method="named" c:_0="b" init-method="open"/>
    <bean id="doors" class="app.Doors"/>`,
    factories,
  );
  expect(beans).toEqual(["a", "b", "doors"]);
  expect(logged).toEqual(["open a", "open b"]);
});

test("a factory bean may come from a bean method that is registered later", async () => {
  const { logged } = await startedXml(
    `<bean factory-bean="doors" factory-method="make" c:name="late" init-method="open"/>
    <bean class="app.Config"/>`,
    {
      ...factories,
      "src/app/Config.ts": ts`
        import { Doors } from "./Doors.js";
        @Configuration() export class Config { @Bean() doors() { return new Doors(); } }`,
    },
  );
  expect(logged).toEqual(["open late"]);
});

test("a later file overrides a bean and keeps its place", async () => {
  const { plan, codes } = await plannedXml(
    `<bean id="a" class="app.Plain"/><bean id="b" class="app.Plain"/><import resource="more.xml"/>`,
    { "resources/more.xml": beans(`<bean id="a" class="app.Box"/>`) },
  );
  expect(plan.definitions.map(({ type }) => type)).toMatchObject([
    { name: "app.Box" },
    { name: "app.Plain" },
  ]);
  expect(codes).toEqual(["warning overridden-bean"]);
});

test("reports every faulty bean", async () => {
  const { messages } = await plannedXml(
    `
    <bean id="a" class="other.Plain"/>
    <bean id="b" name="a" class="app.Plain"/>
    <bean id="c"/>
    <bean id="d" parent="nobody"/>
    <bean id="e" parent="e"/>
    <bean id="f" class="app.Doors" factory-method="make"/>
    <bean id="g" factory-bean="g" factory-method="make"/>
    <bean id="h" class="\${kind}"/>
    <bean id="i" class="app.Box" p:value-ref="h"/>`,
    factories,
  );
  expect(messages).toMatchInlineSnapshot(`
    "error name-conflict: the name a is used twice in one <beans>

      resources/beans.xml:3
      3 │ <bean id="b" name="a" class="app.Plain"/>
        │                   ^^^

      Its first use (resources/beans.xml:2).

      Rename one of the beans, or remove it.

    error unknown-class: other.Plain cannot be a bean: the project has no such class

      resources/beans.xml:2
      2 │ <bean id="a" class="other.Plain"/>
        │                    ^^^^^^^^^^^^^

      There is app.Plain (src/app/classes.ts:2).

    error invalid-xml: a <bean> needs a class, a parent that has one, or a factory-bean

      resources/beans.xml:4
      4 │ <bean id="c"/>
        │  ^^^^

    error missing-bean: the parent nobody is not the name of any <bean>

      resources/beans.xml:5
      5 │ <bean id="d" parent="nobody"/>
        │                     ^^^^^^^^

    error cycle: e is among its own parents

      resources/beans.xml:6
      6 │ <bean id="e" parent="e"/>
        │                     ^^^

    error unknown-member: Doors has no static method make()

      resources/beans.xml:7
      7 │ <bean id="f" class="app.Doors" factory-method="make"/>
        │                                               ^^^^^^

      It is not static: name a bean of that class with factory-bean.

    error missing-bean: the factory bean g cannot be made itself

      resources/beans.xml:8
      8 │ <bean id="g" factory-bean="g" factory-method="make"/>
        │                           ^^^

    error unresolved-placeholder: class="\${kind}" cannot be resolved: kind is not set

      resources/beans.xml:9
      9 │ <bean id="h" class="\${kind}"/>
        │                    ^^^^^^^^^

      Set kind in a property file or with -D, or give a default: \${kind:…}.

    error missing-bean: Box refers to h, and there is no bean of that name

      resources/beans.xml:10
      10 │ <bean id="i" class="app.Box" p:value-ref="h"/>
         │                                          ^^^

      There would be one, but: the <bean> for h has an error (resources/beans.xml:9)."
  `);
});
