import path from "node:path";
import { type FSWatcher, watch } from "chokidar";
import { codeOf } from "../loader/load-error.js";
import type { Problem } from "../plan/plan.js";
import { messageOf } from "../plan/words.js";
import { projectPath } from "../source/files.js";
import { watchFault } from "./faults.js";

export interface TreeListener {
  /** From now on no change is missed. Before, any may have been. */
  onReady(): void;
  onEvent(file: string, isFolder: boolean): void;
  onProblem(problem: Problem): void;
}

export const pollingMs = 300;

/** Whether a path is inside the watched folder, and outside its hidden folders and installed packages. */
export function isInTree(file: string): boolean {
  return !/(^|\/)(\.[^/]+\/|node_modules(\/|$))/.test(file);
}

/** chokidar on a folder, which is the project's or a module's outside it. It turns to polling when the system has no more watches. */
export class TreeWatcher {
  private watcher: FSWatcher;
  private isPolling = false;

  constructor(
    private readonly root: string,
    readonly dir: string,
    private readonly listener: TreeListener,
  ) {
    this.watcher = this.open();
  }

  close(): Promise<void> {
    return this.watcher.close();
  }

  /** The folders and files that it has found. */
  paths(): string[] {
    const top = path.resolve(this.root, this.dir);
    return Object.entries(this.watcher.getWatched())
      .flatMap(([folder, names]) => [folder, ...names.map((name) => path.join(folder, name))])
      .filter((absolute) => absolute.startsWith(top))
      .map((absolute) => projectPath(this.root, absolute));
  }

  private open(): FSWatcher {
    const { root, listener } = this;
    const top = path.resolve(root, this.dir);
    const watcher = watch(top, {
      backend: this.isPolling ? "polling" : "auto",
      pollingInterval: pollingMs,
      ignoreInitial: true,
      ignorePermissionErrors: true,
      ignored: (absolute, stats) =>
        !isInTree(projectPath(top, absolute) + (stats?.isDirectory() ? "/" : "")),
    });
    return watcher
      .on("ready", () => listener.onReady())
      .on("all", (event, absolute) =>
        listener.onEvent(projectPath(root, absolute), event.endsWith("Dir")),
      )
      .on("error", (error) => this.onError(error));
  }

  private onError(error: unknown): void {
    const isAtLimit = codeOf(error) === "ENOSPC" || codeOf(error) === "EMFILE";
    if (!isAtLimit || this.isPolling) {
      this.listener.onProblem(watchFault(`some changes may be missed: ${messageOf(error)}`));
      return;
    }
    this.isPolling = true;
    this.watcher.close().catch(() => undefined);
    this.watcher = this.open();
    this.listener.onProblem(
      watchFault(
        "the system's limit on file watches is reached, so the files are polled, which is slower",
        "On Linux, raise fs.inotify.max_user_watches and max_user_instances with sysctl.",
      ),
    );
  }
}
