import { setImmediate } from "node:timers/promises";
import type { CachedProject } from "../../application/cached-project.js";
import { startCompiler } from "../../loader/compile.js";
import type { Plan } from "../../plan/plan.js";
import { readFacts } from "../../source/syntax/read-facts.js";

/** The cache is written whole, which is too much work for every save. */
const quietMs = 10_000;

const sample = `import { A } from "./a.js";
@A({ b: [1] }) export class C implements D<E> {
  private f = new Map<string, E>();
  constructor(private readonly g: A) {}
  h(i: number): void { if (i > 0) this.f.set(\`\${i}\`, (j) => ({ j })); }
}`;

/** What the planner does when nobody waits for it. */
export class Chores {
  private timer?: NodeJS.Timeout;

  constructor(private readonly cached: CachedProject) {}

  after(plan: Plan, mayStart: boolean): void {
    const isFirst = !this.timer;
    clearTimeout(this.timer);
    const save = (): void => void this.cached.saveCache(plan, () => setImmediate());
    this.timer = setTimeout(save, quietMs);
    if (!isFirst) return;
    save();
    // A start from the cache has needed neither of these, and the first save will.
    readFacts("sample.ts", sample);
    if (mayStart) startCompiler();
  }
}
