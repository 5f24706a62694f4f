import { expect, test } from "vitest";
import { emitNeedsOf } from "../../src/source/emit/excerpts.js";
import { writeFiles } from "../support/project.js";
import { typedProject } from "./like-tsc.js";

const declarations = {
  "src/globals.d.ts": `declare const enum Colour { Red = 1, Blue = Red << 2 }
    declare namespace Paper { const enum Size { A4 = "a4" } }
    declare module "virtual" { export const enum Mode { Fast = "fast" } }`,
  "types/more.d.ts": `export {}; declare global { const enum Outside { Far = 9 } }`,
  "src/levels.d.ts": `export const enum Level { Low = 3, High }`,
  "src/own.ts": `export declare const enum Declared { One = 1 } export const enum Real { Two = 2 }`,
  "src/barrel.ts": `export * from "sorter";`,
  "node_modules/sorter/package.json": `{ "exports": { "types": "./types/index.d.ts", "default": "./index.js" } }`,
  "node_modules/sorter/index.js": `exports.sort = (order) => "sorted " + order;`,
  "node_modules/sorter/types/index.d.ts": `export * from "./order"; export declare function sort(order: string): string;`,
  "node_modules/sorter/types/order.d.ts": `export declare const enum Order { Up = "up", Down = "down" }`,
  "node_modules/old/package.json": `{ "main": "main.js" }`,
  "node_modules/old/main.js": `module.exports = { version: 7 };`,
  "node_modules/old/main.d.ts": `declare namespace old { const version: number; const enum Kind { Old = 5 } } export = old;`,
};

const uses = {
  ambient: `export const value = [Colour.Blue, Colour["Red"], Paper.Size.A4, Outside.Far];`,
  ambientModule: `import { Mode } from "virtual"; export const value = Mode.Fast;`,
  imported: `import { Level } from "./levels.js"; export const value = Level.High.toFixed(1);`,
  declared: `import { Declared, Real } from "./own.js"; export const value = [Declared.One, Real.Two];`,
  local: `declare const enum Here { Now = 6 } export const value = Here.Now;`,
  packaged: `import { Order as By, sort } from "sorter"; export const value = sort(By.Down);`,
  namespaced: `import * as sorter from "sorter"; export const value = sorter.Order.Up;`,
  passedOn: `import { Order } from "./barrel.js"; export const value = Order.Up;`,
  assigned: `import old from "old"; export const value = [old.Kind.Old, old.version];`,
};

test("a const enum that is only declared has the values that tsc gives it", async () => {
  const names = Object.keys(uses);
  const { byLoader, byTsc } = typedProject({
    ...declarations,
    ...Object.fromEntries(Object.entries(uses).map(([name, text]) => [`src/${name}.ts`, text])),
    "src/main.ts": `${names.map((it) => `import { value as ${it} } from "./${it}.js";`).join("")}
      export const result = { ${names.join()} };`,
  });
  const ours = await byLoader();
  expect(ours).toEqual(await byTsc());
  expect(ours).toMatchObject({ ambient: [4, 1, "a4", 9], packaged: "sorted down" });
});

test("a declaration that is added or edited later gives its values", async () => {
  const { root, byLoader } = typedProject({
    "src/levels.d.ts": `export const enum Level { Low = 1 }`,
    "src/main.ts": `import { Level } from "./levels.js"; export const result = [Level.Low, Colour.Red];`,
  });
  await expect(byLoader()).rejects.toThrow("Colour is not defined");
  writeFiles(root, { "src/globals.d.ts": `declare const enum Colour { Red = 2 }` });
  expect(await byLoader()).toEqual([1, 2]);
  writeFiles(root, { "src/levels.d.ts": `export const enum Level { Low = 3 }` });
  expect(await byLoader()).toEqual([3, 2]);
});

test("a file that is named after what it exports does not send its importers to the parser", () => {
  const followed = (use) => {
    const specifiers = [];
    const find = (specifier) => (specifiers.push(specifier), {});
    const text = `import { Level } from "./Level.js";\n${use}`;
    emitNeedsOf({ file: "/app/main.ts", text, hasMetadata: false, ambient: [], find });
    return specifiers;
  };
  expect(followed("Level.describe();")).toEqual([]);
  expect(followed("console.log(Level.High);")).toEqual(["./Level.js"]);
});
