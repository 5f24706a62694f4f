import { expect, test } from "vitest";
import { beanJson } from "../../src/explain/report-json.js";
import { planned, ts, withApplication } from "../support/plan.js";
import { entry, xmlProject } from "../support/xml.js";

const scopesIn = ({ plan }) =>
  Object.fromEntries(
    [...plan.definitions, ...plan.innerDefinitions]
      .filter(({ scope }) => scope !== "singleton")
      .map(({ name, scope, proxy }) => [name, proxy ? `${scope}, proxy` : scope]),
  );

const classes = ts`
  @Component export class Bare {}
  @Component @Scope("singleton") export class One {}
  @Component @Scope("request") export class Open {}
  @Component @Scope({ value: "session", proxyMode: ScopedProxyMode.NO }) export class Refusing {}
  @Component @RequestScope export class Web {}
  export class ByName implements ScopeMetadataResolver {
    resolveScopeMetadata({ simpleName }: ClassMetadata) {
      if (simpleName === "Bare") return { scopeName: "session", proxyMode: "interfaces" };
      if (simpleName === "Open") return {};
    }
  }
  export class Sloppy implements ScopeMetadataResolver { resolveScopeMetadata() { return "request"; } }`;

const scanning = (options: string) =>
  planned({
    "src/app/classes.ts": classes,
    "src/app/App.ts": ts`
      import { ByName, Sloppy } from "./classes.js";
      @Application @ComponentScan({ ${options} }) export class App {}`,
  });

test("only @RequestScope and @SessionScope have a proxy by default", async () => {
  const result = await scanning("");
  expect(scopesIn(result)).toEqual({ open: "request", refusing: "session", web: "request, proxy" });
  expect(beanJson(result.bean("web"))).toMatchObject({ scope: "request", scopedProxy: true });
});

test("scopedProxy is the default for the scoped classes of a scan, and why says so", async () => {
  const result = await scanning("scopedProxy: ScopedProxyMode.TARGET_CLASS");
  expect(scopesIn(result)).toEqual({
    open: "request, proxy",
    refusing: "session",
    web: "request, proxy",
  });
  expect(result.why("open")).toMatchInlineSnapshot(`
    "app.Open
      A bean: open

      ✔ in scan app, the default for App           src/app/App.ts:3
      ✔ taken by the default filter                src/app/App.ts:3
          the class carries @Component             src/app/classes.ts:4
      ✔ registered as open, named after the class  src/app/classes.ts:4

      src/app/classes.ts:4
      4 │ @Component @Scope("request") export class Open {}
        │                                           ^^^^

      open has the scope "request", from @Scope  src/app/classes.ts:4
      Its holders get a proxy, as the scan asks  src/app/App.ts:3"
  `);
});

test("a scopeResolver overrules the annotations, unless it gives nothing", async () => {
  const result = await scanning("scopeResolver: ByName");
  expect(scopesIn(result)).toEqual({
    bare: "session, proxy",
    refusing: "session",
    web: "request, proxy",
  });
  expect(result.why("bare")).toContain(
    'bare has the scope "session", from the scope resolver ByName',
  );
});

test.each([
  [
    "scopeResolver: Sloppy",
    'error the scope resolver Sloppy failed: resolveScopeMetadata() returned "request" for app.Bare, not a scopeName and a proxyMode',
  ],
  [
    `scopeResolver: Sloppy, scopedProxy: "no"`,
    "warning app.Sloppy is never asked, since the scan also sets a scoped proxy",
  ],
  [
    `scopedProxy: "yes"`,
    'error scopedProxy of @ComponentScan takes "targetClass", "interfaces", "no" or "default"',
  ],
])("a scan with %s is reported", async (options, expected) => {
  const { plan } = await scanning(options);
  expect(plan.problems.map(({ severity, message }) => `${severity} ${message}`)).toEqual([
    expected,
  ]);
});

test("a scope can be part of an annotation of one's own, and the nearer one wins", async () => {
  const result = await planned({
    "src/App.ts": withApplication(`
      export const Page = defineAnnotation(Component(), RequestScope());
      @Page export class Home {}
      @Page @Scope("prototype") export class Form {}`),
  });
  expect(scopesIn(result)).toEqual({ home: "request, proxy", form: "prototype" });
});

test.each([
  [`scoped-proxy="interfaces"`, { open: "request, proxy" }],
  [`scope-resolver="web.ByName"`, { bare: "session, proxy" }],
])("an XML scan takes %s", async (attribute, expected) => {
  const scan = `<context:component-scan base-package="web" ${attribute}/>`;
  const result = await planned(xmlProject(scan, { "src/web/classes.ts": classes }), entry);
  expect([result.codes, scopesIn(result)]).toMatchObject([[], expected]);
});

test("a <bean> takes <aop:scoped-proxy/>, and its inner beans live as long as it does", async () => {
  const content = `
    <bean id="box" class="app.Box" scope="request" xmlns:a="http://www.springframework.org/schema/aop">
      <a:scoped-proxy proxy-target-class="false"/>
      <property name="value"><bean class="app.Door"/></property>
    </bean>
    <bean id="web" class="web.Web" scope="session"/>
    <bean class="app.Box"><property name="value" ref="box"/></bean>`;
  const result = await planned(xmlProject(content, { "src/web/classes.ts": classes }), entry);
  expect([result.codes, scopesIn(result)]).toEqual([
    [],
    { box: "request, proxy", "box#inner0": "request", web: "session" },
  ]);
});
