import path from "node:path";
import { isTypeScript } from "../source/files.js";
import { folderOf, pathBelow } from "../source/modules/module.js";
import type { Dependencies } from "./messages.js";

const setting = /(^|\/)(\.gitignore|package\.json|tsconfig\.json)$/;
const possibleInput = /\.(properties|ya?ml|xml|json|jsx|[cm]?js)$/;

/** Which paths are worth a new plan. The planner then finds out whether anything has changed. */
export class Relevance {
  private readonly inputs = new Set<string>();
  private sourceRoots: readonly string[] = [""];
  /** While the inputs are not all known, any likely file counts. */
  private isComplete = false;

  /** Gives the inputs that are new. */
  learn({ folders, isComplete, inputs = [] }: Partial<Dependencies>): string[] {
    this.sourceRoots =
      folders?.flatMap(({ dir, sourceRoot }) => [sourceRoot, path.posix.join(dir, "src")]) ??
      this.sourceRoots;
    this.isComplete = isComplete ?? this.isComplete;
    const added = inputs.filter((file) => !this.inputs.has(file));
    for (const file of added) this.inputs.add(file);
    return added;
  }

  ofFile(file: string): boolean {
    if (isTypeScript(file) || setting.test(file) || this.inputs.has(file)) return true;
    // An input may be a folder that has been listed, such as a config tree.
    if (this.inputs.has(folderOf(file))) return true;
    return !this.isComplete && possibleInput.test(file);
  }

  ofFolder(folder: string): boolean {
    return (
      this.inputs.has(folderOf(folder)) ||
      this.sourceRoots.some((each) => pathBelow(each, folder) !== undefined) ||
      [...this.sourceRoots, ...this.inputs].some((each) => pathBelow(folder, each) !== undefined)
    );
  }
}
