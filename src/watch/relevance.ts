import { isTypeScript } from "../source/files.js";
import type { Dependencies } from "./messages.js";

const setting = /(^|\/)(\.gitignore|package\.json|tsconfig\.json)$/;
const possibleInput = /\.(properties|ya?ml|xml|json|jsx|[cm]?js)$/;

/** Which paths are worth a new plan. The planner then finds out whether anything has changed. */
export class Relevance {
  private readonly inputs = new Set<string>();
  private sourceRoot = "";
  /** While the inputs are not all known, any likely file counts. */
  private isComplete = false;

  /** Gives the inputs that are new. */
  learn({ sourceRoot, isComplete, inputs = [] }: Partial<Dependencies>): string[] {
    this.sourceRoot = sourceRoot ?? this.sourceRoot;
    this.isComplete = isComplete ?? this.isComplete;
    const added = inputs.filter((file) => !this.inputs.has(file));
    for (const file of added) this.inputs.add(file);
    return added;
  }

  ofFile(file: string): boolean {
    if (isTypeScript(file) || setting.test(file) || this.inputs.has(file)) return true;
    return !this.isComplete && possibleInput.test(file);
  }

  ofFolder(folder: string): boolean {
    const needed = ["src", this.sourceRoot, ...this.inputs];
    return isWithin(folder, this.sourceRoot) || needed.some((each) => isWithin(each, folder));
  }
}

function isWithin(path: string, folder: string): boolean {
  return folder === "" || path === folder || path.startsWith(`${folder}/`);
}
