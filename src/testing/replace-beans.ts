import type { Model } from "../model/model.js";
import { fits, type NamedType, qualifiedTypeName, showType, type Type } from "../model/type.js";
import { defaultName } from "../plan/bean-names.js";
import { beanTypeOf, orderOfBean, productTypeOf } from "../plan/bean-type.js";
import { type Draft, draftOf, type MethodSource } from "../plan/draft.js";
import { didYouMean } from "../plan/near-spellings.js";
import type { Planning } from "../plan/planning.js";
import { listOf } from "../plan/words.js";
import type { Position } from "../source/position.js";
import { replacementsFile } from "./test-sources.js";

/** What a replacement is for: a bean's name or a type. */
export interface Target {
  readonly wanted: string | Type;
  readonly at: Position;
}

/** The instance for each target is the export of `replacementsFile` that its place in the list names. */
export function replaceBeans(planning: Planning, targets: readonly Target[]): void {
  const { registry, model, problems } = planning;
  const found = targets.map((target) => ({ ...target, old: beanFor(planning, target) }));
  for (const [place, { wanted, at, old }] of found.entries()) {
    const type = old ? (productTypeOf(old, model) ?? beanTypeOf(old, model).declared) : wanted;
    if (typeof type === "string") continue;
    if (old && registry.get(old.name) !== old) {
      const message = `the test replaces ${old.name} twice`;
      problems.error({ code: "name-conflict", message, at, advice: "Leave one of them out." });
    }
    const name = old?.name ?? nameFor(planning, type);
    const source = sourceFor(model, type, place);
    const draft = draftOf({
      name,
      at,
      route: "registry",
      origin: "the test",
      source,
      annotations: [],
    });
    const { primary, qualifiers, isCandidate } = old ?? draft;
    registry.register({
      ...draft,
      primary,
      qualifiers,
      isCandidate,
      order: old && orderOfBean(old, model),
    });
  }
}

function beanFor(
  { registry, model, problems }: Planning,
  { wanted, at }: Target,
): Draft | undefined {
  if (typeof wanted === "string") {
    const named = registry.get(registry.canonical(wanted));
    if (named) return named;
    const names = registry.all().map(({ name }) => name);
    problems.error({
      code: "missing-bean",
      message: `the test replaces ${wanted}, and no bean has that name`,
      at,
      advice: didYouMean(wanted, names) ?? "To add a bean, give replace() its class or interface.",
    });
    return undefined;
  }
  const fittingBy = (test: (provided: readonly NamedType[]) => boolean): Draft[] =>
    registry.all().filter((draft) => {
      const { declared, actual } = beanTypeOf(draft, model);
      const product = productTypeOf(draft, model);
      const types = product ? [product] : [declared, actual];
      return types.some((type) => test(model.hierarchy.supertypesOf(type)));
    });
  const byName = fittingBy((each) => fits(each, wanted));
  const fitting =
    byName.length > 0 ? byName : fittingBy((each) => model.packages.fits(each, wanted));
  const [chosen, rival] = fitting.length > 1 ? fitting.filter(({ primary }) => primary) : fitting;
  if (fitting.length > 1 && (!chosen || rival)) {
    problems.error({
      code: "ambiguous-bean",
      message: `the test replaces ${showType(wanted)}, which could be ${listOf(
        fitting.map(({ name }) => name),
        "or",
      )}`,
      at,
      advice: "Give replace() the name of one.",
    });
  }
  return chosen ?? fitting[0];
}

/** The name that a scan would give, unless that is taken. */
function nameFor({ model, registry }: Planning, type: Type): string {
  const subject = model.classOf(type);
  const name = subject && defaultName(subject).name;
  return name && !registry.get(registry.canonical(name)) ? name : qualifiedTypeName(type);
}

function sourceFor(model: Model, givenAs: Type, place: number): MethodSource {
  const [owner] = model.classesIn(replacementsFile);
  const method = owner?.methods[0];
  if (!method) throw new Error(`${replacementsFile} declares a method`);
  const of = { ...owner, exportRef: { file: replacementsFile, path: [String(place)] } };
  return { kind: "method", method, declaredIn: { owner, bindings: new Map() }, of, givenAs };
}
