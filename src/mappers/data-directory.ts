// PGlite does not lock its directory, and two instances in one would overwrite each other's rows.
import fs from "node:fs";
import path from "node:path";

const lockName = /^beanscope-(\d+)\.lock$/;
/** Two copies of this module in one process have to see the same claims. */
const key = Symbol.for("beanscope.mappers.claims");

/** Creates the directory if need be, and holds it until it is released or the process ends. */
export function claimDataDirectory(given: string): { path: string; release(): void } {
  fs.mkdirSync(given, { recursive: true });
  const directory = fs.realpathSync(given);
  const claims: Set<string> = Reflect.get(globalThis, key) ?? new Set();
  Reflect.set(globalThis, key, claims);
  if (claims.has(directory)) throw inUse(given, "another data source of this process");

  // Each process announces itself before it looks for others, so two can never both go on.
  const own = path.join(directory, `beanscope-${process.pid}.lock`);
  fs.writeFileSync(own, "");
  claims.add(directory);
  const release = (): void => {
    fs.rmSync(own, { force: true });
    claims.delete(directory);
  };
  try {
    checkContents(given, directory);
  } catch (error) {
    release();
    throw error;
  }
  return { path: directory, release };
}

function checkContents(given: string, directory: string): void {
  const names = fs.readdirSync(directory);
  for (const name of names) {
    const pid = Number(lockName.exec(name)?.[1] ?? process.pid);
    if (pid === process.pid) continue;
    if (isRunning(pid))
      throw inUse(
        given,
        `process ${pid}`,
        `If that is another program, delete ${path.join(given, name)}`,
      );
    fs.rmSync(path.join(directory, name), { force: true });
  }
  const isEmpty = names.every((name) => lockName.test(name) || /^\.|^lost\+found$/.test(name));
  if (!isEmpty && !names.includes("PG_VERSION"))
    throw new Error(
      `${given} holds other files, and no database. Give the database a folder of its own`,
    );
}

function inUse(given: string, holder: string, advice = "Give each its own folder"): Error {
  return new Error(`the database in ${given} is in use by ${holder}. ${advice}`);
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return Reflect.get(Object(error), "code") === "EPERM";
  }
}
