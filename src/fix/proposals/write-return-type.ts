// For a bean method whose type only the type checker can tell.
import path from "node:path";
import { allPointsOf } from "../../plan/blueprint.js";
import type { Problem } from "../../plan/plan.js";
import { type Draft, refuse } from "../../source/edits/draft.js";
import {
  addReturnType,
  type Respell,
  respelled,
  returnTypesOf,
} from "../../source/edits/return-types.js";
import { programOf } from "../../source/edits/type-check.js";
import { moduleOf } from "../../source/modules/module.js";
import { isRelative } from "../../source/specifiers.js";
import type { Situation } from "../situation.js";
import type { Proposal } from "./proposal.js";
import { specifierFor } from "./spelling.js";

/** Each takes a run of the checker to verify. */
const mostTypes = 3;
const longestTitle = 60;

export function writeReturnType(situation: Situation, { at, link }: Problem): Proposal[] {
  const { project, plan } = situation;
  const { compilerOptions, library } = moduleOf(project.layout.modules, at.file);
  const bean = plan.definitions.find(({ name }) => link?.kind === "bean" && name === link.name);
  if (library || !bean || !("method" in bean.maker) || !project.layout.files.includes(at.file))
    return [];
  const { method } = bean.maker;
  const points = plan.definitions
    .flatMap(allPointsOf)
    .flatMap((each) => (each.asked ? each.at : []));
  const files = [at, ...points].map(({ file }) => file);
  const program = programOf(project.root, compilerOptions, project.overlaid ?? new Map(), files);
  const types = returnTypesOf(program, project.root, at, points);

  return [...new Map(types.map((each) => [each.text, each])).values()]
    .slice(0, mostTypes)
    .map(({ text, file, isPromised }) => {
      const whole = isPromised ? `Promise<${text}>` : text;
      const plain = respelled(whole, (name) => name).replace(/\s+/g, " ");
      const shown = plain.length > longestTitle ? `${plain.slice(0, longestTitle)}…` : plain;
      return {
        title: `declare that ${method}() returns ${shown}`,
        file: at.file,
        needsTypeCheck: true,
        edit: (draft) =>
          addReturnType(draft, at, respelled(whole, importing(situation, draft, file))),
      };
    });
}

/** Imports into the draft what a name means in the file `from`. */
function importing(situation: Situation, draft: Draft, from: string): Respell {
  const { project } = situation;
  const rebased = (specifier: string): string => {
    const file = isRelative(specifier) ? project.resolve(specifier, from) : undefined;
    return file === undefined ? specifier : specifierFor(situation, draft.file, file);
  };
  return (local, specifier) => {
    const add = (origin: string, name: string): string =>
      draft.imported({ specifier: origin, name, local, isType: true });
    if (specifier !== undefined)
      return path.isAbsolute(specifier)
        ? refuse()
        : local === "default"
          ? undefined
          : add(rebased(specifier), local);
    if (from === draft.file) return undefined;
    const { imports, exports, declarations } = project.facts(from);
    const imported = imports.get(local);
    if (imported) return add(rebased(imported.specifier), imported.name);
    if (!declarations.some(({ name }) => name === local)) return undefined;
    const [name] = [...exports].find(([, to]) => to === local) ?? refuse();
    return add(specifierFor(situation, draft.file, from), name);
  };
}
