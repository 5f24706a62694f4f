// The loader runs in a process of its own, and the test is a debugger on that process's inspector.
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { startNode } from "../support/command.js";
import { installInto } from "../support/install.js";
import { type Files, tempProject } from "../support/project.js";
import type { Options } from "./support.js";

/** Sets a breakpoint on each line that ends in `// stop`, by the source map, as an editor does. */
const debuggerThread = `
  const { SourceMap } = require("node:module");
  const { parentPort } = require("node:worker_threads");
  const { decode } = require("@jridgewell/sourcemap-codec");
  const session = new (require("node:inspector/promises").Session)();
  session.connectToMainThread();
  const scripts = new Map();
  const stops = [];
  session.on("Debugger.scriptParsed", ({ params: { scriptId, url, sourceMapURL } }) => {
    if (!url.endsWith(".ts")) return;
    scripts.set(scriptId, { url, map: JSON.parse(Buffer.from(sourceMapURL.split(",")[1], "base64")) });
  });
  session.on("Debugger.paused", async ({ params: { reason, data, callFrames: [frame] } }) => {
    const { url, map } = scripts.get(data?.scriptId ?? frame.location.scriptId) ?? {};
    if (reason !== "instrumentation") {
      const at = new SourceMap(map).findEntry(frame.location.lineNumber, frame.location.columnNumber);
      const { result } = await session.post("Debugger.evaluateOnCallFrame", { callFrameId: frame.callFrameId, expression: "seen" });
      stops.push([url, at.originalSource, at.originalLine + 1, result.value]);
    } else if (map) {
      const generated = decode(map.mappings).flatMap((each, line) => each.map((it) => [line, it[0], it[2]]));
      for (const [line, text] of map.sourcesContent[0].split("\\n").entries()) {
        if (!text.endsWith("// stop")) continue;
        const [lineNumber, columnNumber] = generated.find((each) => each[2] === line);
        await session.post("Debugger.setBreakpointByUrl", { url, lineNumber, columnNumber });
      }
    }
    await session.post("Debugger.resume");
  });
  parentPort.on("message", () => parentPort.postMessage(stops));
  session.post("Debugger.enable")
    .then(() => session.post("Debugger.setInstrumentationBreakpoint", { instrumentation: "beforeScriptWithSourceMapExecution" }))
    .then(() => parentPort.postMessage("attached"));`;

/** The modules are compiled as a spare compiles them, before the debugger comes. */
async function debug(files: Files, compilerOptions: Options = {}) {
  const root = tempProject({ ...files, "debugger.cjs": debuggerThread });
  installInto(root);
  const contents = `
    import { once } from "node:events";
    import { Worker } from "node:worker_threads";
    import { functionOf } from "../../src/loader/module-function.js";
    import { ModuleLoader } from "../../src/loader/module-loader.js";
    import { mapStackTraces } from "../../src/loader/stack-traces.js";
    import { Transformer } from "../../src/loader/transformer.js";
    const options = ${JSON.stringify(compilerOptions)};
    const setup = { root: process.cwd(), compilerOptionsOf: () => options, resolve() {}, isDebugged: true };
    const transformer = new Transformer();
    await transformer.warm(setup, ["main.ts"]);
    for (const entry of transformer.entries()) functionOf(...entry);
    const thread = new Worker("./debugger.cjs");
    await once(thread, "message");
    const loader = new ModuleLoader(setup, {}, transformer);
    mapStackTraces(loader);
    const { result } = await loader.load("main.ts");
    thread.postMessage("report");
    const [stops] = await once(thread, "message");
    console.log(JSON.stringify({ stops, result }));
    process.exit();`;
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: import.meta.dirname },
    ...{ bundle: true, format: "esm", platform: "node", packages: "external", write: false },
  });
  fs.writeFileSync(path.join(root, "process.mjs"), outputFiles?.[0]?.text ?? "");
  const { stdout, stderr } = await startNode(root, ["process.mjs"]).ended;
  expect(stdout, stderr).not.toBe("");
  const stop = (file: string, line: number, seen: unknown) => {
    const url = pathToFileURL(path.join(root, file)).href;
    return [url, url, line, seen];
  };
  return { ...JSON.parse(stdout), root, stop };
}

test("breakpoints pause at their lines: the first, in a method, and after a top-level await", async () => {
  const { stops, stop } = await debug({
    "my shop/cart.ts": `Object.assign(globalThis, { seen: 0 }); // stop
      interface Item {
        price: number;
      }
      export class Cart {
        total(seen: Item["price"]): number {
          return seen * 2; // stop
        }
      }`,
    "main.ts": `import { Cart } from "./my shop/cart.js";
      type Price = number;

      const seen: Price = await Promise.resolve(7);
      new Cart().total(seen + 1); // stop`,
  });
  expect(stops).toEqual([
    stop("my shop/cart.ts", 1, null),
    stop("main.ts", 5, 7),
    stop("my shop/cart.ts", 7, 8),
  ]);
});

test("breakpoints pause at their lines in a file with decorator metadata", async () => {
  const main = `import "reflect-metadata";
    const Mark: MethodDecorator = () => {};
    class Cart {
      @Mark
      total(seen: number): number {
        return seen; // stop
      }
    }
    await new Cart().total(3);
    export const result = Reflect.getMetadata("design:returntype", Cart.prototype, "total")?.name;`;
  const options = { experimentalDecorators: true, emitDecoratorMetadata: true };
  const { stops, stop, result } = await debug({ "main.ts": main }, options);
  expect([stops, result]).toEqual([[stop("main.ts", 6, 3)], "Number"]);
});

test("stack traces still show the TypeScript", async () => {
  const main = `interface A {}\n\nexport const result: unknown = new Error().stack?.split("\\n")[1];`;
  const { result, root } = await debug({ "main.ts": main });
  expect(result).toContain(`${root}/main.ts:3:32`);
  expect(result).not.toContain("file:");
});
