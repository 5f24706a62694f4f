import fs from "node:fs";
import path from "node:path";
import { applyFix } from "../../fix/apply.js";
import { addJsonMember } from "../../source/edits/json-member.js";
import type { Additions } from "./additions.js";
import { type Existing, placeholderTest } from "./existing.js";

export interface Written {
  readonly created: readonly string[];
  readonly kept: readonly string[];
  /** What was added to package.json. */
  readonly members: Additions["members"];
}

/** Writes what is missing: all of it or, if a write fails, none. */
export function writeMissing(existing: Existing, additions: Additions): Written {
  const { root, manifest: before } = existing;
  let after: Uint8Array = before ?? Buffer.from(newManifest(root));
  const members = additions.members.filter(([keys, value]) => {
    const replaces = existing.hasPlaceholderTest && keys.join(".") === "scripts.test";
    const added = replaces ? withTestScript(after, value) : addJsonMember(after, keys, value);
    after = added ?? after;
    return added !== undefined;
  });
  const files = { ...additions.files, ...(!before && { "package.json": after }) };
  const missing = Object.entries(files).filter(([name]) => !existing.has(name));

  const made: string[] = [];
  try {
    for (const [name, content] of missing) {
      const file = path.join(root, name);
      const folder = fs.mkdirSync(path.dirname(file), { recursive: true });
      if (folder) made.push(folder);
      fs.writeFileSync(file, content, { flag: "wx" });
      made.push(file);
    }
    if (before && members.length > 0)
      applyFix(root, { edits: [{ file: "package.json", before, after }] });
  } catch (error) {
    for (const each of made) fs.rmSync(each, { recursive: true, force: true });
    throw error;
  }
  const created = missing.map(([name]) => name).sort();
  const kept = Object.keys(files).filter((name) => !created.includes(name));
  return { created, kept: kept.sort(), members };
}

/** Nothing if the placeholder is not spelt as npm spells it. */
function withTestScript(manifest: Uint8Array, script: string): Uint8Array | undefined {
  // Latin-1 gives every other byte back as it was.
  const text = Buffer.from(manifest).toString("latin1");
  const member = [...text.matchAll(/("test"\s*:\s*)("(?:\\.|[^"\\])*")/g)].find(
    ([, , value]) => value === JSON.stringify(placeholderTest),
  );
  if (!member) return undefined;
  return Buffer.from(text.replace(member[0], member[1] + JSON.stringify(script)), "latin1");
}

function newManifest(root: string): string {
  const words =
    path
      .basename(root)
      .toLowerCase()
      .match(/[a-z\d]+/g) ?? [];
  const name = words.join("-").replace(/^(beanscope)?$/, "hello");
  return `${JSON.stringify({ name, private: true }, null, 2)}\n`;
}
