import { createRequire } from "node:module";
import path from "node:path";

interface Manifest {
  readonly version: string;
  readonly devDependencies: Readonly<Record<string, string>>;
}

const require = createRequire(import.meta.url);

/** The folder of the beanscope that is running. */
export const ownFolder = path.dirname(require.resolve("beanscope/package.json"));
export const ownManifest: Manifest = require("beanscope/package.json");
