import type { ImportKind } from "../source/modules/conditions.js";
import { Namespace } from "./namespace.js";

export type ModuleState =
  | "new"
  /** Its exports and imports are declared, as are those of all that it imports. */
  | "linked"
  /** Its imports are being evaluated, or its body is on the call stack. */
  | "entered"
  /** It waits for a top-level await, its own or another's. */
  | "waiting"
  | "evaluated"
  | "failed";

/** Anything that can be imported. */
export abstract class Module {
  state: ModuleState = "new";
  error: unknown;
  dependencies: readonly Module[] = [];
  /** A module of the same import cycle that was entered earlier, and so finishes later. */
  cycle: Module | undefined;
  /** Whether Node evaluates it, out of step with us if it has to be waited for. */
  readonly isForeign: boolean = false;
  private readonly namespaces: Partial<Record<ImportKind, Namespace>> = {};

  constructor(readonly id: string) {}

  /** What `require` gives. */
  abstract get exports(): unknown;

  /** Runs the body. Gives a promise only if that has to be waited for. */
  abstract run(): Promise<unknown> | undefined;

  /**
   * Declares exports and imports at once, without running any of the user's code. If it gives a
   * promise, `run` starts late until that has settled.
   */
  link(): Promise<unknown> | undefined {
    return undefined;
  }

  /** What an importer sees. ES modules and CommonJS ones differ on the default import. */
  namespaceFor(importer: ImportKind): Namespace {
    const known = this.namespaces[importer];
    if (known) return known;
    const namespace = (this.namespaces[importer] = new Namespace());
    if (this.state === "evaluated") this.fill(namespace, importer);
    return namespace;
  }

  /** Called when the body has finished. */
  publish(): void {
    if (this.namespaces.import) this.fill(this.namespaces.import, "import");
    if (this.namespaces.require) this.fill(this.namespaces.require, "require");
  }

  protected abstract get hasEsExports(): boolean;

  private fill(namespace: Namespace, importer: ImportKind): void {
    const { exports } = this;
    const wasCompiledFromEs = importer === "require" && Reflect.get(Object(exports), "__esModule");
    namespace.mirror(exports, !this.hasEsExports && !wasCompiledFromEs);
  }
}
