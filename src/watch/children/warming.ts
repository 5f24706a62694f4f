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
  private readonly edited = new Set<string>();
  private layout?: Layout;

  constructor(private readonly transformer: Transformer) {}

  /** In another layout, imports may lead elsewhere. */
  outdate(layout: Layout, changed: readonly string[] = []): void {
    for (const file of changed) if (this.seen.delete(file)) this.edited.add(file);
    if (layout === this.layout) return;
    this.layout = layout;
    this.seen.clear();
    this.edited.clear();
  }

  begin(setup: LoaderSetup, files: readonly string[]): void {
    const { seen, edited } = this;
    const due = [...edited, ...files.filter((file) => !seen.has(file))];
    edited.clear();
    const isNew = (absolute: string): boolean => {
      const file = projectPath(setup.root, absolute);
      return !seen.has(file) && Boolean(seen.add(file));
    };
    const warmed = this.transformer.warm(setup, due, isNew);
    this.finished = this.finished.then(() => warmed);
  }
}
