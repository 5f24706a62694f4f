// TYPE_SEEDS=200 makes a longer run, and prints its figures.
import path from "node:path";
import typescript from "typescript";
import { expect, test } from "vitest";
import { strictOptions } from "../fix/support.js";
import { planned } from "../support/plan.js";
import { seeded } from "../support/random.js";
import { randomProject } from "./random-types.js";

const seeds = Number(process.env.TYPE_SEEDS ?? 6);
const { options } = typescript.convertCompilerOptionsFromJson(
  { ...strictOptions, lib: ["es2022"], noUnusedLocals: false, verbatimModuleSyntax: false },
  "/",
);

/** For each pair, whether tsc would assign the bean to the point. */
function checkerVerdicts(root: string): boolean[] {
  const files = ["Beans", "Points"].map((name) => path.join(root, `src/app/${name}.ts`));
  const program = typescript.createProgram(files, options);
  const checker = program.getTypeChecker();
  const sources = files.map((file) => program.getSourceFile(file)!);
  const errors = sources.flatMap((each) => [
    ...program.getSyntacticDiagnostics(each),
    ...program.getSemanticDiagnostics(each),
  ]);
  expect(errors.map(({ messageText }) => messageText)).toEqual([]);
  const [[beans] = [], points = []] = sources.map(({ statements }) =>
    statements.filter(typescript.isClassDeclaration),
  );
  return beans!.members.filter(typescript.isMethodDeclaration).map((method, at) => {
    const [point] = points[at]!.members.find(typescript.isConstructorDeclaration)!.parameters;
    return checker.isTypeAssignableTo(
      checker.getSignatureFromDeclaration(method)!.getReturnType(),
      checker.getTypeFromTypeNode(point!.type!),
    );
  });
}

test(
  "a bean is injected only where tsc would assign it, and nearly always where the types are the same",
  { timeout: seeds * 30_000 },
  async () => {
    const cases = [];
    for (let seed = 1; seed <= seeds; seed++) {
      const { files, pairs } = randomProject(seeded(seed), 150);
      const { project, wiring } = await planned(files, { packages: ["app"], exec: false });
      const verdicts = checkerVerdicts(project.root);
      for (const [at, pair] of pairs.entries()) {
        const isInjected = wiring(`p${at}`).point!.length > 0;
        cases.push({ seed, ...pair, isInjected, isAssignable: verdicts[at]! });
      }
    }
    const wrong = cases.filter(({ isInjected, isAssignable }) => isInjected && !isAssignable);
    const twins = cases.filter(({ isTwin }) => isTwin);
    const figures = {
      pairs: cases.length,
      assignable: cases.filter(({ isAssignable }) => isAssignable).length,
      injected: cases.filter(({ isInjected }) => isInjected).length,
      wrong: wrong.length,
      twins: twins.length,
      twinsInjected: twins.filter(({ isInjected }) => isInjected).length,
    };
    if (process.env.TYPE_SEEDS) console.log(figures);

    expect(wrong.slice(0, 5)).toEqual([]);
    expect(figures.pairs - figures.assignable).toBeGreaterThan(figures.pairs / 5);
    expect(figures.twinsInjected).toBeGreaterThan(figures.twins * 0.95);
    expect(figures.injected).toBeGreaterThan(figures.assignable * 0.8);
  },
);
