import type { Sources } from "../../model/linker.js";
import type { Index } from "../../source/stored/index-data.js";
import { declaresValues, importsOf, modelOfFiles, startersIn } from "../evaluated-files.js";
import type { AnnotatedClass, CodeMap, Outline } from "./outline.js";

export function outlineOf({ folder, digest, modules, files }: Index, sources: Sources): Outline {
  const paths = files.map(({ path }) => path);
  return { folder, digest, modules, paths, starters: startersIn(sources), map: codeMapOf(sources) };
}

export function codeMapOf(sources: Sources): CodeMap {
  return {
    get scanned() {
      return sources.layout.files;
    },
    importsOf: (file) => importsOf(sources, file),
    awaits: (file) => sources.facts(file).awaits === true,
    declaresValues: (file) => declaresValues(sources, file),
    annotatedIn: (file) => annotatedIn(sources, file),
  };
}

function annotatedIn(sources: Sources, file: string): AnnotatedClass[] {
  return modelOfFiles(sources, [file])
    .classes.filter(
      ({ facts, annotations }) =>
        !facts.isLocal && annotations.some(({ type }) => type.origin !== "foreign"),
    )
    .map(({ simpleName, exportRef, facts, methods }) => ({
      simpleName,
      exportPath: exportRef?.path ?? [],
      methods: methods
        .filter(({ name, isStatic }) => !facts.isAbstract && !isStatic && !/^[#[]/.test(name))
        .map(({ name }) => name),
    }));
}
