import { findAnnotation } from "../../model/annotation.js";
import type { ProjectClass } from "../../model/project-class.js";
import { showType, type Type, typeKey } from "../../model/type.js";
import { fileAndLine } from "../../source/position.js";
import { titleOf } from "../draft.js";
import { withArticle } from "../words.js";
import {
  type Cause,
  droppedMethods,
  inIgnoredFiles,
  notBeans,
  otherArguments,
  otherQualifiers,
  sameShape,
  tooWide,
} from "./near-misses.js";
import type { BeanWiring, Choice, Request } from "./wiring.js";

const mostShown = 3;

export function reportMissing(wiring: BeanWiring, request: Request): Choice {
  const { type, qualifier, at } = request;
  const wanted =
    withArticle(showType(type)) + (qualifier === undefined ? "" : ` qualified "${qualifier}"`);
  const message = `${titleOf(wiring.draft)} needs ${wanted}, and there is no such bean`;
  const classes = wiring.outsiders.fitting(type);
  if (!classes.some((each) => wiring.conflicted.has(each))) {
    const all = causesOf(wiring, request, classes);
    const more =
      all.length > mostShown ? [{ reason: `And ${all.length - mostShown} more like these` }] : [];
    const notes = [...all.slice(0, mostShown).flat(), ...more];
    const advice = all.length === 0 ? adviceOn(wiring, type) : undefined;
    wiring.report(
      {
        code: "missing-bean",
        message,
        at,
        notes,
        advice,
        cause: causeKey(wiring, request, classes),
      },
      request,
    );
  }
  return { injection: { kind: "unresolved", message }, reason: "no bean fits" };
}

/** What has the right type is a likelier cause than what only comes close to it. */
function causesOf(wiring: BeanWiring, request: Request, classes: readonly ProjectClass[]): Cause[] {
  const { type } = request;
  const methods = droppedMethods(wiring, type);
  const wide = tooWide(wiring, type);
  const ofTheType = [
    ...otherQualifiers(wiring, request),
    ...methods,
    ...wide,
    ...notBeans(wiring, methods.length > 0 ? classes.filter(isOwnBean) : classes),
    ...inIgnoredFiles(wiring, type),
  ];
  return ofTheType.length > 0
    ? ofTheType
    : [...otherArguments(wiring, type), ...sameShape(wiring, type)];
}

/** Meant to be a bean by itself, and so not explained by a bean method that would have made it. */
function isOwnBean({ annotations }: ProjectClass): boolean {
  return findAnnotation(annotations, "Component") !== undefined;
}

/** Points share a cause if they ask for the same, or if one decision kept out all that they could get. */
function causeKey(
  { settled }: BeanWiring,
  { type, qualifier }: Request,
  classes: readonly ProjectClass[],
): string {
  const decisions = classes.flatMap((each) =>
    each.facts.isAbstract ? [] : (settled.get(each)?.deciding ?? []),
  );
  const [only, other] = new Set(
    decisions.map(({ reason, at }) => `${fileAndLine(at)}:${at.column} ${reason}`),
  );
  return only !== undefined && other === undefined && qualifier === undefined
    ? only
    : `${typeKey(type)} ${qualifier}`;
}

function adviceOn({ model }: BeanWiring, type: Type): string {
  const shown = showType(type);
  if (/^(string|number|boolean|bigint)$/.test(shown))
    return `For a setting, write Value<${shown}, "\${some.key}">.`;
  if (type.kind === "named" && model.types.symbolOf(type.id))
    return `No class of the project implements ${shown}. Write one, or a @Bean method that returns one.`;
  if (type.kind === "named" && type.id.startsWith("./"))
    return `The import of ${shown} leads to no declaration. Check its path and its name.`;
  return `${shown} is not a class of the project, so only a @Bean method can provide one.`;
}
