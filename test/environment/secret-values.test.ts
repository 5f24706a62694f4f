import { expect, it } from "vitest";
import { secretMasker } from "../../src/environment/secret-values.js";
import { environmentOf } from "./in-memory.js";

const secrets = { "db.password": "hunter${n}", n: "2", "api.token": "x1", "db.secret": "hunter2b" };

it("masks a long secret anywhere, and a short one only for code that has read it", () => {
  const mask = secretMasker(environmentOf(secrets).toData());
  expect(mask("hunter2 hunter2b x1 2")).toBe("****** ****** x1 2");
  expect(mask("hunter2 hunter2b x1 2", ["api.token", "n", "unset.key"])).toBe(
    "****** ****** ****** 2",
  );
});

it("masks the secrets of a file that is added later", () => {
  const environment = environmentOf({});
  expect(secretMasker(environment.toData())("hunter2")).toBe("hunter2");
  environment.addLowest([{ key: "db.password", value: "hunter2", origin: "db.properties:1" }]);
  expect(secretMasker(environment.toData())("hunter2")).toBe("******");
});
