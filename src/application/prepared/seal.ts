// Plans count only for the release that made them, beside the very index that they were made from.
import fs from "node:fs";
import path from "node:path";
import { sha256 } from "../../source/stored/digest.js";
import type { Built } from "../sites/whereabouts.js";
import { PLANS_FILE, release } from "./format.js";

export function sealed(plans: string, index: string): string {
  return `${sealOf(plans, index)}\n${plans}`;
}

/** Gives nothing if there are none that count. The planner can always do without. */
export function plansAt(built: Built): string | undefined {
  if (built.kind === "bundle") {
    const { prepared } = built.bundle;
    return prepared?.release === release() ? prepared.plans : undefined;
  }
  try {
    const text = fs.readFileSync(path.join(path.dirname(built.indexFile), PLANS_FILE), "utf8");
    const plans = text.slice(text.indexOf("\n") + 1);
    return text.startsWith(sealOf(plans, fs.readFileSync(built.indexFile))) ? plans : undefined;
  } catch {
    return undefined;
  }
}

function sealOf(plans: string, index: string | Uint8Array): string {
  const hash = sha256().update(release()).update(plans).update(index);
  return JSON.stringify({ seal: hash.digest("hex") });
}
