import type { Position } from "../source/position.js";
import type { AnnotationType } from "./annotation.js";
import { Linker } from "./linker.js";
import type { Model } from "./model.js";

/** What the scanned files declare that may serve as an annotation. */
export function annotationTypesIn(model: Model, at: Position): AnnotationType[] {
  const linker = new Linker(model.sources);
  return model.sources.layout.files
    .flatMap((file) => [...linker.symbolsOf(file).values()])
    .filter(({ declarations }) =>
      declarations.some(({ kind }) => /^(variable|function)$/.test(kind)),
    )
    .flatMap((symbol) => model.annotationNamed(model.types.named(symbol).name, at) ?? []);
}
