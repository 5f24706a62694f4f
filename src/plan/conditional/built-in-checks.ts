import { allCarried, writtenAt } from "../../model/annotation.js";
import { type BuiltInAnnotation, builtInId } from "../../model/built-ins.js";
import { simpleNameOf } from "../../model/type.js";
import type { Check } from "../conditions.js";
import type { Planning } from "../planning.js";
import type { Guarded, Reply } from "../user-condition.js";
import { annotationsOf } from "./guarded.js";
import { onBean, onMissingBean, onSingleCandidate } from "./on-bean.js";
import { onMissingPackage, onPackage } from "./on-package.js";
import { onProperty } from "./on-property.js";
import { onResource } from "./on-resource.js";
import type { QuestionReader } from "./question.js";

type Kind = Pick<Check, "order" | "isAboutBeans"> & { readonly read: QuestionReader };

/** Packages go before any condition of the user's, whose file may import the missing one. */
const first = Number.MIN_SAFE_INTEGER;

const kinds = new Map<string, Kind>(
  (
    [
      ["ConditionalOnPackage", { read: onPackage, order: first }],
      ["ConditionalOnMissingPackage", { read: onMissingPackage, order: first }],
      ["ConditionalOnResource", { read: onResource, order: first + 1 }],
      ["ConditionalOnProperty", { read: onProperty, order: first + 2 }],
      ["ConditionalOnBean", { read: onBean, isAboutBeans: true }],
      ["ConditionalOnMissingBean", { read: onMissingBean, isAboutBeans: true }],
      ["ConditionalOnSingleCandidate", { read: onSingleCandidate, isAboutBeans: true }],
    ] satisfies [BuiltInAnnotation, Kind][]
  ).map(([name, kind]) => [builtInId(name), kind]),
);

/** The `@ConditionalOn…` annotations that the class or the bean method carries. */
export function builtInChecks(planning: Planning, guarded: Guarded): Check[] {
  return allCarried(annotationsOf(guarded)).flatMap((carried): Check[] => {
    const { annotation } = carried;
    const kind = kinds.get(annotation.type.id);
    if (!kind) return [];
    const name = `@${simpleNameOf(annotation.type)}`;
    const at = writtenAt(carried);
    const question =
      annotation.faults.length > 0 ? undefined : kind.read(planning, annotation, guarded);
    if (typeof question === "object") {
      const title = `${name}(${question.about})`;
      const ask: Check["ask"] = (phase) =>
        question.ask({ title, at, isFinal: phase === "registered" });
      return [{ ...kind, title, at, ask }];
    }

    const ask = (): Reply => {
      if (question)
        planning.problems.error({ code: "invalid-annotation", message: `${name} ${question}`, at });
      return { outcome: "unknown", reason: "it cannot be read", evidence: [] };
    };
    return [{ ...kind, title: name, at, ask }];
  });
}
