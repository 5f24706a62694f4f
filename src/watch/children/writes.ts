import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { projectPath } from "../../source/files.js";
import { report } from "./report.js";

type Targets = (args: unknown[]) => unknown[];

const first: Targets = ([file]) => [file];
const second: Targets = ([, file]) => [file];

/** The functions of `fs` that change files, and which of their arguments name those files. */
const writers: Record<string, Targets> = {
  writeFile: first,
  appendFile: first,
  unlink: first,
  rm: first,
  copyFile: second,
  cp: second,
  rename: ([from, to]) => [from, to],
  open: ([file, flags]) => (typeof flags === "string" && /[wa+]/.test(flags) ? [file] : []),
};

const repeatMs = 100;

/** No watcher can tell who wrote a file, so the application says which ones it writes. */
export function reportWrites(root: string): void {
  const recent = new Set<string>();
  let recentSince = 0;

  function note(target: unknown): void {
    const name =
      target instanceof URL && target.protocol === "file:" ? fileURLToPath(target) : target;
    if (typeof name !== "string") return;
    const [file, time] = [projectPath(root, path.resolve(name)), Date.now()];
    if (time - recentSince > repeatMs) {
      recent.clear();
      recentSince = time;
    }
    if (!recent.has(file)) report({ type: "writing", file, time });
    recent.add(file);
  }

  for (const [name, targetsOf] of Object.entries(writers)) {
    const onCall = (args: unknown[]): void => targetsOf(args).forEach(note);
    observe(fs, name, onCall);
    observe(fs, `${name}Sync`, onCall);
    observe(fs.promises, name, onCall);
  }
  syncBuiltinESMExports();
}

function observe(holder: object, name: string, onCall: (args: unknown[]) => void): void {
  const observed = new Proxy(Reflect.get(holder, name), {
    apply(original, self, args): unknown {
      onCall(args);
      return Reflect.apply(original, self, args);
    },
  });
  Reflect.set(holder, name, observed);
}
