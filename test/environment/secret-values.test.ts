import { expect, it, onTestFinished, vi } from "vitest";
import { describeProperty, secretBehind } from "../../src/environment/property.js";
import { secretMasker } from "../../src/environment/secret-values.js";
import { environmentOf, load } from "./in-memory.js";

const secrets = { "db.password": "hunter${n}", n: "2", "api.token": "x1", "db.secret": "hunter2b" };

it("masks a long secret anywhere, and a short one only for code that has read it", () => {
  const mask = secretMasker(environmentOf(secrets).toData());
  expect(mask("hunter2 hunter2b x1 2")).toBe("****** ****** x1 2");
  expect(mask("hunter2 hunter2b x1 2", ["api.token", "n", "unset.key"])).toBe(
    "****** ****** ****** 2",
  );
});

it("masks a token that stands in a URL in place of a user, and no user's name", () => {
  const mask = secretMasker(environmentOf({}).toData());
  expect(mask("https://0a1b2c3d4e5f60718293a4b5c6d7e8f9@sentry.example/1")).toBe(
    "https://******@sentry.example/1",
  );
  const users = "ssh://git@host postgres://app2@db postgres://reporting_service_account@db";
  expect(mask(users)).toBe(users);
});

it("masks the secrets of a file that is added later", () => {
  const environment = environmentOf({});
  expect(secretMasker(environment.toData())("hunter2")).toBe("hunter2");
  environment.addLowest([{ key: "db.password", value: "hunter2", origin: "db.properties:1" }]);
  expect(secretMasker(environment.toData())("hunter2")).toBe("******");
});

it("masks passwords in variables, and no path that only has a name like one", () => {
  const variables = {
    PWD: "/home/ada/shop",
    OLDPWD: "/home/ada/other",
    ORIGINAL_PWD: import.meta.dirname,
    DB_PASSWORD_FILE: "/run/secrets/db",
    DB_PWD: "/Xk29sLq0",
    MYSQL_PWD: "hunter2",
    SPRING_APPLICATION_JSON: '{"api":{"token":"abcdef123"}}',
  };
  for (const [name, value] of Object.entries(variables)) vi.stubEnv(name, value);
  onTestFinished(() => void vi.unstubAllEnvs());
  const { environment } = load({}, { variables });
  const mask = secretMasker(environment.toData());
  const paths = Object.values(variables).slice(0, 4).join(" ");
  expect(mask(paths)).toBe(paths);
  expect(mask("/Xk29sLq0 hunter2 abcdef123 UID=sa;PWD=/x")).toBe(
    "****** ****** ****** UID=sa;PWD=******",
  );
  expect(describeProperty("PWD", environment.find("PWD"))).toContain('"/home/ada/shop"');
  expect(describeProperty("DB_PWD", environment.find("DB_PWD"))).toContain('"******"');
  expect(secretBehind("${PWD}/data", [environment.find("PWD")!])).toBeUndefined();
});
