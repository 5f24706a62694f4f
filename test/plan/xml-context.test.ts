import { expect, test } from "vitest";
import { started } from "../support/application.js";
import { ts } from "../support/plan.js";
import { beans, plannedXml, startedXml, xmlProject } from "../support/xml.js";

test("placeholders resolve everywhere, wherever the element stands", async () => {
  const { context, bean } = await startedXml(
    `<bean id="box" class="\${kind:app.Plain}" scope="\${scope}" p:value-ref="\${ref}" p:other="\${who}"/>
    <bean id="door" class="app.Door"/>
    <context:property-placeholder location="a.properties, classpath:b.properties"/>
    <context:property-placeholder location="c.properties,none.properties" ignore-resource-not-found="true"/>`,
    {
      "resources/a.properties": "kind=app.Box\nwho=a",
      "resources/b.properties": "scope=prototype\nwho=b",
      "resources/c.properties": "ref=door\nwho=c",
    },
  );
  expect(bean("box").scope).toBe("prototype");
  expect(context.getBean("box")).toEqual({ value: { name: "door" }, other: "b" });
});

test("@ImportResource reads files that build on each other, below @PropertySource", async () => {
  const { context } = await started(
    xmlProject(`<bean id="box" parent="base" p:value="\${who}"/>`, {
      "resources/base.xml": beans(`
        <context:annotation-config/>
        <context:property-placeholder location="xml.properties"/>
        <bean id="base" class="app.Box" abstract="true"/>`),
      "resources/xml.properties": "who=xml",
      "resources/own.properties": "who=annotation",
      "src/app/App.ts": ts`
        @Application() @PropertySource("own.properties")
        @ImportResource(["classpath:beans.xml", "base.xml"])
        export class App {}`,
    }),
  );
  expect(context.getBean("box")).toEqual({ value: "annotation" });
});

test.each([
  ["dev", true],
  ["prod, dev", true],
  ["prod dev", true],
  ["prod;!eu", false],
  ["dev &amp; !eu", false],
  ["prod, (us | eu) &amp; dev", true],
  ["default", false],
])("with dev and eu active, the profile %s holds: %s", async (profile, holds) => {
  const { beans, codes } = await plannedXml(
    `<beans profile="${profile}"><bean id="a" class="app.Plain"/></beans>`,
    {},
    ["dev", "eu"],
  );
  expect([beans, codes]).toEqual([holds ? ["a"] : [], []]);
});

const scanned = {
  "src/lib/Marker.ts": ts`export const Marker = defineAnnotation(); export interface Port {}`,
  "src/lib/BookDao.ts": ts`
    import { Marker, type Port } from "./Marker.js";
    @Repository() @Marker() export class BookDao implements Port { open() {} }`,
  "src/lib/Books.ts": ts`@Service() export class Books {}`,
  "src/rules/Rule.ts": ts`
    export class Rule implements TypeFilter {
      match(type: ClassMetadata) { return type.className.endsWith("Dao"); }
    }`,
};

test("a failed profile explains all that it holds", async () => {
  const { plan, verdicts, why, messages } = await plannedXml(
    `
    <bean id="box" class="app.Box" p:value-ref="door"/>
    <beans profile="prod">
      <bean id="door" class="app.Door"/>
      <bean id="absent" class="not.There"/>
      <import resource="more.xml"/>
      <import resource="absent.xml"/>
      <context:component-scan base-package="lib"/>
    </beans>`,
    { ...scanned, "resources/more.xml": beans(`<bean id="plain" class="app.Plain"/>`) },
  );
  expect(plan.conditions).toMatchObject([
    { title: '<beans profile="prod">', result: { outcome: "failed" } },
  ]);
  expect(verdicts).toMatchObject({ Door: "condition-failed", Plain: "condition-failed" });
  expect([why("Door"), why("door"), why("Books"), messages].join("\n\n")).toMatchInlineSnapshot(`
    "app.Door
      Not a bean: condition failed, <beans profile="prod">

      ✘ condition <beans profile="prod"> failed: no profile is active, so "default" is  resources/beans.xml:3

      resources/beans.xml:3
      3 │ <beans profile="prod">
        │                ^^^^^^

    door
      No bean has this name

      ✘ condition <beans profile="prod"> failed: no profile is active, so "default" is  resources/beans.xml:3

      resources/beans.xml:3
      3 │ <beans profile="prod">
        │                ^^^^^^

    lib.Books
      Not a bean: not scanned, condition failed: <beans profile="prod">

      ✘ no scan reaches lib                                               resources/beans.xml:3
          a scan by resources/beans.xml would reach it, but does not run  resources/beans.xml:8
          condition <beans profile="prod"> failed: no profile is active, so "default" is  resources/beans.xml:3

      resources/beans.xml:3
      3 │ <beans profile="prod">
        │                ^^^^^^

    error missing-bean: Box refers to door, and there is no bean of that name

      resources/beans.xml:2
      2 │ <bean id="box" class="app.Box" p:value-ref="door"/>
        │                                            ^^^^^^

      There would be one, but: condition <beans profile="prod"> failed: no profile is active, so "default" is (resources/beans.xml:3)."
  `);
});

test.each([
  ["annotation", "org.springframework.stereotype.Repository"],
  ["annotation", "lib.Marker"],
  ["assignable", "lib.Port"],
  ["regex", ".*Dao"],
  ["aspectj", "lib..*Dao"],
  ["custom", "rules.Rule"],
])("a scan includes and excludes by %s %s", async (type, expression) => {
  const filter = `type="${type}" expression="${expression}"`;
  const { beans, codes } = await plannedXml(
    `<context:component-scan base-package="lib"><context:exclude-filter ${filter}/></context:component-scan>
    <context:component-scan base-package="lib" use-default-filters="false">
      <context:include-filter ${filter}/>
    </context:component-scan>`,
    scanned,
  );
  expect([beans, codes]).toEqual([["books", "bookDao"], ["warning undone-exclusion"]]);
});

test("a scan follows its pattern, its name generator and the file's defaults", async () => {
  const { plan } = await plannedXml(
    `<beans default-lazy-init="true" default-init-method="open">
      <context:component-scan base-package="lib" resource-pattern="**/*Dao.class"
        name-generator="org.springframework.context.annotation.FullyQualifiedAnnotationBeanNameGenerator"/>
    </beans>`,
    scanned,
  );
  expect(plan.definitions).toMatchObject([{ name: "lib.BookDao", lazy: true, initMethod: "open" }]);
});

test("a filter for a class that is not there is a warning", async () => {
  const { messages } = await plannedXml(
    `
    <context:component-scan base-package="lib">
      <context:exclude-filter type="assignable" expression="Port"/>
    </context:component-scan>`,
    scanned,
  );
  expect(messages).toMatchInlineSnapshot(`
    "warning unknown-class: this filter matches nothing: the project has no type Port

      resources/beans.xml:3
      3 │   <context:exclude-filter type="assignable" expression="Port"/>
        │                                                        ^^^^^^

      Write its qualified name: the folders below the source root, then its own name."
  `);
});
