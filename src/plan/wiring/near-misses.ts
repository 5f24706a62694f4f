// The ways in which something can come close to being the bean that a point needs.
import { mentionsPackage } from "../../model/package-types.js";
import type { ProjectClass } from "../../model/project-class.js";
import { shapeTest } from "../../model/same-members.js";
import {
  fits,
  idsIn,
  qualifiedTypeName,
  showType,
  simpleNameOf,
  type Type,
} from "../../model/type.js";
import { beanTypeOf } from "../bean-type.js";
import { titleOf } from "../draft.js";
import type { Decision, Note } from "../plan.js";
import { withArticle } from "../words.js";
import { typedOf } from "./bean-index.js";
import { forgottenBeanMethods } from "./forgotten-methods.js";
import type { BeanWiring, Request } from "./wiring.js";

/** One near miss: what it is, then the evidence. */
export type Cause = Note[];

export function causeFrom(lead: string, { reason, at, evidence = [] }: Decision): Cause {
  return [
    { reason: `${lead} ${reason}`, at: evidence.some((note) => note.at === at) ? undefined : at },
    ...evidence,
  ];
}

export function notBeans({ settled }: BeanWiring, classes: readonly ProjectClass[]): Cause[] {
  const concrete = classes.filter(({ facts }) => !facts.isAbstract);
  return (concrete.length > 0 ? concrete : classes).flatMap((each) => {
    const standing = settled.get(each);
    const is = standing?.verdict === "excluded" ? " it is" : "";
    return standing ? [causeFrom(`${each.name} would fit, but${is}`, standing.deciding)] : [];
  });
}

/** Git-ignored files are searched for an implementation. Others count only if the type itself is in one. */
export function inIgnoredFiles({ model, settled }: BeanWiring, type: Type): Cause[] {
  const { skipped } = model.sources.layout;
  const ignored = skipped.flatMap(({ files = [] }) =>
    files.flatMap((file) => model.classesIn(file)),
  );
  return [...new Set([model.classOf(type), ...ignored])].flatMap((each) => {
    if (!each || settled.has(each) || !fits(model.hierarchy.supertypesOf(each.type), type, true))
      return [];
    const why =
      skipped.find(({ path }) => `${each.at.file}/`.startsWith(`${path}/`))?.reason ??
      "outside the source root";
    return [
      [
        {
          reason: `${each.name} would fit, but its file is never scanned: it is ${why}`,
          at: each.at,
        },
      ],
    ];
  });
}

export function droppedMethods({ registry, model }: BeanWiring, type: Type): Cause[] {
  return registry.droppedMethods
    .filter(({ draft }) => {
      const { supertypes, product } = typedOf(model, draft);
      return model.packages.fits((product ?? { supertypes }).supertypes, type, true);
    })
    .map(({ draft, standing }) => causeFrom(`${titleOf(draft)} would fit, but`, standing.deciding));
}

export function unmarkedMethods({ model }: BeanWiring, type: Type): Cause[] {
  return forgottenBeanMethods(model, type).map(({ of, method: { name, at }, declared }) => [
    {
      reason: `${of.simpleName}.${name}() returns ${withArticle(showType(declared))}, but has no @Bean`,
      at,
    },
  ]);
}

export function otherQualifiers({ index }: BeanWiring, { type, qualifier }: Request): Cause[] {
  return index.offers(type, true).map(({ bean: { draft } }) => {
    const why = !draft.isCandidate
      ? "is not an autowire candidate"
      : qualifier === undefined
        ? "is the very bean that asks"
        : `is neither named nor qualified "${qualifier}"`;
    return [{ reason: `${draft.name} has the type, but ${why}`, at: draft.at }];
  });
}

export function otherArguments({ model, registry }: BeanWiring, type: Type): Cause[] {
  const { packages } = model;
  const declared = packages.declared(type);
  const ids = idsIn(declared);
  // A package's alias may stand for several types with arguments.
  const hasArguments =
    declared.kind === "named"
      ? declared.args.length > 0 && !declared.isOpaque
      : declared.kind === "intersection" && type.kind === "named";
  if (!hasArguments) return [];
  return registry.all().flatMap((draft) => {
    const { product, ...own } = typedOf(model, draft);
    const { supertypes, type: whole } = product ?? own;
    const all = mentionsPackage(type) ? packages.widened(supertypes) : supertypes;
    if (!ids.every((id) => all.some((each) => each.id === id))) return [];
    const same = [...supertypes, ...all].find(
      ({ id }) => idsIn(type).includes(id) || id === ids[0],
    );
    const has = declared.kind === "named" && same ? same : whole;
    const how =
      has.kind === "named" && has.isReadonly ? "that is readonly" : "with other type arguments";
    return [[{ reason: `${draft.name} is ${withArticle(showType(has))}, ${how}`, at: draft.at }]];
  });
}

/** Beans whose type reads the same, or is called the same, and is declared elsewhere. */
export function namesakes({ model, registry }: BeanWiring, type: Type): Cause[] {
  if (type.kind !== "named") return [];
  const expanded = (each: Type): string => showType(each, simpleNameOf);
  const wanted = expanded(type);
  return registry.all().flatMap((draft) => {
    const other = typedOf(model, draft).supertypes.find((each) => expanded(each) === wanted);
    if (!other) return [];
    const what =
      qualifiedTypeName(other) === qualifiedTypeName(type)
        ? `${expanded(other)} too, but from another declaration`
        : `${qualifiedTypeName(other)}, which is not ${qualifiedTypeName(type)}`;
    return [[{ reason: `${draft.name} has the type ${what}`, at: draft.at }]];
  });
}

export function tooWide({ registry, model }: BeanWiring, type: Type): Cause[] {
  return registry.all().flatMap((draft) => {
    const { declared, actual } = beanTypeOf(draft, model);
    if (declared === actual || !model.packages.fits(model.hierarchy.supertypesOf(actual), type))
      return [];
    const reason = `${titleOf(draft)} makes ${withArticle(showType(actual))}, but its declared type is only ${showType(declared)}`;
    return [[{ reason, at: draft.at }]];
  });
}

export function sameShape({ model, registry }: BeanWiring, type: Type): Cause[] {
  const hasShape = shapeTest(model, type);
  const shown = showType(type);
  const classes = model.classes
    .filter((each) => hasShape(each.type))
    .map(({ name, at }) => ({
      reason: `${name} has the right members, but does not say "implements ${shown}"`,
      at,
    }));
  const beans = registry.all().flatMap((draft) => {
    const { declared } = beanTypeOf(draft, model);
    if (model.classOf(declared) || !hasShape(declared)) return [];
    const reason = `${titleOf(draft)} gives ${withArticle(showType(declared))}, which has the right members, but is not declared to be ${withArticle(shown)}`;
    return [{ reason, at: draft.at }];
  });
  return [...beans, ...classes].map((note) => [note]);
}
