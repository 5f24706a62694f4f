// An @Order that nothing is sorted by.
import type { Annotation } from "../../model/annotation.js";
import type { Model } from "../../model/model.js";
import { perClass } from "../../model/per-class.js";
import type { ProjectClass } from "../../model/project-class.js";
import { isGlobal, simpleNameOf, type Type } from "../../model/type.js";
import { isMarked } from "../auto-configuration/list.js";
import { firstArgumentOf, hasRole } from "../bean-type.js";
import { isPlainClass } from "../configuration/plain-class.js";
import { type Draft, titleOf } from "../draft.js";
import type { Planning } from "../planning.js";
import type { Finding } from "../problems.js";
import type { Needs } from "../wiring/needs.js";
import { hasAny, isOfApplication, isOwn, mayReadXml, writtenAmong } from "./written.js";

const sortedRoles = [
  ...(["BeanPostProcessor", "BeanFactoryPostProcessor", "ApplicationListener"] as const),
  ...(["ApplicationRunner", "CommandLineRunner", "Condition", "DeferredImportSelector"] as const),
];

export function warnOfUnusedOrders(planning: Planning, needs: Needs): void {
  const { model, registry, problems } = planning;
  for (const subject of model.classes) {
    if (!subject.usage.annotations.has("Order") || !isOwn(subject)) continue;
    const findings = onPlainMethods(subject);
    if (findings.length > 0 && !mayReadXml(planning))
      findings.forEach((each) => problems.warning(each));
  }

  let elements: Type[] | undefined;
  // Every class counts, since the one that takes the array may be a bean under another profile.
  const isInArray = (draft: Draft): boolean => {
    const { supertypes = [], product } = needs.find(draft.name) ?? {};
    const types = [...supertypes, ...(product?.supertypes ?? [])];
    elements ??= model.classes.flatMap((each) => arrayElementsIn(model, each));
    return elements.some((element) => model.packages.fits(types, element, true));
  };
  for (const draft of registry.all()) {
    if (draft.order === undefined || !isOfApplication(draft.source.of)) continue;
    const [order] = writtenAmong(draft.annotations, ["Order"]);
    if (!order || isInArray(draft) || mayBeSortedOtherwise(planning, draft)) continue;
    const why =
      "no array is injected with it, and it is no runner, ApplicationListener or post-processor";
    problems.warning(unusedOrder(draft.source.of, order, titleOf(draft), why, adviceOn(draft)));
  }
}

function onPlainMethods(subject: ProjectClass): Finding[] {
  const why = "it is neither a bean method nor a listener";
  return subject.methods
    .filter((method) => !hasAny(method, "Bean", "EventListener"))
    .flatMap(({ name, annotations }) =>
      writtenAmong(annotations, ["Order"]).map((order) =>
        unusedOrder(subject, order, `${name}()`, why, "Remove it."),
      ),
    );
}

function mayBeSortedOtherwise({ model, scans }: Planning, draft: Draft): boolean {
  const { source, route } = draft;
  if (sortedRoles.some((role) => hasRole(draft, model, role))) return true;
  // The beans of an auto-configuration are for applications that are not in sight.
  if (source.kind === "method")
    return hasAny(source.method, "EventListener") || source.of.module.autoConfiguration.length > 0;
  // A subclass takes the order of its superclass.
  const { id } = source.of;
  const extendsIt = (other: ProjectClass): boolean =>
    other.usage.inherits && other.id !== id && other.supertypes.some((type) => type.id === id);
  if (model.classes.some(extendsIt)) return true;
  // The configurations that no other one leads to are parsed by their order.
  const mayBeRoot =
    route === "scan" ? scans.some(({ scan }) => !scan.declaringClass) : route !== "import";
  return mayBeRoot && !isPlainClass(source.of);
}

/** The `T` of each `T[]` in a place that can be injected. */
const arrayElementsIn = perClass((model: Model, subject): Type[] => {
  const within = (type: Type): Type[] => {
    if ("members" in type) return type.members.flatMap(within);
    if (type.kind !== "named") return [];
    return isGlobal(type, "Array") ? [firstArgumentOf(type)] : type.args.flatMap(within);
  };
  return model
    .ancestorsOf(subject.type)
    .flatMap(({ owner, bindings }) =>
      [
        ...(owner.constructorParameters ?? []),
        ...owner.fields.filter(({ annotations }) => annotations.length > 0),
        ...owner.methods
          .filter(({ annotations, isStatic }) => annotations.length > 0 || isStatic)
          .flatMap(({ parameters }) => parameters),
      ].flatMap(({ type }) => within(model.types.resolve(type, owner.scope, bindings))),
    );
});

function adviceOn({ source }: Draft): string {
  const { of } = source;
  if (source.kind === "class" && isMarked(of))
    return "Auto-configurations go by @AutoConfigureOrder, before and after.";
  if (source.kind === "class" && of.usage.annotations.has("EventListener"))
    return "Put it on the @EventListener method.";
  if (source.kind === "class" && of.usage.annotations.has("Bean"))
    return "Put it on the bean methods. To have one configuration registered before another, @Import it there.";
  return "It sorts arrays, and neither sets nor maps. @DependsOn has one bean made before another, and @Primary chooses among several.";
}

export function unusedOrder(
  { id }: ProjectClass,
  { type, at }: Annotation,
  element: string,
  why: string,
  advice: string,
): Finding {
  const message = `@${simpleNameOf(type)} on ${element} orders nothing: ${why}`;
  return { code: "unused-order", message, at, advice, link: { kind: "class", id } };
}
