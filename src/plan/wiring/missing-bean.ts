import { findAnnotation } from "../../model/annotation.js";
import type { ProjectClass } from "../../model/project-class.js";
import { isGlobal, showType, type Type, typeKey } from "../../model/type.js";
import { fileAndLine } from "../../source/position.js";
import { isFaultAt } from "../consequences.js";
import { titleOf } from "../draft.js";
import { typeTitle } from "../namesakes.js";
import type { Problem } from "../plan.js";
import type { Finding } from "../problems.js";
import { withArticle } from "../words.js";
import {
  type Cause,
  droppedMethods,
  inIgnoredFiles,
  namesakes,
  notBeans,
  otherArguments,
  otherQualifiers,
  sameShape,
  tooWide,
  unmarkedMethods,
} from "./near-misses.js";
import type { BeanWiring, Choice, Request } from "./wiring.js";

const mostShown = 3;

export function reportMissing(wiring: BeanWiring, request: Request): Choice {
  const { type, qualifier, at } = request;
  const wanted =
    withArticle(typeTitle(wiring.model, type)) +
    (qualifier === undefined ? "" : ` qualified "${qualifier}"`);
  const message = `${titleOf(wiring.draft)} needs ${wanted}, and there is no such bean`;
  const classes = wiring.outsiders.fitting(type);
  if (!classes.some((each) => wiring.conflicted.has(each))) {
    // What has the right type is a likelier cause than what only comes close to it.
    const ofTheType = causesOf(wiring, request, classes);
    const all = ofTheType.length > 0 ? ofTheType : closeTo(wiring, type);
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
        follows: originsOf(wiring, request, classes, all),
      },
      request,
    );
  }
  return { injection: { kind: "unresolved", message }, reason: "no bean fits" };
}

function causesOf(wiring: BeanWiring, request: Request, classes: readonly ProjectClass[]): Cause[] {
  const { type } = request;
  const methods = [...droppedMethods(wiring, type), ...unmarkedMethods(wiring, type)];
  const wide = tooWide(wiring, type);
  return [
    ...otherQualifiers(wiring, request),
    ...methods,
    ...wide,
    // Only a few are shown, and a component is likelier to be meant than a plain class.
    ...notBeans(wiring, [
      ...classes.filter(isOwnBean),
      ...(methods.length > 0 ? [] : classes.filter((each) => !isOwnBean(each))),
    ]),
    ...inIgnoredFiles(wiring, type),
  ];
}

function closeTo(wiring: BeanWiring, type: Type): Cause[] {
  const sameName = namesakes(wiring, type);
  const close = sameName.length > 0 ? sameName : otherArguments(wiring, type);
  const isNew = ([note]: Cause): boolean => !close.some(([known]) => known?.at === note?.at);
  return [...close, ...sameShape(wiring, type).filter(isNew)];
}

/** An error in what would have been the bean, or else a bean method whose type nobody knows. */
function originsOf(
  { draft }: BeanWiring,
  { name, qualifier, type }: Request,
  classes: readonly ProjectClass[],
  causes: readonly Cause[],
): Finding["follows"] {
  const isAbout = isFaultAt(causes.flat());
  const untyped =
    (isLikely: (bean: string) => boolean) =>
    ({ code, link }: Problem): boolean =>
      code === "untyped-bean-method" &&
      link?.kind === "bean" &&
      link.name !== draft.name &&
      isLikely(link.name);
  const named = untyped((bean) => bean === (qualifier ?? name));
  // A class that is meant to be a bean has its own reason for not being one.
  if (causes.length > 0 && (classes.length === 0 || classes.some(isOwnBean)))
    return [isAbout, named];
  const shown = showType(type).toLowerCase();
  return [
    isAbout,
    named,
    untyped((bean) => shown.includes(bean.toLowerCase())),
    untyped(() => true),
  ];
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
  if (isGlobal(type, "string", "number", "boolean", "bigint"))
    return `For a setting, write Value<${shown}, "\${some.key}">.`;
  const symbol = type.kind === "named" ? model.types.symbolOf(type.id) : undefined;
  const canBeImplemented = symbol?.declarations.some(
    (each) =>
      each.kind === "class" ||
      each.kind === "interface" ||
      (each.kind === "alias" && each.type.kind === "opaque" && each.type.shape !== undefined),
  );
  if (canBeImplemented)
    return `No class of the project implements ${shown}. Write one, or a @Bean method that returns one.`;
  if (type.kind === "named" && type.id.startsWith("./"))
    return `The import of ${shown} leads to no declaration. Check its path and its name.`;
  return `${shown} is not a class of the project, so only a @Bean method can provide one.`;
}
