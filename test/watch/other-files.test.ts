import { test } from "vitest";
import { ts } from "../support/plan.js";
import { printing, watched } from "./support.js";

test("a save of a type reaches the metadata of the files that name it", async () => {
  const compilerOptions = { experimentalDecorators: true, emitDecoratorMetadata: true };
  const { prints, save } = watched({
    "tsconfig.json": JSON.stringify({ compilerOptions }),
    "src/kinds.ts": "export type Id = string;",
    "src/note.ts": `Object.assign(Reflect, { metadata: (key: string, type: any) => console.log(key, type.name) });`,
    "src/Main.ts": ts`import "./note.js"; import type { Id } from "./kinds.js";
      @Component() export class Main { @Value("\${id:1}") id!: Id; }`,
  });
  await prints("design:type String");
  save({ "src/kinds.ts": "export type Id = number;" });
  await prints("design:type Number");
});

test("a save of a declaration file reaches the files that use its const enum", async () => {
  const { prints, save } = watched({
    "src/globals.d.ts": "declare const enum Colour { Red = 1 }",
    ...printing('"red is " + Colour.Red'),
  });
  await prints("red is 1");
  save({ "src/globals.d.ts": "declare const enum Colour { Red = 2 }" });
  await prints("red is 2");
});
