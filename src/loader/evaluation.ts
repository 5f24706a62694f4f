import type { Module } from "./module.js";

/** A module whose imports are being visited. */
interface Visit {
  readonly module: Module;
  readonly remaining: Iterator<Module, undefined>;
  /** What has to be evaluated before it. An import that closes a cycle is not waited for. */
  readonly needs: Module[];
}

/**
 * Runs linked modules in the order of the language's specification: imports first, all at once as
 * far as nothing awaits, and a top-level await holds up only the modules that depend on it.
 * Nothing here recurses, because chains of imports can be deeper than the call stack.
 */
export class Evaluation {
  /** Those that could not run yet, in the order in which they would have. */
  private readonly postponed = new Map<Module, readonly Module[]>();
  private readonly listeners = new Map<Module, (() => void)[]>();
  /** Node starts an imported package later, and what comes after it must not overtake it. */
  private packagesUnderWay = 0;

  async evaluate(root: Module): Promise<void> {
    this.walk(root, true);
    const last = lastOfCycle(root);
    if (last.state === "waiting") {
      const earlier = this.listeners.get(last) ?? [];
      await new Promise<void>((resolve) => this.listeners.set(last, [...earlier, resolve]));
    }
    if (last.state === "failed") throw last.error;
  }

  /** Tells whether the module's exports can be used now, if only in part because of a cycle. */
  evaluateNow(root: Module): boolean {
    this.walk(root, false);
    return root.state !== "waiting";
  }

  private walk(root: Module, canWait: boolean): void {
    const path: Visit[] = [];
    const depths = new Map<Module, number>();
    const reach = (module: Module): void => {
      const last = lastOfCycle(module);
      if (module.state === "failed") throw module.error;
      if (last.state === "failed") throw last.error;
      if (module.state !== "linked") return note(module, last);
      module.state = "entered";
      depths.set(module, path.length);
      path.push({ module, remaining: module.dependencies.values(), needs: [] });
    };
    const note = (imported: Module, last: Module): void => {
      const importer = path.at(-1);
      if (!importer) return;
      const depth = depths.get(last);
      const earliest = depths.get(importer.module.cycle ?? importer.module) ?? 0;
      if (depth !== undefined && depth < earliest) importer.module.cycle = last;
      const needed = depth === undefined ? last : imported;
      if (needed.state === "waiting") importer.needs.push(needed);
    };

    try {
      reach(root);
      for (let visit = path.at(-1); visit; visit = path.at(-1)) {
        const next = visit.remaining.next().value;
        if (!next) {
          const mustWait = visit.needs.length > 0 || (canWait && this.packagesUnderWay > 0);
          if (mustWait) this.postpone(visit);
          else this.start(visit.module);
          depths.delete(visit.module);
          path.pop();
        }
        reach(next ?? visit.module);
      }
    } catch (error) {
      for (const { module } of path) this.fail(module, error);
      throw error;
    }
  }

  private postpone({ module, needs }: Visit): void {
    module.state = "waiting";
    this.postponed.set(module, needs);
  }

  private start(module: Module): void {
    try {
      module.state = "entered";
      const running = module.run();
      if (running) void this.follow(module, running);
      else this.finish(module);
    } catch (error) {
      this.fail(module, error);
    }
  }

  private async follow(module: Module, running: Promise<unknown>): Promise<void> {
    module.state = "waiting";
    if (module.isForeign) this.packagesUnderWay++;
    try {
      await running;
      this.finish(module);
    } catch (error) {
      this.fail(module, error);
    }
    if (module.isForeign) this.packagesUnderWay--;
    this.resume();
  }

  private resume(): void {
    for (const [module, needs] of this.postponed) {
      if (this.packagesUnderWay > 0) return;
      const failed = needs.find((it) => it.state === "failed");
      if (!failed && needs.some((it) => it.state !== "evaluated")) continue;
      this.postponed.delete(module);
      if (failed) this.fail(module, failed.error);
      else this.start(module);
    }
  }

  private finish(module: Module): void {
    module.publish();
    module.state = "evaluated";
    this.notify(module);
  }

  private fail(module: Module, error: unknown): void {
    module.state = "failed";
    module.error = error;
    this.notify(module);
  }

  private notify(module: Module): void {
    for (const listener of this.listeners.get(module) ?? []) listener();
    this.listeners.delete(module);
  }
}

/** Seen from outside, a cycle is finished, or has failed, when its last module has. */
export function lastOfCycle(module: Module): Module {
  let last = module;
  while (last.cycle) last = last.cycle;
  if (last !== module) module.cycle = last;
  return last;
}
