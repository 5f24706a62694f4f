// Says what came nearest to a bean that is missing, from the decisions recorded on each.
import { declarationOf } from "../../model/linker.js";
import type { ProjectClass } from "../../model/project-class.js";
import { fits, showType, type Type } from "../../model/type.js";
import { beanTypeOf } from "../bean-type.js";
import { titleOf } from "../draft.js";
import type { Decision, Note } from "../plan.js";
import { withArticle } from "../words.js";
import { typedOf } from "./bean-index.js";
import type { BeanWiring, Choice, Request } from "./wiring.js";

const mostShown = 3;

export function reportMissing(wiring: BeanWiring, request: Request): Choice {
  const { type, qualifier, at } = request;
  const wanted =
    withArticle(showType(type)) + (qualifier === undefined ? "" : ` qualified "${qualifier}"`);
  const message = `${titleOf(wiring.draft)} needs ${wanted}, and there is no such bean`;
  const classes = wiring.outsiders.fitting(type);
  if (!classes.some((each) => wiring.conflicted.has(each))) {
    const methods = droppedMethods(wiring, type);
    const causes = [
      ...otherQualifiers(wiring, request),
      ...methods,
      ...(methods.length > 0 ? [] : notBeans(wiring, classes)),
    ];
    const all =
      causes.length > 0
        ? causes
        : [...otherArguments(wiring, type), ...tooWide(wiring, type), ...sameShape(wiring, type)];
    const more =
      all.length > mostShown ? [{ reason: `And ${all.length - mostShown} more like these` }] : [];
    const notes = [...all.slice(0, mostShown).flat(), ...more];
    wiring.report(
      {
        code: "missing-bean",
        message,
        at,
        notes,
        advice: all.length === 0 ? adviceOn(wiring, type) : undefined,
      },
      request,
    );
  }
  return { injection: { kind: "unresolved", message }, reason: "no bean fits" };
}

/** One near miss: what it is, then the evidence. */
type Cause = Note[];

export function causeFrom(lead: string, { reason, at, evidence = [] }: Decision): Cause {
  return [
    { reason: `${lead} ${reason}`, at: evidence.some((note) => note.at === at) ? undefined : at },
    ...evidence,
  ];
}

function notBeans({ settled }: BeanWiring, classes: readonly ProjectClass[]): Cause[] {
  const concrete = classes.filter(({ facts }) => !facts.isAbstract);
  return (concrete.length > 0 ? concrete : classes).flatMap((each) => {
    const standing = settled.get(each);
    const is = standing?.verdict === "excluded" ? " it is" : "";
    return standing ? [causeFrom(`${each.name} would fit, but${is}`, standing.deciding)] : [];
  });
}

function droppedMethods({ registry, model }: BeanWiring, type: Type): Cause[] {
  return registry.droppedMethods
    .filter(({ draft }) => {
      const { supertypes, product } = typedOf(model, draft);
      return fits((product ?? { supertypes }).supertypes, type, true);
    })
    .map(({ draft, standing }) => causeFrom(`${titleOf(draft)} would fit, but`, standing.deciding));
}

function otherQualifiers({ index }: BeanWiring, { type, qualifier }: Request): Cause[] {
  return index.offers(type, true).map(({ bean: { draft } }) => {
    const why = !draft.isCandidate
      ? "is not an autowire candidate"
      : qualifier === undefined
        ? "is the very bean that asks"
        : `is neither named nor qualified "${qualifier}"`;
    return [{ reason: `${draft.name} has the type, but ${why}`, at: draft.at }];
  });
}

function otherArguments({ index }: BeanWiring, type: Type): Cause[] {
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

function tooWide({ registry, model }: BeanWiring, type: Type): Cause[] {
  return registry.all().flatMap((draft) => {
    const { declared, actual } = beanTypeOf(draft, model);
    if (declared === actual || !fits(model.types.supertypesOf(actual), type)) return [];
    const reason = `${titleOf(draft)} makes ${withArticle(showType(actual))}, but its declared type is only ${showType(declared)}`;
    return [[{ reason, at: draft.at }]];
  });
}

function sameShape({ model }: BeanWiring, type: Type): Cause[] {
  const members = model.types.supertypesOf(type).flatMap(({ id }) => {
    const symbol = model.types.symbolOf(id);
    return (symbol && declarationOf(symbol, "interface")?.memberNames) ?? [];
  });
  if (members.length === 0) return [];
  return model.classes.flatMap((each) => {
    const own = model
      .ancestorsOf(each.type)
      .flatMap(({ owner }) => [...owner.fields, ...owner.methods].map(({ name }) => name));
    const reason = `${each.name} has the right members, but does not say "implements ${showType(type)}"`;
    return members.every((name) => own.includes(name)) ? [[{ reason, at: each.at }]] : [];
  });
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
