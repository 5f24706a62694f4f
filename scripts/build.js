// Bundles the library, the command and its child processes into dist/, and writes the declarations.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { createRequire } from "node:module";
import { build } from "esbuild";

fs.rmSync("dist", { recursive: true, force: true });

await build({
  entryPoints: {
    index: "src/index.ts",
    beanscope: "src/cli/main.ts",
    planner: "src/watch/children/planner-main.ts",
    application: "src/watch/children/application-main.ts",
    reaper: "src/watch/children/reaper-main.ts",
    watchdog: "src/watch/children/watchdog-main.ts",
  },
  outdir: "dist",
  chunkNames: "chunks/[name]-[hash]",
  bundle: true,
  splitting: true,
  packages: "external",
  platform: "node",
  format: "esm",
  target: "node20.19",
  logLevel: "warning",
});
fs.chmodSync("dist/beanscope.js", 0o755);

const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
execFileSync(process.execPath, [tsc, "-p", "tsconfig.build.json"], { stdio: "inherit" });
