import path from "node:path";
import { createPathsMatcher } from "get-tsconfig";
import type { LoaderSetup } from "../../loader/setup.js";
import type { Layout } from "../../source/layout.js";
import { specifierResolver } from "../../source/specifiers.js";
import type { ImportRules } from "../messages.js";

export function importRulesOf({ files, tsconfig }: Layout): ImportRules {
  const { compilerOptions, mapSpecifier } = tsconfig;
  // Made absolute, since a copy forgets which of the extended files they were relative to.
  const patterns = Object.keys(compilerOptions.paths ?? {});
  const paths = Object.fromEntries(patterns.map((pattern) => [pattern, mapSpecifier(pattern)]));
  return { files, compilerOptions: { ...compilerOptions, paths } };
}

export function loaderSetupFrom(root: string, rules: ImportRules): LoaderSetup {
  const { files, compilerOptions } = rules;
  const config = { path: path.join(root, "tsconfig.json"), config: { compilerOptions } };
  const mapSpecifier = createPathsMatcher(config) ?? (() => []);
  const resolve = specifierResolver(root, { files, tsconfig: { mapSpecifier } });
  return { root, compilerOptions, resolve };
}
