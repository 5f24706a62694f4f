// PGlite does not lock its directory, and two instances in one would overwrite each other's rows.
import fs from "node:fs";
import path from "node:path";

const lockName = /^beanscope-(\d+)\.lock$/;
const postgresName = /^(PG_VERSION|base|global|pg_.+|post(gresql|master)\..+)$/;
/** Two copies of this module in one process have to see the same claims. */
const key = Symbol.for("beanscope.mappers.claims");

/** Stands in a directory for as long as its database is being created, and so has no rows. */
const unfinished = "beanscope-creating";

export interface DataDirectory {
  readonly path: string;
  /** Call it when the database has opened, and before any statement. */
  markComplete(): void;
  release(): void;
}

/** Creates the directory if need be, and holds it until it is released or the process ends. */
export function claimDataDirectory(given: string): DataDirectory {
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
    refuseIfHeld(given, directory);
    prepare(given, directory);
  } catch (error) {
    release();
    throw error;
  }
  const markComplete = (): void => fs.rmSync(path.join(directory, unfinished), { force: true });
  return { path: directory, markComplete, release };
}

function refuseIfHeld(given: string, directory: string): void {
  for (const name of fs.readdirSync(directory)) {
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
}

/** Creating takes seconds, and a save in the explorer may cut it short. What is left would never open. */
function prepare(given: string, directory: string): void {
  const names = fs
    .readdirSync(directory)
    .filter((name) => !lockName.test(name) && !/^\.|^lost\+found$/.test(name));
  if (names.length === 0) return fs.writeFileSync(path.join(directory, unfinished), "");
  if (names.includes(unfinished)) {
    for (const name of names.filter((each) => postgresName.test(each)))
      fs.rmSync(path.join(directory, name), { recursive: true });
  } else if (!names.includes("PG_VERSION")) {
    throw new Error(
      `${given} holds other files, and no database. Give the database a folder of its own`,
    );
  }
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
