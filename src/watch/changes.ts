import fs from "node:fs";
import path from "node:path";
import type { Problem } from "../plan/plan.js";
import { pathBelow } from "../source/modules/module.js";
import type { Dependencies, Prepared } from "./messages.js";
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
/** On a file system that keeps only whole seconds, or even ones. */
const coarseSlackMs = 2000;
/** If the first plan takes longer, it may be stuck in a filter that the next save mends. */
const headStartMs = 3000;

/** Tells of the changes on disk that can matter to the plan or to the application. */
export class Changes {
  private readonly relevance = new Relevance();
  private readonly trees: TreeWatcher[] = [];
  /** The inputs that no tree's watcher sees, with their stamps. */
  private readonly polled = new Map<string, string>();
  private readonly poller = setInterval(() => this.poll(), pollingMs);
  private readonly secondLooks = new Map<string, NodeJS.Timeout>();
  private readonly headStart = setTimeout(() => this.begin(), headStartMs);
  /** Nothing was read before this. Gone once the watcher has caught up. */
  private readSince: number | undefined = Date.now();
  /** What the first plan has read, until the watcher has caught up with that too. */
  private firstRead: "awaited" | readonly string[] | "checked" = "awaited";
  private isClosed = false;

  constructor(
    private readonly root: string,
    private readonly listener: ChangeListener,
  ) {}

  /** The first plan has the processors to itself. What changed meanwhile shows in the files' times. */
  private begin(): void {
    clearTimeout(this.headStart);
    if (this.trees.length === 0) this.watch("", () => this.onReady());
  }

  /** Makes these files matter. One that has changed since `readAt` was missed, and counts now. */
  follow(dependencies: Partial<Dependencies>, readAt = Infinity): void {
    this.begin();
    // A module outside the project's folder has been read before it is watched.
    for (const { dir, sourceRoot } of dependencies.folders ?? []) {
      const folder = dir.endsWith("..") ? sourceRoot : dir;
      if (!this.isWatched(`${folder}/`)) this.watch(folder, () => this.listener.onTouched(folder));
    }
    for (const file of this.relevance.learn(dependencies)) {
      if (!this.isWatched(file)) this.polled.set(file, this.stampOf(file));
      if (hasChanged(this.statOf(file), readAt)) this.listener.onTouched(file);
    }
  }

  /** Only the first plan can have read files before they were watched. */
  noteRead({ imports, inputs }: Prepared): void {
    if (this.firstRead === "awaited") this.firstRead = [...imports.files, ...inputs];
    this.findBrokenLinks();
  }

  async close(): Promise<void> {
    this.isClosed = true;
    clearTimeout(this.headStart);
    clearInterval(this.poller);
    for (const timer of this.secondLooks.values()) clearTimeout(timer);
    await Promise.all(this.trees.map((tree) => tree.close()));
  }

  /** It comes again when the watcher has turned to polling. */
  private onReady(): void {
    const { readSince } = this;
    this.readSince = undefined;
    if (readSince === undefined) return this.listener.onTouched();
    // A file that came or went meanwhile shows in its folder's time.
    for (const file of new Set(this.trees[0]?.paths())) {
      const stats = this.statOf(file);
      if (!stats || hasChanged(stats, readSince)) this.onEvent(file, stats?.isDirectory() ?? false);
    }
    this.findBrokenLinks();
  }

  /** A link that has lost its target is not in the watcher's tree, and its folder's time is as it was. */
  private findBrokenLinks(): void {
    if (this.readSince !== undefined || typeof this.firstRead === "string") return;
    const files = this.firstRead;
    this.firstRead = "checked";
    for (const file of files)
      if (isBehindBrokenLink(path.resolve(this.root, file))) this.listener.onTouched(file);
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
    if (!matters) return;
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

function isBehindBrokenLink(file: string): boolean {
  if (fs.existsSync(file)) return false;
  try {
    return fs.lstatSync(file).isSymbolicLink();
  } catch {
    return file !== path.dirname(file) && isBehindBrokenLink(path.dirname(file));
  }
}

function hasChanged(stats: fs.Stats | undefined, since: number): boolean {
  if (!stats) return false;
  return stats.ctimeMs > since - (stats.ctimeMs % 1000 === 0 ? coarseSlackMs : clockSlackMs);
}
