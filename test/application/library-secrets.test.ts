import { expect, test } from "vitest";
import { published, settings } from "../support/deployment.js";

test("a library's index holds no secret, however deep in an exported constant", async () => {
  const { "dist/beanscope.index.json": index } = await published({
    ...settings({ name: "lib" }),
    "src/names.ts": `
      const PASSWORD = "secret-1";
      const db = { host: "kept-1", password: "secret-2" };
      export class ApiKey {}
      export const url = "postgres://me:secret-3@host/db";
      export const users = [{ name: "me", password: "secret-4" }];
      export const frozen = Object.freeze({ queue: "kept-2", token: "secret-5" });
      export const client = connect("secret-6");
      export const alias = PASSWORD, joined = \`me:\${PASSWORD}\`, copy = { ...db };
      export const host = db.host, classes = [ApiKey, "kept-3"];`,
  });
  expect(String(index).match(/(kept|secret)-\d/g)).toEqual(["kept-1", "kept-2", "kept-3"]);
});
