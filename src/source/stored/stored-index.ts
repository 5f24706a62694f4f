// How modules and files are stored. See docs/index-format.md before changing a key.
import path from "node:path";
import {
  type Codec,
  checked,
  flag,
  items,
  list,
  object,
  oneOf,
  optional,
  readAt,
  some,
  table,
  text,
} from "./codec.js";
import type {
  CompiledCode,
  Index,
  IndexedFile,
  IndexedModule,
  PackageFile,
  Published,
} from "./index-data.js";
import { record } from "./shapes.js";
import { storedFacts } from "./stored-facts.js";
import { position } from "./stored-syntax.js";

const relativePath = checked(
  "a relative path",
  (json): json is string => typeof json === "string" && !path.win32.isAbsolute(json),
);

/** The codecs below are given the index's module as their `file`, and read paths as the project's. */
const placedPath: Codec<string> = {
  write: (file) => file,
  read: (json, home) => path.posix.join(home, relativePath.read(json, home)).replace(/^\.$/, ""),
};

/** An object whose positions lie in a file that it names itself. */
function inOwnFile<T>(key: string, below: string, codec: (file: string) => Codec<T>): Codec<T> {
  return {
    write: (value) => codec("").write(value),
    read(json, home) {
      const own = readAt(key, placedPath, object.read(json, home)[key], home);
      return codec(path.posix.join(own, below)).read(json, home);
    },
  };
}

function at<T>(file: string, { write, read }: Codec<T>): Codec<T> {
  return { write, read: (json) => read(json, file) };
}

const subpath = ["subpath", text] as const;
const file = ["file", relativePath] as const;

const compiled = record<CompiledCode>({
  rootDir: ["rootDir", relativePath],
  outDir: ["outDir", relativePath],
  entries: ["entries", list(record({ subpath, file }))],
  published: [
    "published",
    list(record<Published>({ file, name: ["name", text], subpath, as: ["as", items(text)] })),
  ],
});

const listedClasses = list(
  record<IndexedModule["autoConfiguration"][number]>({
    text: ["name", text],
    at: ["at", position],
  }),
);

const indexedModule = inOwnFile("dir", "package.json", (manifest) =>
  record<IndexedModule>({
    name: ["name", text],
    dir: ["dir", placedPath],
    sourceRoot: ["sourceRoot", placedPath],
    basePackage: ["basePackage", text],
    exportedPackage: ["exportedPackage", optional(text)],
    neededBy: ["neededBy", optional(placedPath)],
    digest: ["digest", optional(text)],
    autoConfiguration: ["autoConfiguration", at(manifest, listedClasses)],
    compiled: ["compiled", compiled],
  }),
);

const links = table(placedPath);

const indexedFile = inOwnFile("path", "", (own) =>
  record<IndexedFile>({
    path: ["path", placedPath],
    isUnscanned: ["unscanned", flag],
    links: ["links", links],
    facts: ["facts", at(own, storedFacts)],
  }),
);

/** Its path only tells it from the others. Nothing is looked for there. */
const packageFile: Codec<PackageFile> = {
  write: (value) => packageFileAt("").write(value),
  read: (json, home) =>
    packageFileAt(readAt("path", text, object.read(json, home).path, home)).read(json, home),
};

function packageFileAt(own: string): Codec<PackageFile> {
  return record<PackageFile>({
    path: ["path", text],
    links: ["links", table(text)],
    facts: ["facts", at(own, storedFacts)],
  });
}

export const storedIndex = record<Index>({
  kind: ["kind", oneOf("application", "library")],
  folder: ["folder", relativePath],
  digest: ["digest", text],
  modules: ["modules", some(indexedModule)],
  files: ["files", items(indexedFile)],
  packages: ["packages", list(packageFile)],
});
