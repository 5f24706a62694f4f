import fs from "node:fs";
import path from "node:path";
import type { Problem } from "../plan/plan.js";
import { pathBelow } from "../source/modules/module.js";
import type { Dependencies } from "./messages.js";
import { Relevance } from "./relevance.js";
import { isInTree, pollingMs, TreeWatcher } from "./tree-watcher.js";

export interface ChangeListener {
  /** With no path, anything may have changed. */
  onTouched(path?: string): void;
  onProblem(problem: Problem): void;
}

const secondLookMs = 120;
/** The times of files lag behind the clock by up to a tick of the kernel. */
const clockSlackMs = 20;

/** Tells of the changes on disk that can matter to the plan or to the application. */
export class Changes {
  private readonly relevance = new Relevance();
  private readonly trees: TreeWatcher[] = [];
  /** The inputs that no tree's watcher sees, with their stamps. */
  private readonly polled = new Map<string, string>();
  private readonly poller = setInterval(() => this.poll(), pollingMs);
  private readonly secondLooks = new Map<string, NodeJS.Timeout>();
  private isReady = false;
  private isClosed = false;

  constructor(
    private readonly root: string,
    private readonly listener: ChangeListener,
  ) {
    this.watch("", () => {
      this.isReady = true;
      listener.onTouched();
    });
  }

  /** Makes these files matter. One that has changed since `readAt` was missed, and counts now. */
  follow(dependencies: Partial<Dependencies>, readAt = Infinity): void {
    // A module outside the project's folder has been read before it is watched.
    for (const { dir, sourceRoot } of dependencies.folders ?? []) {
      const folder = dir.endsWith("..") ? sourceRoot : dir;
      if (!this.isWatched(`${folder}/`)) this.watch(folder, () => this.listener.onTouched(folder));
    }
    for (const file of this.relevance.learn(dependencies)) {
      if (!this.isWatched(file)) this.polled.set(file, this.stampOf(file));
      if ((this.statOf(file)?.ctimeMs ?? 0) > readAt - clockSlackMs) this.listener.onTouched(file);
    }
  }

  async close(): Promise<void> {
    this.isClosed = true;
    clearInterval(this.poller);
    for (const timer of this.secondLooks.values()) clearTimeout(timer);
    await Promise.all(this.trees.map((tree) => tree.close()));
  }

  private watch(dir: string, onReady: () => void): void {
    if (this.isClosed) return;
    const onEvent = (file: string, isFolder: boolean): void => this.onEvent(file, isFolder);
    const { onProblem } = this.listener;
    this.trees.push(new TreeWatcher(this.root, dir, { onReady, onEvent, onProblem }));
  }

  private isWatched(file: string): boolean {
    return this.trees.some(({ dir }) => {
      const below = pathBelow(dir, file);
      return below !== undefined && isInTree(below);
    });
  }

  private onEvent(file: string, isFolder: boolean): void {
    const matters = isFolder ? this.relevance.ofFolder(file) : this.relevance.ofFile(file);
    if (!this.isReady || !matters) return;
    const stamp = this.stampOf(file);
    this.listener.onTouched(file);

    // chokidar can drop a second change that comes at once, and miss the files of a new folder.
    const lookAgain = (): void => {
      this.secondLooks.delete(file);
      if (isFolder || stamp !== this.stampOf(file)) this.listener.onTouched(file);
    };
    clearTimeout(this.secondLooks.get(file));
    this.secondLooks.set(file, setTimeout(lookAgain, secondLookMs));
  }

  private poll(): void {
    for (const [file, before] of this.polled) {
      const stamp = this.stampOf(file);
      this.polled.set(file, stamp);
      if (stamp !== before) this.listener.onTouched(file);
    }
  }

  private stampOf(file: string): string {
    const stats = this.statOf(file);
    return stats ? `${stats.ino} ${stats.size} ${stats.ctimeMs}` : "absent";
  }

  private statOf(file: string): fs.Stats | undefined {
    try {
      return fs.statSync(path.resolve(this.root, file), { throwIfNoEntry: false });
    } catch {
      return undefined;
    }
  }
}
