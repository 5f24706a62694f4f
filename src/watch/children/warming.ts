import path from "node:path";
import type { LoaderSetup } from "../../loader/setup.js";
import type { Transformer } from "../../loader/transformer.js";
import { projectPath } from "../../source/files.js";
import type { Layout } from "../../source/layout.js";

/**
 * Transforms what an application will load, and after an edit looks only at what is new. It only
 * saves time: the application checks each module against its file, and transforms what it lacks.
 */
export class Warming {
  /** Resolves when all that has been asked for is transformed. */
  finished: Promise<unknown> = Promise.resolve();
  private readonly seen = new Set<string>();
  private readonly changed = new Set<string>();
  private layout?: Layout;

  constructor(private readonly transformer: Transformer) {}

  /** In another layout, imports may lead elsewhere. */
  outdate(layout: Layout, changed: readonly string[] = []): void {
    for (const file of changed) this.changed.add(file);
    if (layout === this.layout) return;
    this.layout = layout;
    this.seen.clear();
    this.changed.clear();
  }

  begin(setup: LoaderSetup, files: readonly string[]): void {
    const { seen, changed } = this;
    const paths = new Set([...changed].map((file) => path.resolve(setup.root, file)));
    const readers = this.transformer.readersOf(paths).map((it) => projectPath(setup.root, it));
    const edited = [...changed, ...readers].filter((file) => seen.delete(file));
    const due = [...edited, ...files.filter((file) => !seen.has(file))];
    changed.clear();
    const isNew = (absolute: string): boolean => {
      const file = projectPath(setup.root, absolute);
      return !seen.has(file) && Boolean(seen.add(file));
    };
    const warmed = this.transformer.warm(setup, due, isNew);
    this.finished = this.finished.then(() => warmed);
  }
}
