import { isTypeScript } from "../source/files.js";

export interface Dependencies {
  readonly sourceRoot?: string;
  readonly inputs: readonly string[];
}

const setting = /(^|\/)(\.gitignore|package\.json|tsconfig\.json)$/;
const possibleInput = /\.(properties|ya?ml|xml|json|jsx|[cm]?js)$/;

/** Which paths are worth a new plan. The planner then finds out whether anything has changed. */
export class Relevance {
  private readonly inputs = new Set<string>();
  private sourceRoot = "";
  private isWide = false;

  /** Gives the inputs that are new. */
  add({ sourceRoot, inputs }: Dependencies): string[] {
    if (sourceRoot !== undefined) {
      this.sourceRoot = sourceRoot;
      this.isWide = false;
    }
    const added = inputs.filter((file) => !this.inputs.has(file));
    for (const file of added) this.inputs.add(file);
    return added;
  }

  /** A planner that failed has not said what it read. Until one does, any likely file counts. */
  widen(): void {
    this.isWide = true;
  }

  ofFile(file: string): boolean {
    if (isTypeScript(file) || setting.test(file) || this.inputs.has(file)) return true;
    return this.isWide && possibleInput.test(file);
  }

  ofFolder(folder: string): boolean {
    const needed = ["src", this.sourceRoot, ...this.inputs];
    return isWithin(folder, this.sourceRoot) || needed.some((each) => isWithin(each, folder));
  }
}

function isWithin(path: string, folder: string): boolean {
  return folder === "" || path === folder || path.startsWith(`${folder}/`);
}
