// Which file is the main one, and what it and its imports do on the way to the start.
import { PACKAGE } from "../../model/built-ins.js";
import type { Sources } from "../../model/linker.js";
import type { StartStep } from "../../source/facts.js";
import { isDeclarationFile } from "../../source/files.js";
import { startOf } from "../../source/position.js";
import { isMain } from "../evaluated-files.js";

export interface Main {
  readonly file: string;
  /** In the order of evaluation. The only imports among them are those of packages. */
  readonly steps: readonly StartStep[];
}

/** The `main.ts` in the application's source root, if it or what it imports starts the application. */
export function findMain(sources: Sources): Main | undefined {
  const file = sources.layout.files.find(
    (each) => /main\.\w+$/.test(each) && isMain(sources, each),
  );
  if (file === undefined) return undefined;
  const steps = stepsFrom(sources, file);
  const importsRun = [...sources.facts(file).imports.values()].some(
    ({ specifier, name }) => specifier === PACKAGE && (name === "run" || name === "*"),
  );
  return importsRun || steps.some(({ kind }) => kind === "run") ? { file, steps } : undefined;
}

/** Not recursive, since a chain of imports can be deeper than the call stack. */
function stepsFrom(sources: Sources, main: string): StartStep[] {
  const ownSteps = (file: string): StartStep[] => {
    const { loads = [], startSteps = [] } = sources.facts(file);
    const at = startOf(file);
    const imports = loads.map((specifier): StartStep => ({ kind: "import", specifier, at }));
    return [...imports, ...startSteps].reverse();
  };
  const steps: StartStep[] = [];
  const entered = new Set([main]);
  const pending = ownSteps(main);
  for (let step = pending.pop(); step; step = pending.pop()) {
    const specifier = step.kind === "import" ? step.specifier : PACKAGE;
    const next = specifier === PACKAGE ? undefined : sources.resolve(specifier, step.at.file);
    if (next === undefined) steps.push(step);
    else if (!entered.has(next) && !isDeclarationFile(next)) {
      entered.add(next);
      for (const each of ownSteps(next)) pending.push(each);
    }
  }
  return steps;
}
