// index-1 was compiled and indexed by the release that brought format version 1. It is never rebuilt.
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { startNode } from "../support/command.js";
import { installed, ways } from "../support/deployment.js";

function stored() {
  const dir = installed({});
  const copy = (from: string, to: string) =>
    fs.cpSync(path.join(import.meta.dirname, "index-1", from), path.join(dir, to), {
      recursive: true,
    });
  copy("application", ".");
  copy("library/out", "node_modules/@acme/mail/out");
  copy("library/package.json", "node_modules/@acme/mail/package.json");
  return dir;
}

const printed = (...lines: string[]) => ({
  status: 0,
  stderr: "",
  stdout: `${lines.join("\n")}\n`,
});

const usual = printed(
  "shopApp checkout tills smtp visa till pair acme.mail.setup.MailConfiguration mailer",
  "visa:30",
  "true smtp.example.org 2 true 1",
  "true undefined",
);

test("an application starts from its index of version 1, which is not taken for stale", async () => {
  const dir = stored();
  fs.utimesSync(path.join(dir, "out/beanscope.index.json"), 0, 0);
  expect(await startNode(dir, ["out/main.js"]).ended).toEqual(usual);
});

test("it starts without its sources, under another profile and other properties", async () => {
  const dir = stored();
  fs.rmSync(path.join(dir, "src"), { recursive: true });
  const args = ["--beanscope.profiles.active=test", "--mail.spare=true"];
  expect(await startNode(dir, ["out/main.js", ...args]).ended).toEqual(
    printed(
      "shopApp checkout tills smtp visa fake till pair acme.mail.setup.MailConfiguration mailer spare",
      "visa:30 fake:undefined",
      "true smtp.example.org 2 true 1",
      "true 1970-01-01T00:00:00.000Z",
    ),
  );
});

test("a library with an index of version 1 serves an application that is read from its sources", async () => {
  const dir = stored();
  fs.rmSync(path.join(dir, "out"), { recursive: true });
  expect(await ways.beanscope(dir)).toEqual(usual);
});
