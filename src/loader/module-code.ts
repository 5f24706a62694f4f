// esbuild's CommonJS output starts with a head of its own making: helpers, export getters and every
// import, hoisted. A marker put in front of the user's text ends up right after that head.

import type { CompiledModule, ModuleSource, StaticImport } from "./compiled-module.js";

export const BODY_MARKER = "__beanscope_body__();";
/** The user's own calls are renamed, so that a plain `require` always stands for an `import`. */
export const USER_REQUIRE = "__beanscope_require__";
export const IMPORT_META = "__beanscope_meta__";

/** These copy exports at once, which is too early in a cycle. The loader passes in its own. */
const REPLACED_HELPERS = /^var (__export|__reExport|__toESM|__toCommonJS) =/gm;
const IMPORT = /^((?:var \S+ = (?:__toESM\()?|__reExport\(\S+ )require\()(["'])(.*)\2\)/;
const REQUIRE = new RegExp(`${USER_REQUIRE}\\("([^"]+)"\\)`, "g");
const USE_STRICT = /^\s*(["'])use strict\1;/;

/** The user's text with the marker, on the same lines as before. */
export function withMarker(text: string): string {
  return BODY_MARKER + text.replace(/^#!/, "//");
}

/** Turns esbuild's output into a generator that pauses at the marker. No line or column moves. */
export function assemble(
  source: ModuleSource,
  output: { code: string; maps: string[]; hasTopLevelAwait: boolean },
): CompiledModule {
  const { code, maps, hasTopLevelAwait } = output;
  const marker = code.indexOf(BODY_MARKER);
  const head = code.slice(0, marker).replace(REPLACED_HELPERS, "var __unused =");
  const body = code.slice(marker + BODY_MARKER.length);
  const imports = importsIn(head);
  const hasEsExports = /^module\.exports = __toCommonJS\(/m.test(head);
  const isScript = /\.c?js$/.test(source.path) && !hasEsExports && imports.length === 0;
  const directive = isScript && !USE_STRICT.test(body) ? "" : '"use strict"; ';
  const keyword = hasTopLevelAwait ? "async function*" : "function*";
  return {
    hash: source.hash,
    reads: source.reads,
    // The brackets make V8 compile the function at once, where it would otherwise parse it twice.
    code: `return (${keyword} () { ${directive}${head}yield;${body}})`,
    maps,
    imports,
    requires: [...body.matchAll(REQUIRE)].flatMap((call) => structuredClone(call[1]) ?? []),
    hasEsExports,
    hasTopLevelAwait,
  };
}

function importsIn(head: string): StaticImport[] {
  return head.split("\n").flatMap((text, index) => {
    const [, before, , literal] = IMPORT.exec(text) ?? [];
    if (before === undefined || literal === undefined) return [];
    // A copy, since a slice would keep all of the text alive.
    const specifier = structuredClone(literal.replace(/\\(.)/g, "$1"));
    return { specifier, line: index + 1, column: before.length + 1 };
  });
}
