// Bundles the library, the command and its child processes into dist/, and writes the declarations.
import fs from "node:fs";
import { build } from "esbuild";
import { buildMappers } from "./build-mappers.js";
import { buildParser } from "./build-parser.js";
import { buildPrograms, explorerApart } from "./build-programs.js";
import { fingerprint } from "./fingerprint.js";
import { publicEntries, writeDeclarations, writeEntryFiles } from "./public-entries.js";

fs.rmSync("dist", { recursive: true, force: true });

/** @type {import("esbuild").BuildOptions} */
const shared = {
  outdir: "dist",
  bundle: true,
  external: ["./mappers/index.js"],
  alias: { "ts-morph": "./src/source/late-ts-morph.ts" },
  define: { BUILD_ID: JSON.stringify(fingerprint(["src"])) },
  platform: "node",
  format: "esm",
  target: "node20.19",
  logLevel: "warning",
};

// Whatever runs an application shares its chunks with the library, so that there is one container.
await build({
  ...shared,
  entryPoints: {
    ...publicEntries,
    // Imported by this name from a chunk, in a way that users' bundlers do not follow.
    "chunks/from-source": "src/application/sites/from-source.ts",
    beanscope: "src/cli/main.ts",
    application: "src/watch/children/application-main.ts",
    reaper: "src/watch/children/reaper-main.ts",
    watchdog: "src/watch/children/watchdog-main.ts",
  },
  chunkNames: "chunks/[name]-[hash]",
  splitting: true,
  packages: "external",
  plugins: [explorerApart],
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
await Promise.all([buildPrograms(shared), buildParser()]);
fs.chmodSync("dist/beanscope.js", 0o755);

writeDeclarations();
writeEntryFiles();
await buildMappers();
