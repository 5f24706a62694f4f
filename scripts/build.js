// Bundles the library, the command and its child processes into dist/, and writes the declarations.
import fs from "node:fs";
import { build } from "esbuild";
import { buildInk, bundledInk } from "./build-ink.js";
import { buildMappers } from "./build-mappers.js";
import { fingerprint } from "./fingerprint.js";
import { publicEntries, writeDeclarations, writeEntryFiles } from "./public-entries.js";

fs.rmSync("dist", { recursive: true, force: true });

await build({
  entryPoints: {
    ...publicEntries,
    // Imported by this name from a chunk, in a way that users' bundlers do not follow.
    "chunks/from-source": "src/application/sites/from-source.ts",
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
  external: ["./mappers/index.js", bundledInk],
  alias: { "ts-morph": "./src/source/late-ts-morph.ts", ink: bundledInk },
  define: { BUILD_ID: JSON.stringify(fingerprint(["src"])) },
  platform: "node",
  format: "esm",
  target: "node20.19",
  logLevel: "warning",
});
// One wider character, in a comment, makes V8 read all of a user's bundle at two bytes a character.
for (const name of fs.readdirSync("dist/chunks")) {
  const escaped = fs
    .readFileSync(`dist/chunks/${name}`, "utf8")
    .replace(
      /[\u0080-\uffff]/g,
      (wide) => `\\u${wide.charCodeAt(0).toString(16).padStart(4, "0")}`,
    );
  fs.writeFileSync(`dist/chunks/${name}`, escaped);
}
await buildInk();
fs.chmodSync("dist/beanscope.js", 0o755);

writeDeclarations();
writeEntryFiles();
await buildMappers();
