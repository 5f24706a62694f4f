import type { Meaning } from "../meaning.js";
import type { Framework } from "./framework.js";
import { inversify } from "./inversify.js";
import { nest } from "./nest.js";
import { tsyringe } from "./tsyringe.js";
import { typedi } from "./typedi.js";

export const frameworks: readonly Framework[] = [nest, inversify, tsyringe, typedi];

export const frameworkNames: readonly string[] = frameworks.map(({ name }) => name);

/** The framework that something is imported from, and the name that it has there. */
export function frameworkExport(
  meaning: Meaning,
): { framework: Framework; name: string } | undefined {
  if (meaning.kind !== "external") return undefined;
  const framework = frameworks.find(({ packages }) => packages.test(meaning.specifier));
  return framework && { framework, name: meaning.path.join(".") };
}
