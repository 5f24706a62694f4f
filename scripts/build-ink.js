// Ink is some 600 modules, which Node takes longer to find and link than the explorer takes to plan.
import fs from "node:fs";
import path from "node:path";
import { build } from "esbuild";

export const bundledInk = "#dist/ink.js";

/**
 * Writes Ink and what only it uses as one file, with the licences of all that went into it.
 * @returns {Promise<void>}
 */
export async function buildInk() {
  const { metafile } = await build({
    stdin: { contents: `export * from "ink";`, resolveDir: "." },
    outfile: "dist/ink.js",
    bundle: true,
    // The explorer uses the first two itself. The last is for React's dev tools.
    external: ["react", "string-width", "./devtools.js"],
    // Yoga would load Node's whole HTTP client, to fetch its WebAssembly from a data: URL.
    define: {
      "process.env.NODE_ENV": '"production"',
      "process.env.DEV": '"false"',
      fetch: "undefined",
    },
    banner: {
      js: `import { createRequire } from "node:module"; const require = createRequire(import.meta.url);`,
    },
    platform: "node",
    format: "esm",
    target: "node20.19",
    metafile: true,
    logLevel: "warning",
  });
  const folders = Object.keys(metafile.inputs).flatMap(
    (file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? [],
  );
  fs.writeFileSync("dist/ink.licenses.txt", [...new Set(folders)].map(licenceIn).join("\n\n"));
}

/** @type {(folder: string) => string} */
function licenceIn(folder) {
  const manifest = fs.readFileSync(path.join(folder, "package.json"), "utf8");
  const { name, version, license } = JSON.parse(manifest);
  const texts = fs
    .readdirSync(folder)
    .filter((file) => /^licen[cs]e/i.test(file))
    .map((file) => fs.readFileSync(path.join(folder, file), "utf8").trim());
  return [`# ${name} ${version} (${license})`, ...texts].join("\n\n");
}
