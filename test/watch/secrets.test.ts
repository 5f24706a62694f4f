import { expect, test } from "vitest";
import { LiveStore } from "../../src/watch/live-store.js";
import { planned, withApplication } from "../support/plan.js";

test("the application's output is logged without the project's secrets", async () => {
  const { plan } = await planned({
    "application.properties": "db.password=hunter2\ndb.user=hunter",
    "src/App.ts": withApplication(""),
  });
  const store = new LiveStore();
  store.update({ plan });
  store.record({ kind: "output", stream: "stdout", text: "hunter hunter2 pg://me:other@db" });
  store.update({});
  expect(store.state().log).toMatchObject([{ text: "hunter ****** pg://me:******@db" }]);
});
