import { expect, test } from "vitest";
import { ts } from "../support/plan.js";
import { plannedXml, startedXml } from "../support/xml.js";

const files = {
  "src/app/Shop.ts": ts`
    import { Door, Plain } from "./classes.js";
    export class Shop {
      sizes?: number[];
      tags?: Set<string>;
      doors?: Door[];
      byFloor?: Map<number, Door>;
      limits?: Record<string, number>;
      owner: string | null = "someone";
      setTitle(title: string) { log(title); }
      set rating(stars: number) { log(stars); }
    }
    export class Till {
      constructor(public door: Door, public size: number, public label: string, public plain: Plain) {}
    }
    export class Many {
      constructor(first: string, ...rest: number[]) { log([first, ...rest]); }
    }`,
};

test("converts values and collections to the declared types", async () => {
  const { context, logged } = await startedXml(
    `<bean id="door" class="app.Door"/>
    <bean id="shop" class="app.Shop">
      <property name="sizes"><array><value>1</value><value> 2 </value></array></property>
      <property name="tags"><set><value>a</value><idref bean="door"/><value>a</value></set></property>
      <property name="doors" ref="door"/>
      <property name="byFloor"><map>
        <entry key="1" value-ref="door"/>
        <entry><key><value>2</value></key><ref bean="door"/></entry>
      </map></property>
      <property name="limits"><props><prop key="\${key:max}"> 3 </prop></props></property>
      <property name="owner"><null/></property>
      <property name="title"><value><![CDATA[<b>]]> &amp; co</value></property>
      <property name="rating" value="5"/>
    </bean>`,
    files,
  );
  const door = context.getBean("door");
  expect(context.getBean("shop")).toEqual({
    sizes: [1, 2],
    tags: new Set(["a", "door"]),
    doors: [door],
    byFloor: new Map([1, 2].map((floor) => [floor, door])),
    limits: { max: 3 },
    owner: null,
  });
  expect(logged).toEqual(["<b> & co", 5]);
});

test.each([
  ["index", `index="2" value="x"`, `index="1" value="7"`, `index="0" ref="door"`],
  ["name", `name="label" value="x"`, `name="size" value="7"`, `name="door" ref="door"`],
  [
    "type",
    `type="java.lang.String" value="x"`,
    `type="int" value="7"`,
    `type="app.Door" ref="door"`,
  ],
  ["what they are", `ref="plain"`, `value="7"`, `ref="door"`, `value="x"`],
])("places arguments by %s, and injects the others", async (_, ...written) => {
  const { context } = await startedXml(
    `<bean id="door" class="app.Door"/><bean id="plain" class="app.Plain"/>
    <bean id="till" class="app.Till">${written.map((each) => `<constructor-arg ${each}/>`).join("")}</bean>`,
    files,
  );
  expect(context.getBean("till")).toEqual({
    door: { name: "door" },
    size: 7,
    label: "x",
    plain: {},
  });
});

test("arguments with an index are made first, then the others as written", async () => {
  const door = (name: string) => `<bean class="app.Door" p:name="${name}" init-method="open"/>`;
  const { logged } = await startedXml(
    `<bean class="app.Hall">
      <constructor-arg name="b">${door("b")}</constructor-arg>
      <constructor-arg name="a">${door("a")}</constructor-arg>
      <constructor-arg index="3">${door("d")}</constructor-arg>
      <constructor-arg index="2">${door("c")}</constructor-arg>
    </bean>`,
    {
      "src/app/Hall.ts": `export class Hall {
        constructor(a, b, c, d) { log(a.name + b.name + c.name + d.name); }
      }`,
    },
  );
  expect(logged).toEqual(["open d", "open c", "open b", "open a", "abcd"]);
});

test("a rest parameter takes the further arguments in the order of their indexes", async () => {
  const { logged } = await startedXml(`<bean class="app.Many" c:_2="2" c:_1="1" c:_0="a"/>`, files);
  expect(logged).toEqual([["a", 1, 2]]);
});

test("an inner bean lives and ends with its holder, and cannot be looked up", async () => {
  const { context, container, logged, why } = await startedXml(`
    <bean id="box" class="app.Box">
      <property name="value"><list>
        <bean id="door" class="app.Door" init-method="open" destroy-method="close"/>
      </list></property>
    </bean>`);
  expect(context.getBeanDefinitionNames()).toEqual(["box"]);
  await container.close();
  expect(logged).toEqual(["open door", "close door"]);
  expect(why("Door")).toMatchInlineSnapshot(`
    "app.Door
      A bean: box#inner0

      ✔ made as an inner <bean> of box  resources/beans.xml:4

      resources/beans.xml:4
      4 │     <bean id="door" class="app.Door" init-method="open" destroy-method="close"/>
        │      ^^^^

      Used by
      · box.value  resources/beans.xml:3"
  `);
});

test("each instance of a prototype gets its own inner bean", async () => {
  const { context } = await startedXml(`
    <bean id="box" class="app.Box" scope="prototype">
      <property name="value"><bean class="app.Plain"/></property>
    </bean>`);
  const inner = () => Object(context.getBean("box")).value;
  expect(inner()).not.toBe(inner());
});

test("inner beans that inherit themselves are stopped", async () => {
  const { codes } = await plannedXml(`
    <bean id="box" class="app.Box">
      <property name="value"><bean parent="box"/></property>
    </bean>`);
  expect(codes).toEqual(["error xml-limit"]);
});

test("reports values that do not fit", async () => {
  const { messages } = await plannedXml(
    `
    <bean id="door" class="app.Door"/>
    <bean class="app.Shop" p:owner-ref="door" p:sises="1">
      <property name="title"><list/></property>
      <property name="tags"><idref bean="dor"/></property>
      <property name="doors" value="1" ref="door"/>
      <property name="doors" ref="door"/>
    </bean>
    <bean class="app.Many" c:_0="a" c:first="b" c:second="c"/>
    <bean class="app.Plain" c:_0="a"/>`,
    files,
  );
  expect(messages).toMatchInlineSnapshot(`
    "error invalid-xml: <property> needs one value, and has 2

      resources/beans.xml:6
      6 │   <property name="doors" value="1" ref="door"/>
        │    ^^^^^^^^

      Give it either value, ref, or one element such as <list> or <bean>.

    error invalid-xml: the property doors is given twice

      resources/beans.xml:7
      7 │   <property name="doors" ref="door"/>
        │                              ^^^^^^

      Its first value (resources/beans.xml:6).

    error invalid-value: Shop needs a string here, and is given a list

      resources/beans.xml:4
      4 │   <property name="title"><list/></property>
        │                           ^^^^

    error missing-bean: Shop refers to dor, and there is no bean of that name

      resources/beans.xml:5
      5 │   <property name="tags"><idref bean="dor"/></property>
        │                                     ^^^^^

      Did you mean door?

    error invalid-value: Shop needs a string here, and door is a Door

      resources/beans.xml:3
      3 │ <bean class="app.Shop" p:owner-ref="door" p:sises="1">
        │                                    ^^^^^^

    error unknown-member: Shop has no field sises, and no setSises()

      resources/beans.xml:3
      3 │ <bean class="app.Shop" p:owner-ref="door" p:sises="1">
        │                                                   ^^^

      Did you mean sizes?

    error invalid-value: Many is given first twice

      resources/beans.xml:9
      9 │ <bean class="app.Many" c:_0="a" c:first="b" c:second="c"/>
        │                                         ^^^

      Its parameters are first: string.

    error invalid-value: Many has no parameter second

      resources/beans.xml:9
      9 │ <bean class="app.Many" c:_0="a" c:first="b" c:second="c"/>
        │                                                      ^^^

      Its parameters are first: string.

    error invalid-value: Plain takes 0 arguments, and has none left for this one

      resources/beans.xml:10
      10 │ <bean class="app.Plain" c:_0="a"/>
         │                              ^^^"
  `);
});
