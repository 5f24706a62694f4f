// What a file's transform takes from other files: their types, and the values of their const enums.
import { hash } from "node:crypto";
import path from "node:path";
import { type AmbientFile, ambientAmong } from "../source/emit/ambient.js";
import { emitNeedsOf } from "../source/emit/excerpts.js";
import { findDeclarations } from "../source/emit/find-declarations.js";
import { type FindDeclarations, textOrNothing } from "../source/emit/name-search.js";
import { isTypeScript, projectPath } from "../source/files.js";
import type { CompiledModule, ModuleSource } from "./compiled-module.js";
import { fileStamp } from "./file-stamp.js";
import type { LoaderSetup } from "./setup.js";

const ambients = new WeakMap<LoaderSetup, { files: AmbientFile[]; hash: string }>();

/** The project's ambient declarations as this setup first saw them, and a hash of them all. */
export function ambientOf(setup: LoaderSetup): { files: AmbientFile[]; hash: string } {
  let found = ambients.get(setup);
  if (!found) {
    const files = ambientAmong(setup.declarationFiles?.() ?? []);
    const whole = files.map(({ file, text }) => file + text).join("\0");
    ambients.set(setup, (found = { files, hash: whole && hash("sha1", whole) }));
  }
  return found;
}

/** Completes a source with the excerpts that tsc needs for it, if it needs tsc. */
export function withOtherFiles<Source extends ModuleSource>(
  setup: LoaderSetup,
  source: Source,
): Source {
  const { path: file, text, compilerOptions } = source;
  if (!isTypeScript(file)) return source;
  const hasMetadata = emitsMetadata(compilerOptions);
  const [ambient, find] = [ambientOf(setup).files, finder(setup)];
  const { excerpts, reads } = emitNeedsOf({ file, text, hasMetadata, ambient, find });
  if (!excerpts && reads.length === 0) return source;
  const files = reads.map(([read, content]) => [read, hash("sha1", content)] as const);
  return {
    ...source,
    excerpts,
    hash: hash("sha256", source.hash + JSON.stringify(excerpts)).slice(0, 32),
    reads: { ownHash: source.hash, files },
  };
}

export function emitsMetadata(options: Readonly<Record<string, unknown>>): boolean {
  return options.emitDecoratorMetadata === true && options.experimentalDecorators === true;
}

/** Whether the other files that a module was made from are as they were. */
export function areReadsCurrent({ reads }: CompiledModule): boolean {
  return reads?.files.every(([file, known]) => contentHashOf(file) === known) ?? true;
}

function finder(setup: LoaderSetup): FindDeclarations {
  const { root, libraries } = setup;
  return (specifier, from) => {
    const importer = projectPath(root, from);
    const isInstalled = importer.split("/").includes("node_modules");
    const own = isInstalled ? undefined : setup.resolve(specifier, importer);
    // The sources of a library need not be there.
    if (own === undefined || libraries?.isIndexed(own)) return findDeclarations(specifier, from);
    return { file: path.resolve(root, own) };
  };
}

const contentHashes = new Map<string, { stamp: string | undefined; hash: string }>();

function contentHashOf(file: string): string {
  const stamp = fileStamp(file);
  let known = contentHashes.get(file);
  if (!stamp || known?.stamp !== stamp)
    contentHashes.set(file, (known = { stamp, hash: hash("sha1", textOrNothing(file)) }));
  return known.hash;
}
