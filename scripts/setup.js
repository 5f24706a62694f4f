// Installs from the lockfile and builds, each only when its inputs changed since it was last done.
// It runs before anything is installed, so it may import no package.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { fingerprint } from "./fingerprint.js";

process.chdir(path.dirname(import.meta.dirname));

/**
 * @param {{ label: string, command: string, inputs: string[], stamp: string }} step
 * @returns {void}
 */
function runUnlessDone({ label, command, inputs, stamp }) {
  const current = fingerprint(inputs);
  if (fs.existsSync(stamp) && fs.readFileSync(stamp, "utf8") === current) return;
  console.error(label);
  const { status } = spawnSync(command, { shell: true, stdio: ["ignore", 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
  fs.writeFileSync(stamp, current);
}

// As `prepare`, this runs inside an install, whose packages must stay, or inside `npm pack`.
const isInstalled =
  process.argv.includes("--keep-packages") && fs.existsSync("node_modules/typescript");
if (!isInstalled)
  runUnlessDone({
    label: "Installing from the lockfile…",
    // The npm that runs us hands its own flags down.
    command: "npm ci --include=dev --ignore-scripts --no-audit --no-fund --no-global --no-dry-run",
    inputs: ["package-lock.json"],
    stamp: "node_modules/.beanscope-installed",
  });
runUnlessDone({
  label: "Building…",
  command: "node scripts/build.js",
  inputs: [
    "src",
    "components",
    "scripts/build.js",
    "scripts/build-mappers.js",
    "scripts/build-parser.js",
    "scripts/build-programs.js",
    "scripts/public-entries.js",
    "package.json",
    "package-lock.json",
    "tsconfig.json",
    "tsconfig.build.json",
  ],
  stamp: "dist/.built",
});
