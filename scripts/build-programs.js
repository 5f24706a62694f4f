// Node takes longer to find and link some 700 modules than the explorer takes to plan.
/** @import { BuildOptions, Plugin } from "esbuild" */
import fs from "node:fs";
import path from "node:path";
import { build } from "esbuild";

/** @type {Plugin} For the build of the command, which leaves the explorer to this one. */
export const explorerApart = redirect("./explore.js", "src/cli", {
  path: "#dist/explorer.js",
  external: true,
});

const ownFrameOutput = redirect("./output.js", "ink/build", {
  path: path.resolve("components/terminal/frame-output.ts"),
});

/**
 * Writes the explorer and its planner, each with its own copy of what it uses, and the licences of
 * the packages that went into them.
 * @param {BuildOptions} shared
 * @returns {Promise<void>}
 */
export async function buildPrograms(shared) {
  const options = {
    ...shared,
    // The last is for React's dev tools.
    external: [...(shared.external ?? []), "esbuild", "./devtools.js"],
    banner: {
      js: `import { createRequire as ownRequire } from "node:module"; const require = ownRequire(import.meta.url);`,
    },
    metafile: /** @type {const} */ (true),
  };
  const results = await Promise.all([
    build({ ...options, entryPoints: { planner: "src/watch/children/planner-main.ts" } }),
    build({
      ...options,
      entryPoints: { explorer: "src/cli/explore.ts" },
      splitting: true,
      chunkNames: "explorer/[name]-[hash]",
      define: {
        ...shared.define,
        // React's development build is slow and leaks.
        "process.env.NODE_ENV": '"production"',
        "process.env.DEV": '"false"',
        // Yoga would load Node's whole HTTP client, to fetch its WebAssembly from a data: URL.
        fetch: "undefined",
      },
      plugins: [ownFrameOutput],
    }),
  ]);
  // The planner looks for it beside itself, if code that it loads calls `createContext`.
  fs.writeFileSync("dist/from-source.js", 'export * from "./chunks/from-source.js";\n');
  const folders = results
    .flatMap(({ metafile }) => Object.keys(metafile.inputs))
    .flatMap((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []);
  fs.writeFileSync("dist/licenses.txt", [...new Set(folders)].sort().map(licenceIn).join("\n\n"));
}

/**
 * @param {string} specifier
 * @param {string} folder How the path of the importer's folder ends.
 * @param {import("esbuild").OnResolveResult} target
 * @returns {Plugin}
 */
function redirect(specifier, folder, target) {
  return {
    name: `redirect ${specifier}`,
    setup: ({ onResolve }) =>
      onResolve({ filter: new RegExp(`^${specifier}$`) }, ({ importer }) =>
        path.dirname(importer).endsWith(path.normalize(folder)) ? target : undefined,
      ),
  };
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
