import fs from "node:fs";
import { type CompiledModule, Transformer } from "../loader/transformer.js";
import type { Plan } from "../plan/plan.js";
import { CacheFile } from "../source/cache/cache-file.js";
import { cacheFolderOf } from "../source/cache/cache-folder.js";
import type { Pause } from "../source/cache/sealed-list.js";
import { type HashedFacts, Project } from "../source/project.js";

export interface CachedProject {
  readonly project: Project;
  readonly transformer: Transformer;
  /** Leaves what has been read and transformed for the next process, unless this was a survey. */
  saveCache(plan: Plan, pause?: Pause): Promise<void>;
}

/** A project that starts from what the last process left in the cache on disk. */
export function cachedProject(dir: string, mayExecute: boolean): CachedProject {
  const root = fs.realpathSync(dir);
  const folder = cacheFolderOf(root, mayExecute);
  if (!folder) return uncachedProject(root);
  const facts = new CacheFile<HashedFacts>(folder, root, "facts");
  const modules = mayExecute ? new CacheFile<CompiledModule>(folder, root, "modules") : undefined;
  const [project, transformer] = [new Project(root, facts), new Transformer([], modules)];
  return {
    project,
    transformer,
    async saveCache({ survey }, pause) {
      if (survey) return;
      await facts.save(project.entries(), pause);
      await modules?.save(transformer.entries(), pause);
    },
  };
}

export function uncachedProject(dir: string): CachedProject {
  return {
    project: new Project(dir),
    transformer: new Transformer(),
    saveCache: () => Promise.resolve(),
  };
}
