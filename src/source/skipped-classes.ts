import fs from "node:fs";
import path from "node:path";
import { projectPath, typeScriptBelow } from "./files.js";
import type { SkippedPath } from "./layout.js";
import type { Position } from "./position.js";
import type { Project } from "./project.js";

export interface SkippedClass {
  readonly name: string;
  readonly at: Position;
  /** Completes "it is …". */
  readonly reason: string;
}

/** The classes in files that are never scanned, by name or by file. They are read only when asked about. */
export function findSkippedClasses(project: Project, query: string): SkippedClass[] {
  const { root, layout } = project;
  const simpleName = query.slice(query.lastIndexOf(".") + 1);
  const beside: SkippedPath[] = fs
    .readdirSync(root)
    .filter(
      (name) =>
        layout.sourceRoot !== "" && !/^(\.|node_modules$)/.test(name) && name !== layout.sourceRoot,
    )
    .map((name) => ({ path: name, reason: `outside the source root, ${layout.sourceRoot}` }));

  return [...layout.skipped, ...beside].flatMap(({ path: start, reason }) =>
    typeScriptBelow(path.join(root, start))
      .map((file) => projectPath(root, file))
      .filter((file) => !layout.files.includes(file))
      .flatMap((file) => {
        const isFile = `/${file}`.endsWith(`/${query}`);
        if (!isFile && !Buffer.from(project.read(file) ?? []).includes(simpleName)) return [];
        const classes = project
          .facts(file)
          .declarations.filter(
            ({ kind, name }) => kind === "class" && (isFile || name === simpleName),
          );
        return classes.map(({ name, at }) => ({ name, at, reason }));
      }),
  );
}
