// esbuild refuses top-level await in CommonJS. So such a file is first made a plain ES module. Its body
// is then put into an async function, where `await` is nothing special, for a second transform to
// convert the imports. After that the function's heading is taken away again.

import { BODY_MARKER } from "./module-code.js";

export const DEFINE_EXPORTS = "__beanscope_exports__";

const HEADING = "async function __beanscope_async__()";
const IMPORT = /^(?:import|export \*)[^"']*(["']).*\1.*;$/gm;
const EXPORT_CLAUSE = /^export \{\n((?: {2}\S+(?: as .+?)?,?\n)*)\};\n(?![^])/m;
const EXPORT_ITEM = /^ {2}(\S+?)(?: as (.+?))?,?$/gm;

/** Takes esbuild's ES output, with hoisted imports. The user's code keeps its lines and columns. */
export function wrapBody(esModule: string): string {
  const clause = EXPORT_CLAUSE.exec(esModule);
  const code = esModule.slice(0, clause?.index);
  const lastImport = [...code.slice(0, code.indexOf(BODY_MARKER)).matchAll(IMPORT)].at(-1);
  const start = lastImport ? lastImport.index + lastImport[0].length : 0;
  // An export clause cannot name what is declared inside a function.
  const getters = [...(clause?.[1] ?? "").matchAll(EXPORT_ITEM)].map(
    ([, local, exported]) => `${exported ?? local}: () => ${local}`,
  );
  const exports = `${DEFINE_EXPORTS}({ ${getters.join(", ")} }); `;
  const body = code.slice(start).replace(BODY_MARKER, () => exports + BODY_MARKER);
  return `${code.slice(0, start)}${HEADING} {${body}}\nexport {};`;
}

/** Leaves the body as a block. */
export function unwrapBody(commonJs: string): string {
  return commonJs.replace(HEADING, "");
}
