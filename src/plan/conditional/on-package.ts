import { isBuiltin } from "node:module";
import { textsOf } from "../../model/annotation.js";
import type { Module } from "../../source/modules/module.js";
import type { Planning } from "../planning.js";
import { listOf } from "../words.js";
import { installedManifest } from "./installed-manifest.js";
import { allOf, passedIf, type QuestionReader, quoted } from "./question.js";

const packageName = /^(node:[\w/]+|(@[\w~-][\w.~-]*\/)?[\w~-][\w.~-]*)$/;

export const onPackage = packageQuestion(true);
export const onMissingPackage = packageQuestion(false);

function packageQuestion(isWanted: boolean): QuestionReader {
  return (planning, written, guarded) => {
    const names = textsOf(written).map(({ text }) => text);
    if (names.length === 0) return "needs the name of a package";
    const bad = names.find((name) => !packageName.test(name));
    if (bad !== undefined)
      return `takes the names of npm packages, with no path or version, and ${quoted([bad])} is not one`;

    const { module } = guarded.kind === "class" ? guarded.of : guarded.declaredIn.owner;
    const starts = [...new Set([module, planning.model.modules[0]])];
    const absent = (name: string): string =>
      `${name} is not installed for ${listOf(
        starts.map((each) => each.name),
        "or",
      )}`;
    return {
      about: quoted(names),
      ask: () =>
        allOf(
          names.map((name) => {
            const found = describeInstalled(planning, name, starts);
            return {
              outcome: passedIf(Boolean(found) === isWanted),
              reason: found ?? absent(name),
            };
          }),
        ),
    };
  };
}

function describeInstalled(
  { root, files, model, ahead }: Planning,
  name: string,
  starts: readonly Module[],
): string | undefined {
  const module = model.modules.find((each) => each.name === name && each.role !== "unrelated");
  if (module) return `${name} is a module of the application`;
  const test = { name, dirs: starts.map(({ dir }) => dir) };
  if (ahead) return ahead.hasPackage(test) ? `${name} is supposed to be there` : undefined;
  if (name.startsWith("node:")) return isBuiltin(name) ? `${name} is part of Node` : undefined;
  const found = installedManifest(root, files, test);
  return found && `${name}${versionIn(found.bytes)} is installed (${found.file})`;
}

function versionIn(manifest: Uint8Array): string {
  try {
    const { version }: { version?: unknown } = JSON.parse(new TextDecoder().decode(manifest));
    return typeof version === "string" ? ` ${version}` : "";
  } catch {
    // The version only adorns the reason. Node will complain if the package is ever imported.
    return "";
  }
}
