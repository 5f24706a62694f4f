// The build puts this in the place of "ts-morph", which takes longer to load than a whole plan from
// cached facts takes. So no module may use `ts` while it is itself being loaded.
import { createRequire } from "node:module";
import type * as Morph from "ts-morph";

const require = createRequire(import.meta.url);

/** The first use loads the compiler, and puts it in this one's place. */
export let ts = new Proxy({} as typeof Morph.ts, {
  get: (_, name) => Reflect.get((ts = loadCompiler()), name),
});

export const Project = new Proxy(class {}, {
  construct: (_, args) => Reflect.construct((require("ts-morph") as typeof Morph).Project, args),
});

/** The very one that ts-morph uses, without ts-morph's wrappers and its copy of the standard library. */
function loadCompiler(): typeof Morph.ts {
  const common = createRequire(require.resolve("ts-morph")).resolve("@ts-morph/common");
  // Its exports are getters, and the readers of syntax use them millions of times.
  return { ...createRequire(common)("./typescript.js") };
}
