import { addJsonEntry } from "../../source/edits/json-entry.js";
import { manifestOf, type Module } from "../../source/modules/module.js";
import type { Situation } from "../situation.js";
import type { Proposal } from "./proposal.js";

/** Makes the application depend on another module of its workspace. */
export function addDependency({ project }: Situation, module: Module): Proposal[] {
  const { modules, settingsFiles } = project.layout;
  const name = module.entryPoints?.name;
  if (name === undefined) return [];
  // npm and classic yarn do not know this protocol, and pnpm looks in the registry without it.
  const usesProtocol = settingsFiles.some((file) => {
    const bytes = project.read(file);
    return (
      bytes && (file.endsWith("pnpm-workspace.yaml") || Buffer.from(bytes).includes('"workspace:'))
    );
  });
  const entry = [name, usesProtocol ? "workspace:*" : "*"] as const;
  return [
    {
      title: `make ${modules[0].name} depend on ${name}`,
      file: manifestOf(modules[0]),
      rewrite: (bytes) => addJsonEntry(bytes, "dependencies", entry),
    },
  ];
}
