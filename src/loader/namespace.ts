type Getter = () => unknown;

/**
 * What `import * as name` gives. It exists before its module runs and gains names as they become
 * known, so it can be handed out in the middle of a cycle.
 */
export class Namespace {
  readonly object: object = Object.create(null, {
    [Symbol.toStringTag]: { value: "Module" },
    __esModule: { value: true },
  }) as object;

  private readonly getters = new Map<string, Getter>();
  /** Those that `export *` from this one. */
  private readonly barrels: Namespace[] = [];

  /** The first definition of a name stands, so a module defines its own before any `export *`. */
  define(name: string, get: Getter): void {
    if (name === "__esModule") return;
    const reached: Namespace[] = [this];
    for (const namespace of reached) {
      if (namespace.getters.has(name)) continue;
      namespace.getters.set(name, get);
      Object.defineProperty(namespace.object, name, { get, enumerable: true });
      if (name !== "default") for (const barrel of namespace.barrels) reached.push(barrel);
    }
  }

  exportAllFrom(source: Namespace): void {
    source.barrels.push(this);
    for (const [name, get] of source.getters) if (name !== "default") this.define(name, get);
  }

  /** Shows the members of something that was evaluated elsewhere, or as CommonJS. */
  mirror(exports: unknown, defaultIsWhole: boolean): void {
    if (defaultIsWhole) this.define("default", () => exports);
    if (Object(exports) !== exports) return;
    const holder = exports as object;
    for (const name of Object.keys(holder)) this.define(name, () => Reflect.get(holder, name));
    // Members that are inherited, not enumerable or added later can still be imported by name.
    const rest = new Proxy({}, { get: (_, name) => Reflect.get(holder, name) as unknown });
    Object.setPrototypeOf(this.object, rest);
  }
}
