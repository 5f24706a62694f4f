// The ways in which something can come close to being the bean that a point needs.
import type { ProjectClass } from "../../model/project-class.js";
import { classesWithMembersOf } from "../../model/same-members.js";
import { fits, showType, type Type } from "../../model/type.js";
import { beanTypeOf } from "../bean-type.js";
import { titleOf } from "../draft.js";
import type { Decision, Note } from "../plan.js";
import { withArticle } from "../words.js";
import { typedOf } from "./bean-index.js";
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
      return fits((product ?? { supertypes }).supertypes, type, true);
    })
    .map(({ draft, standing }) => causeFrom(`${titleOf(draft)} would fit, but`, standing.deciding));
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

export function otherArguments({ index }: BeanWiring, type: Type): Cause[] {
  if (type.kind !== "named") return [];
  return index.offers({ ...type, args: [] }).map(({ bean }) => {
    const has = (bean.product ?? bean).supertypes.find(({ id }) => id === type.id) ?? bean.type;
    return [
      {
        reason: `${bean.draft.name} is ${withArticle(showType(has))}, with other type arguments`,
        at: bean.draft.at,
      },
    ];
  });
}

export function tooWide({ registry, model }: BeanWiring, type: Type): Cause[] {
  return registry.all().flatMap((draft) => {
    const { declared, actual } = beanTypeOf(draft, model);
    if (declared === actual || !fits(model.hierarchy.supertypesOf(actual), type)) return [];
    const reason = `${titleOf(draft)} makes ${withArticle(showType(actual))}, but its declared type is only ${showType(declared)}`;
    return [[{ reason, at: draft.at }]];
  });
}

export function sameShape({ model }: BeanWiring, type: Type): Cause[] {
  const says = `does not say "implements ${showType(type)}"`;
  return classesWithMembersOf(model, type).map(({ name, at }) => [
    { reason: `${name} has the right members, but ${says}`, at },
  ]);
}
