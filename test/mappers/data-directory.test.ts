import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { expect, test } from "vitest";
import { claimDataDirectory } from "../../src/mappers/data-directory.js";
import { loadDriver } from "../../src/mappers/drivers.js";
import { tempProject, writeFiles } from "../support/project.js";

test("a directory that another process holds is refused, and left as it was", () => {
  const lock = `beanscope-${process.ppid}.lock`;
  const dir = tempProject({ [lock]: "" });
  expect(() => claimDataDirectory(dir)).toThrow(
    `the database in ${dir} is in use by process ${process.ppid}. If that is another program, delete ${dir}/${lock}`,
  );
  expect(fs.readdirSync(dir)).toEqual([lock]);
});

test("the claim of a process that has ended does not count", () => {
  const { pid } = spawnSync(process.execPath, ["--version"]);
  const dir = tempProject({ [`beanscope-${pid}.lock`]: "", PG_VERSION: "17" });
  claimDataDirectory(dir).release();
  expect(fs.readdirSync(dir)).toEqual(["PG_VERSION"]);
});

test("a folder with other files is not made into a database", () => {
  const dir = tempProject({ "notes.txt": "" });
  expect(() => claimDataDirectory(dir)).toThrow(
    `${dir} holds other files, and no database. Give the database a folder of its own`,
  );
});

test("a driver that is not installed is named, with the command to run", async () => {
  await expect(loadDriver("no-such-driver", "a PgDataSource")).rejects.toThrow(
    "a PgDataSource needs the package no-such-driver, which is not installed. Run: npm install no-such-driver",
  );
});

test("a database whose creation was cut short is made afresh, and a complete one is kept", () => {
  const dir = tempProject();
  const leaving = (isComplete: boolean) => {
    const claim = claimDataDirectory(dir);
    writeFiles(dir, { PG_VERSION: "17", "base/1": "", "notes.txt": "" });
    if (isComplete) claim.markComplete();
    claim.release();
    claimDataDirectory(dir).release();
    return fs.readdirSync(dir).sort();
  };
  expect(leaving(false)).toEqual(["beanscope-creating", "notes.txt"]);
  expect(leaving(true)).toEqual(["PG_VERSION", "base", "notes.txt"]);
});
