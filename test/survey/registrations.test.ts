import { expect, test } from "vitest";
import { inversify, nest, surveyed, tsyringe } from "./support.js";

test("a module's own provider for a class wins over that class in another module", async () => {
  const { wiring } = await surveyed({
    "src/services.ts": nest`
      @Injectable() export class Mailer {}
      @Injectable() export class QuietMailer {}
      @Injectable() export class Imports { constructor(mailer: Mailer) {} }
      @Injectable() export class Orders { constructor(mailer: Mailer) {} }
      @Injectable() export class Users { constructor(mailer: Mailer) {} }`,
    "src/imports.module.ts": nest`
      import { Imports, Mailer, QuietMailer } from "./services";
      @Module({ providers: [Imports, { provide: Mailer, useClass: QuietMailer }] })
      export class ImportsModule {}`,
    "src/orders.module.ts": nest`
      import { Mailer, Orders } from "./services";
      @Module({ providers: [Orders, Mailer] }) export class OrdersModule {}`,
  });
  expect(["imports", "orders", "users"].map((name) => wiring(name).mailer)).toEqual([
    "quietMailer",
    "mailer",
    "mailer",
  ]);
});

test("a class that needs no registration is not replaced by a test's", async () => {
  const { wiring } = await surveyed({
    "src/orders.ts": tsyringe`
      @singleton() export class Clock {}
      @injectable() export class Orders { constructor(clock: Clock) {} }`,
    "src/testing/setup.ts": tsyringe`
      import { Clock } from "../orders";
      export class FakeClock {}
      container.register(Clock, { useClass: FakeClock });`,
  });
  expect(wiring("orders")).toEqual({ clock: "clock" });
});

test("a factory gives what it returns: a list, a parameter, or what a method makes", async () => {
  const { wiring } = await surveyed({
    "src/a.ts": nest`
      @Injectable() export class Email {}
      @Injectable() export class Sms {}
      @Module({ providers: [
        { provide: "one", useValue: [new Email()] },
        { provide: "listed", useFactory: (a, b) => [b, a], inject: [Email, Sms] },
        { provide: "rest", useFactory: (...all) => all, inject: [Email, Sms] },
        { provide: "passed", useFactory: (a, b) => b, inject: [Email, Sms] },
        { provide: "either", useFactory: (a, b) => (flag ? a : b), inject: [Email, Sms] },
        { provide: "shifted", useFactory: (a, b) => b, inject: [...others, Sms] },
        { provide: "member", useFactory: (a) => a.client, inject: [Email] },
        { provide: "method", useFactory() { return new Sms(); } },
        { provide: "alias", useExisting: "rest" },
      ] }) export class AppModule {}
      @Injectable() export class Notifier {
        constructor(
          @Inject("one") one, @Inject("listed") listed, @Inject("rest") rest,
          @Inject("passed") passed, @Inject("either") either, @Inject("shifted") shifted,
          @Inject("member") member, @Inject("method") method, @Inject("alias") alias,
        ) {}
      }`,
  });
  expect(wiring("notifier")).toEqual({
    one: "[email]",
    listed: "[sms, email]",
    rest: "[email, sms]",
    passed: "sms",
    either: "unknown",
    shifted: "unknown",
    member: "unknown",
    method: "sms",
    alias: "[email, sms]",
  });
});

test("tsyringe's caching factories are seen through", async () => {
  const { wiring } = await surveyed({
    "src/a.ts": tsyringe`
      import { instanceCachingFactory } from "tsyringe";
      @injectable() export class Disk {}
      container.register("Store", { useFactory: instanceCachingFactory((c) => c.resolve(Disk)) });
      @injectable() export class Files { constructor(@inject("Store") store) {} }`,
  });
  expect(wiring("files")).toEqual({ store: "disk" });
});

test("tags choose among bindings, and a lazily injected field is not passed over", async () => {
  const { wiring, reasons } = await surveyed({
    "src/a.ts": inversify`
      import { tagged } from "inversify";
      import getDecorators from "inversify-inject-decorators";
      import { observable } from "mobx";
      const container = new Container();
      const { lazyInject } = getDecorators(container);
      @injectable() export class Card {}
      @injectable() export class Cash {}
      container.bind("Pay").to(Card).whenTargetTagged("online", true);
      container.bind("Pay").to(Cash).whenTargetTagged("offline", true);
      container.bind("Resolved").toResolvedValue((cash) => cash, [Cash]);
      export const use = (kind) => container.bind("Any").to(kind);
      @injectable() export class Till {
        @observable total: number;
        @lazyInject("Pay") late: unknown;
        constructor(
          @inject("Pay") @tagged("online", true) web,
          @inject("Pay") @tagged("offline", true) shop,
          @inject("Resolved") resolved,
          @inject("Any") any,
        ) {}
      }`,
  });
  expect(wiring("till")).toEqual({
    web: "card",
    shop: "cash",
    resolved: "cash",
    any: "unknown",
    late: "unknown",
  });
  expect(reasons("till")).toMatchObject({
    any: '"Any" is registered at src/a.ts:12 with a class that is chosen at run time',
    late: "@lazyInject may provide it, which only running can show",
  });
});

test("a file of the project that is yet to be generated is no package", async () => {
  const { wiring, reasons } = await surveyed({
    "src/a.ts": nest`
      import { A } from "@/generated/a";
      import { B } from "src/generated/b";
      import { C } from "@prisma/client";
      @Injectable() export class Db<T> { constructor(a: A, b: B, c: C, t: T) {} }`,
  });
  expect(wiring("db")).toEqual({ a: "unknown", b: "unknown", c: "external", t: "unknown" });
  expect(reasons("db").t).toBe("it names no token, and its type is no class that the source shows");
});
