import type { Project } from "../../source/project.js";
import { projectPath } from "../../source/files.js";
import { decodeText } from "../../source/decode.js";
import { keepsDecorators } from "../../source/raw-decorators.js";
import { outputOf } from "../../source/stored/compiled-file.js";
import { optionsForBuilding } from "../../source/stored/describe-build.js";
import type { Index } from "../../source/stored/index-data.js";

/** A compiled file that still has its decorators. Node's own error for it names no cause. */
export function fileWithRawDecorators(project: Project, index: Index): string | undefined {
  const { root, layout } = project;
  // The options alone do not tell: the default target depends on TypeScript's version.
  if (!keepsDecorators(optionsForBuilding(root) ?? layout.modules[0].compilerOptions))
    return undefined;
  return index.files
    .flatMap(({ path }) => outputOf(root, index.modules[0].compiled, path) ?? [])
    .map((absolute) => projectPath(root, absolute))
    .find((file) =>
      /^(export (default )?)?@[\w(]/m.test(decodeText(project.read(file) ?? new Uint8Array())),
    );
}
