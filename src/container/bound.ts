import { peekExport, type ProjectCode } from "../model/project-code.js";
import type { Bound } from "../plan/properties/blueprint.js";

/** Builds what properties were bound to. `initial` is the default, of which the rest is kept. */
export function build(code: ProjectCode, bound: Bound, initial?: unknown): unknown {
  switch (bound.kind) {
    case "value":
      return structuredClone(bound.value);
    case "list": {
      const items = bound.items.map((item) => build(code, item));
      return bound.isSet ? new Set(items) : items;
    }
    case "map": {
      const map = new Map<unknown, unknown>(initial instanceof Map ? initial : []);
      for (const [key, each] of bound.entries) map.set(key, build(code, each, map.get(key)));
      return map;
    }
    case "object":
      return buildObject(code, bound, initial);
  }
}

export function bindField(
  code: ProjectCode,
  target: object,
  name: string,
  bound: Bound | undefined,
): void {
  if (bound) Object.assign(target, { [name]: build(code, bound, Reflect.get(target, name)) });
}

function buildObject(
  code: ProjectCode,
  bound: Bound & { kind: "object" },
  initial: unknown,
): object {
  const target = typeof initial === "object" && initial !== null ? initial : create(code, bound);
  if (!isPlain(target)) {
    for (const [name, each] of bound.fields) bindField(code, target, name, each);
    return target;
  }
  // A plain default may be a shared constant, so it is copied. Any key, even __proto__, is only a name.
  const fields = new Map<string, unknown>(Object.entries(target));
  for (const [name, each] of bound.fields) fields.set(name, build(code, each, fields.get(name)));
  return Object.fromEntries(fields);
}

function create(code: ProjectCode, { of, args }: Bound & { kind: "object" }): object {
  if (!of) return {};
  const constructor = peekExport(code, of);
  if (typeof constructor !== "function")
    throw new Error(`${of.file} does not export ${of.path.join(".")}`);
  return Reflect.construct(
    constructor,
    args.map((each) => each && build(code, each)),
  );
}

function isPlain(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || prototype === Object.prototype;
}
