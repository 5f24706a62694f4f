import fs from "node:fs";
import path from "node:path";
import type { Problem } from "../plan/plan.js";
import { isTypeScript } from "../source/files.js";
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
  private readonly tree: TreeWatcher;
  private readonly inputs = new Set<string>();
  /** The inputs that the tree's watcher does not see, with their stamps. */
  private readonly polled = new Map<string, string>();
  private readonly poller = setInterval(() => this.poll(), pollingMs);
  /** To be looked at again, with their stamps. A folder has none, and always counts. */
  private readonly recent = new Map<string, string | undefined>();
  private secondLook?: NodeJS.Timeout;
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
  addInputs(files: readonly string[], readAt: number): void {
    for (const file of files.filter((each) => !this.inputs.has(each))) {
      this.inputs.add(file);
      if (!isInTree(file)) this.polled.set(file, this.stampOf(file));
      if ((this.statOf(file)?.ctimeMs ?? 0) > readAt - clockSlackMs) this.listener.onTouched(file);
    }
  }

  close(): Promise<void> {
    clearInterval(this.poller);
    clearTimeout(this.secondLook);
    return this.tree.close();
  }

  private onEvent(file: string, isFolder: boolean): void {
    if (!this.isReady || !(isFolder || this.matters(file))) return;
    this.listener.onTouched(file);
    // chokidar can drop a second change that comes at once, and miss the files of a new folder.
    this.recent.set(file, isFolder ? undefined : this.stampOf(file));
    clearTimeout(this.secondLook);
    this.secondLook = setTimeout(() => this.lookAgain(), secondLookMs);
  }

  private matters(file: string): boolean {
    const isSetting = /(^|\/)(\.gitignore|package\.json|tsconfig\.json)$/.test(file);
    return isTypeScript(file) || isSetting || this.inputs.has(file);
  }

  private lookAgain(): void {
    for (const [file, stamp] of this.recent)
      if (stamp !== this.stampOf(file)) this.listener.onTouched(file);
    this.recent.clear();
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
