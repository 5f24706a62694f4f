import fs from "node:fs";
import path from "node:path";
import type { Problem } from "../plan/plan.js";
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
  private readonly tree: TreeWatcher;
  /** The inputs that the tree's watcher does not see, with their stamps. */
  private readonly polled = new Map<string, string>();
  private readonly poller = setInterval(() => this.poll(), pollingMs);
  private readonly secondLooks = new Map<string, NodeJS.Timeout>();
  private isReady = false;

  constructor(
    private readonly root: string,
    private readonly listener: ChangeListener,
  ) {
    this.tree = new TreeWatcher(root, {
      onReady: () => {
        this.isReady = true;
        listener.onTouched();
      },
      onEvent: (file, isFolder) => this.onEvent(file, isFolder),
      onProblem: listener.onProblem,
    });
  }

  /** Makes these files matter. One that has changed since `readAt` was missed, and counts now. */
  follow(dependencies: Partial<Dependencies>, readAt = Infinity): void {
    for (const file of this.relevance.learn(dependencies)) {
      if (!isInTree(file)) this.polled.set(file, this.stampOf(file));
      if ((this.statOf(file)?.ctimeMs ?? 0) > readAt - clockSlackMs) this.listener.onTouched(file);
    }
  }

  close(): Promise<void> {
    clearInterval(this.poller);
    for (const timer of this.secondLooks.values()) clearTimeout(timer);
    return this.tree.close();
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
