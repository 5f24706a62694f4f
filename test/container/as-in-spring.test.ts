// Each result here is that of a Java twin on Spring.
import { expect, test } from "vitest";
import { started } from "../support/application.js";
import { ts } from "../support/plan.js";

test.each([
  ["inbox: Inbox", ["outbox", "inbox"]],
  ["inbox: Inbox | undefined", ["inbox", "outbox"]],
])("destroys a cycle through the parameter %s as %j", async (parameter, order) => {
  const { container, logged } = await started({
    "src/app/Main.ts": ts`
      @Application() export class Main {}
      @Component() export class Inbox {
        @Autowired() outbox!: Outbox;
        @PreDestroy() stop(): void { log("inbox"); }
      }
      @Component() export class Outbox {
        constructor(${parameter}) {}
        @PreDestroy() stop(): void { log("outbox"); }
      }`,
  });
  await container.close();
  expect(logged).toEqual(order);
});
