import { expect, test } from "vitest";
import { planned, ts, withApplication } from "../support/plan.js";

const shop = {
  "src/app/App.ts": ts`
    import { Mail } from "../mail/Mail";
    @Application export class App {}
    @Configuration @Import(Mail) export class Outside {}`,
  "src/mail/Mail.ts": ts`
    @Configuration @ComponentScan("mail.senders")
    export class Mail { @Bean(["outbox", "queue"]) make(): Date {} }`,
  "src/mail/senders/all.ts": ts`
    export interface Sender {}
    @Service @Primary export class Smtp implements Sender {}
    @Service export class Log implements Sender {}
    @Service @Profile("office") export class Fax implements Sender {}
    @Service export class Alerts { constructor(sender: Sender, spare?: Missing) {} }`,
};

test("a class comes with the route from the entry, and each candidate for its points", async () => {
  expect((await planned(shop)).why("Alerts")).toMatchInlineSnapshot(`
    "mail.senders.Alerts
      A bean: alerts

      ✔ in scan mail.senders, named by Mail              src/mail/Mail.ts:2
      ✔ taken by the default filter                      src/mail/Mail.ts:2
          the class carries @Component through @Service  src/mail/senders/all.ts:6
      ✔ registered as alerts, named after the class      src/mail/senders/all.ts:6

      src/mail/senders/all.ts:6
      6 │ @Service export class Alerts { constructor(sender: Sender, spare?: Missing) {} }
        │                       ^^^^^^

      alerts needs
      ✔ sender: Sender ← smtp                                              src/mail/senders/all.ts:6
          it is the primary one
          not log: it is not primary
          not Fax, which is no bean: condition failed: @Profile("office")  src/mail/senders/all.ts:5
      · spare: Missing ← nothing                                           src/mail/senders/all.ts:6
          optional, and no bean fits

      Route from the entry
      · App scans app, and so reaches Outside           src/app/App.ts:3
      · Outside imports Mail                            src/app/App.ts:4
      · Mail scans mail.senders, and so reaches Alerts  src/mail/Mail.ts:2"
  `);
});

test("a bean that a method makes is found by its alias", async () => {
  expect((await planned(shop)).why("queue")).toMatchInlineSnapshot(`
    "outbox
      A singleton of the type Date

      Comes from the bean method Mail.make()  src/mail/Mail.ts:3
      Also named queue

      src/mail/Mail.ts:3
      3 │ export class Mail { @Bean(["outbox", "queue"]) make(): Date {} }
        │                                                ^^^^

      ✔ registered as outbox, by the bean method Mail.make()  src/mail/Mail.ts:3

      Route from the entry
      · App scans app, and so reaches Outside  src/app/App.ts:3
      · Outside imports Mail                   src/app/App.ts:4"
  `);
});

test.each([
  ["mail.senders.Log", ["mail.senders.Log"]],
  ["log", ["mail.senders.Log"]],
  ["Sender", ["mail.senders.Smtp", "mail.senders.Log", "mail.senders.Fax"]],
  ["src/app/App.ts", ["app.App", "app.Outside"]],
  ["mail", ["mail.Mail"]],
  ["app", ["app.App"]],
  ["alerts.sender", ["alerts"]],
  ["Missing", ["alerts"]],
])("%s leads to %j", async (query, titles) => {
  expect((await planned(shop)).why(query).match(/^\S+$/gm)).toEqual(titles);
});

test("secrets are masked in reasons, in errors and in quoted source", async () => {
  const { why, messages } = await planned({
    "application.properties": "api.token=hunter2",
    "resources/beans.xml": `<beans><bean id="db" class="Db"><property name="password" value="hunter2"/></bean></beans>`,
    "src/App.ts": withApplication(`
      export class Db { password = 0; }
      export class Tells { matches({ environment }) { return { match: false, reason: "got " + environment.getProperty("api.token") }; } }
      export class Throws { matches() { throw new Error("cannot reach " + ["postgres://me:hunter", "2@db/shop"].join("")); } }
      @Service @Conditional(Tells) export class A {}
      @Service @Conditional(Throws) @ImportResource("beans.xml") export class B { @Value("\${db.password:hunter2}") pin!: number; }`),
  });
  const all = [why("A"), why("B"), why("db"), messages].join("\n");
  expect(all).toContain("got ******");
  expect(all).toContain("postgres://me:******@db/shop");
  expect(all).toContain(`name="password" value="*******"`);
  expect(all).not.toContain("hunter2");
});
