import fs from "node:fs";
import path from "node:path";
import { repository } from "./command.js";

/** Lets the projects below `root` import beanscope, as it is built, and what it is developed with. */
export function installInto(root: string) {
  const modules = path.join(repository, "node_modules");
  for (const name of fs.readdirSync(modules).filter((each) => !/^\.(?!bin$)/.test(each)))
    link(path.join(modules, name), path.join(root, "node_modules", name));
  link(repository, path.join(root, "node_modules/beanscope"));
}

export function link(target: string, at: string) {
  fs.mkdirSync(path.dirname(at), { recursive: true });
  if (!fs.existsSync(at)) fs.symlinkSync(target, at);
}
