import path from "node:path";
import { createPathsMatcher } from "get-tsconfig";

type Matcher = (specifier: string) => string[];

const matchers = new WeakMap<object, Matcher>();

/** Gives the absolute paths that `paths` and `baseUrl`, absolute themselves, offer for a specifier. */
export function pathsMatcher(compilerOptions: Readonly<Record<string, unknown>>): Matcher {
  let matcher = matchers.get(compilerOptions);
  if (!matcher) matchers.set(compilerOptions, (matcher = create(compilerOptions)));
  return matcher;
}

function create(compilerOptions: Readonly<Record<string, unknown>>): Matcher {
  const tsconfig = { path: path.resolve("/tsconfig.json"), config: { compilerOptions } };
  return createPathsMatcher(tsconfig) ?? (() => []);
}
