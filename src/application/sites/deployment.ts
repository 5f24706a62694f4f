import type { Origin } from "../origin.js";
import { deployedBundle } from "./from-bundle.js";
import { deployedFiles } from "./from-index.js";
import type { ImportedCode } from "./imported-code.js";
import type { Outline } from "./outline.js";
import type { Site } from "./site.js";
import type { Built } from "./whereabouts.js";

/** A built application's code and other files, as they lie now. */
export interface Deployment extends Pick<Site, "callers" | "lacksEntry"> {
  readonly root: string;
  readonly code: ImportedCode;
  readonly read: (file: string) => Uint8Array | undefined;
}

export function deploymentOf(built: Built, outline: Outline, origin: Origin): Deployment {
  return built.kind === "bundle"
    ? deployedBundle(built, outline, origin)
    : deployedFiles(built, outline, origin);
}
