import { expect, it } from "vitest";
import { describeProperty, showValue } from "../../src/environment/property.js";

it("says what a property is and where it comes from", () => {
  const found = { key: "mail.host", value: "x", origin: "resources/application.yml:3" };
  expect(describeProperty("mail.host", found)).toBe(
    'mail.host is "x" (resources/application.yml:3)',
  );
  expect(describeProperty("mail.host", undefined)).toBe("mail.host is not set");
});

it.each(["db.password", "DB_PASS", "stripe.apiKey", "jwt.secret.value", "tokens[0]"])(
  "masks the value of %s",
  (key) => expect(showValue(key, "hunter2")).toBe('"******"'),
);

it.each(["keyboard.layout", "token.lifetime", "cache.bypass"])("shows the value of %s", (key) => {
  expect(showValue(key, "on\n")).toBe('"on\\n"');
});

it.each([
  ["postgres://ann:p@s/s@db:5432/shop", "postgres://ann:******@db:5432/shop"],
  ["redis://:hunter2@cache", "redis://:******@cache"],
  ["https://host/x?user=ann&password=hunter2&a=1", "https://host/x?user=ann&password=******&a=1"],
  ["${db.password:hunter2}", "${db.password:******}"],
  ["https://host:8080/@scope/name", "https://host:8080/@scope/name"],
])("shows %s as %s", (value, shown) => {
  expect(showValue("url", value)).toBe(`"${shown}"`);
});
