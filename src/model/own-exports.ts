import * as ours from "../annotations/index.js";

const key = Symbol.for("beanscope.copies");

/** A library may have been installed with a copy of beanscope of its own. Each adds itself here. */
const copies: object[] = Reflect.get(globalThis, key) ?? [];
Reflect.set(globalThis, key, copies);
copies.push(ours);

/** The name under which beanscope exports an annotation or a class, whatever a minifier calls it. */
export function ownNameOf(value: unknown): string | undefined {
  if (typeof value !== "function") return undefined;
  for (const copy of copies) {
    const name = Object.keys(copy).find((each) => Reflect.get(copy, each) === value);
    if (name !== undefined) return name;
  }
  return undefined;
}

export function isOwnExport(value: unknown, name: string): boolean {
  return copies.some((copy) => Reflect.get(copy, name) === value);
}
