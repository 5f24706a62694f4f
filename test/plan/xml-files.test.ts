import { expect, test } from "vitest";
import { planned } from "../support/plan.js";
import { beans, entry, plannedXml, xmlProject } from "../support/xml.js";

function plannedFile(content: string | Uint8Array) {
  return planned(xmlProject("", { "resources/beans.xml": content }), entry);
}

test("imports stand in their place, and a file imported twice does not override itself", async () => {
  const result = await plannedXml(
    `<import resource="parts/a.xml"/><bean id="last" class="app.Plain"/><import resource="parts/b.xml"/>`,
    {
      "resources/parts/a.xml": beans(
        `<import resource="b.xml"/><import resource="classpath:c.xml"/>`,
      ),
      "resources/parts/b.xml": beans(`<bean id="b" class="app.Plain"/>`),
      "resources/c.xml": beans(`<bean id="c" class="app.Plain"/>`),
    },
  );
  expect([result.beans, result.codes]).toEqual([["b", "c", "last"], []]);
});

test("reports circular and missing imports", async () => {
  const { messages } = await plannedXml(`<import resource="a.xml"/>\n<import resource="b.xml"/>`, {
    "resources/a.xml": beans(`<import resource="beans.xml"/>`),
  });
  expect(messages).toMatchInlineSnapshot(`
    "error circular-import: resources/beans.xml imports itself: resources/beans.xml → resources/a.xml → resources/beans.xml

      resources/a.xml:2
      2 │ <import resource="beans.xml"/>
        │                  ^^^^^^^^^^^

    error missing-resource: there is no file b.xml

      resources/beans.xml:3
      3 │ <import resource="b.xml"/>
        │                  ^^^^^^^

      Looked for resources/b.xml, src/resources/b.xml, src/main/resources/b.xml, src/b.xml and b.xml."
  `);
});

test("any prefix works", async () => {
  const { beans, codes } = await plannedFile(`
    <b:beans xmlns:b="http://www.springframework.org/schema/beans"
        xmlns:set="http://www.springframework.org/schema/p">
      <annotation-config xmlns="http://www.springframework.org/schema/context"/>
      <b:bean id="box" class="app.Box" set:value="1"/>
    </b:beans>`);
  expect([beans, codes]).toEqual([["box"], []]);
});

const named = (id: string) => beans(`<bean id="${id}" class="app.Plain"/>`);

test.each([
  ["UTF-16", Buffer.from(`\ufeff${named("张")}`, "utf16le")],
  ["GBK", Buffer.from(`<?xml version="1.0" encoding="GBK"?>${named("\xd5\xc5")}`, "latin1")],
  ["a DOCTYPE", `<!DOCTYPE beans PUBLIC "-//SPRING//DTD BEAN//EN" "beans.dtd">${named("张")}`],
])("reads a file with %s", async (_, content) => {
  expect((await plannedFile(content)).beans).toEqual(["张"]);
});

test.each([
  [`<bean id='😀>' class = "Nope"/>`, "Nope", -1],
  [`<bean id="😀😀" nope="1" class="app.Plain"/>`, "nope", 0],
  [`<bean id="😀😀"/><nope/><bean id="&x;"/>`, "&x;", 0],
])("positions are right after CRLF and beyond the BMP: %s", async (line, fault, shift) => {
  const { plan } = await plannedFile(`<beans>\r\n<!-- 😀😀\r\n-->\r\n${line}\r\n</beans>`);
  expect(plan.problems[0]?.at).toMatchObject({ line: 4, column: line.indexOf(fault) + 1 + shift });
});

test("names what is not supported, and reads the rest", async () => {
  const { messages, beans } = await plannedXml(`
    <aop:config xmlns:aop="http://www.springframework.org/schema/aop"/>
    <bean id="a" class="app.Plain" lazy="true" init-metod="x" autowire="byName">
      <lookup-method name="make"/>
    </bean>
    <property name="x">text</property>
    <alias name="a"/>`);
  expect(beans).toEqual(["a"]);
  expect(messages).toMatchInlineSnapshot(`
    "error unsupported-xml: the element <aop:config> is not supported

      resources/beans.xml:2
      2 │ <aop:config xmlns:aop="http://www.springframework.org/schema/aop"/>
        │  ^^^^^^^^^^

      <beans> may hold <bean>, <alias>, <import>, <beans>, <context:component-scan>, <context:property-placeholder> and <context:annotation-config>.

    error unsupported-xml: <property> is not supported inside <beans>

      resources/beans.xml:6
      6 │ <property name="x">text</property>
        │  ^^^^^^^^

      <beans> may hold <bean>, <alias>, <import>, <beans>, <context:component-scan>, <context:property-placeholder> and <context:annotation-config>.

    error unsupported-xml: the attribute lazy of <bean> is not supported

      resources/beans.xml:3
      3 │ <bean id="a" class="app.Plain" lazy="true" init-metod="x" autowire="byName">
        │                                ^^^^

    error unsupported-xml: the attribute init-metod of <bean> is not supported

      resources/beans.xml:3
      3 │ <bean id="a" class="app.Plain" lazy="true" init-metod="x" autowire="byName">
        │                                            ^^^^^^^^^^

      Did you mean init-method?

    error unsupported-xml: autowire="byName" is not supported on <bean>

      resources/beans.xml:3
      3 │ <bean id="a" class="app.Plain" lazy="true" init-metod="x" autowire="byName">
        │                                                                    ^^^^^^^^

      It may be default, no or constructor.

    error unsupported-xml: the element <lookup-method> is not supported

      resources/beans.xml:4
      4 │   <lookup-method name="make"/>
        │    ^^^^^^^^^^^^^

      <bean> may hold <constructor-arg>, <property>, <qualifier> and <aop:scoped-proxy>.

    error invalid-xml: <alias> needs a value for alias

      resources/beans.xml:7
      7 │ <alias name="a"/>
        │  ^^^^^"
  `);
});

test("malformed XML is a syntax error", async () => {
  expect((await plannedXml(`<bean id="a">`)).messages).toMatchInlineSnapshot(`
    "error syntax-error: the XML is malformed: Missing end tag for element bean

      resources/beans.xml:3
      3 │ </beans>
        │ ^"
  `);
});

test("an entity is never read", async () => {
  const { messages } = await plannedXml("", {
    "resources/name.txt": "fromFile",
    "resources/beans.xml": `<!DOCTYPE beans [<!ENTITY x SYSTEM "name.txt">]>\n${named("&x;")}`,
  });
  expect(messages).toMatchInlineSnapshot(`
    "error syntax-error: the XML is malformed: Named entity isn't defined: &x;

      resources/beans.xml:3
      3 │ <bean id="&x;" class="app.Plain"/>
        │           ^

      Entities are never expanded. Write the text itself, or a \${placeholder}."
  `);
});

test.each([
  ["101 levels", "<beans>".repeat(101) + "</beans>".repeat(101)],
  ["100,000 levels", "<beans>".repeat(100_000) + "</beans>".repeat(100_000)],
  ["5 MB", beans(`<!--${"x".repeat(5 * 2 ** 20)}-->`)],
])("refuses a file of %s", async (_, content) => {
  expect((await plannedFile(content)).codes).toEqual(["error xml-limit"]);
});

test("refuses imports that multiply", async () => {
  const twice = (level: number) => `<import resource="${level}.xml"/>`.repeat(2);
  const files = Array.from({ length: 30 }, (_, level) => [
    `resources/${level}.xml`,
    beans(level < 29 ? twice(level + 1) : ""),
  ]);
  const { codes } = await plannedXml(twice(0), Object.fromEntries(files));
  expect(codes).toEqual(["error xml-limit"]);
});
