// The build puts this in the place of "ts-morph", which takes longer to load than a whole plan from
// cached facts takes. So no module may use `ts` while it is itself being loaded.
import { createRequire } from "node:module";
import type * as Morph from "ts-morph";

const require = createRequire(import.meta.url);
const whole = (): typeof Morph => require("ts-morph");

/** The first use loads the parser, and puts it in this one's place. */
export let ts = new Proxy({} as typeof Morph.ts, {
  get: (_, name) => Reflect.get((ts = loadParser()), name),
});

export const Project = new Proxy(class {}, {
  construct: (_, args) => Reflect.construct(whole().Project, args),
});

/** What `scripts/build-parser.js` has kept of ts-morph's compiler, with the whole one behind it. */
function loadParser(): typeof Morph.ts {
  const rest = new Proxy({}, { get: (_, name) => Reflect.get(whole().ts, name) });
  // V8 treats the functions of a prototype as constants, and the readers call them millions of times.
  return Object.create(Object.setPrototypeOf(require("#dist/parser.cjs"), rest));
}
