// A before, an after or an @AutoConfigureOrder that does not concern two listed auto-configurations.
import type { Annotation } from "../../model/annotation.js";
import type { ProjectClass } from "../../model/project-class.js";
import { autoConfigurationsOf, suggestClass } from "../auto-configuration/list.js";
import { type NamedClass, namedBy, Precedence } from "../auto-configuration/precedence.js";
import { namedImports } from "../configuration/imports.js";
import { constructedClassOf } from "../draft.js";
import { classTitle } from "../namesakes.js";
import type { Planning } from "../planning.js";
import type { Finding } from "../problems.js";
import { unusedOrder } from "./orders.js";
import { isOwn, usesAny, writtenAmong } from "./written.js";

const marks = ["AutoConfigureBefore", "AutoConfigureAfter", "AutoConfigureOrder"] as const;
const ordering = [...marks, "AutoConfiguration"] as const;

export function warnOfUnusedPrecedence(planning: Planning): void {
  const { model, registry, problems } = planning;
  const subjects = model.classes.filter((each) => usesAny(each, ordering) && isOwn(each));
  if (subjects.length === 0) return;
  const listed = [...autoConfigurationsOf(model).listed.keys()];
  const precedence = new Precedence(model, listed);
  const beans = new Set(registry.all().map(constructedClassOf));

  for (const subject of subjects) {
    if (listed.includes(subject)) {
      for (const side of ["before", "after"] as const) {
        for (const named of namedBy(model, subject, side)) {
          if (named.other && (listed.includes(named.other) || precedence.passesOn(named.other)))
            continue;
          const finding = namesNoAutoConfiguration(subject, side, named, listed);
          if (finding) problems.warning(finding);
        }
      }
    } else if (beans.has(subject) && !precedence.passesOn(subject)) {
      for (const each of orderingOn(subject)) {
        const why = "no package.json lists it as an auto-configuration";
        const advice =
          "List it under beanscope.autoConfiguration, and keep scans and imports from taking it.";
        problems.warning(unusedOrder(subject, each, subject.simpleName, why, advice));
      }
    }
  }
}

function orderingOn({ annotations }: ProjectClass): Annotation[] {
  return [
    ...writtenAmong(annotations, marks),
    ...writtenAmong(annotations, ["AutoConfiguration"]).filter(({ attributes }) =>
      [...attributes.keys()].some((key) => key !== "name"),
    ),
  ];
}

/** A name of no class may be that of a library that is not installed, unless it is nearly a listed one. */
function namesNoAutoConfiguration(
  subject: ProjectClass,
  side: "before" | "after",
  { other, name, at }: NamedClass,
  listed: readonly ProjectClass[],
): Finding | undefined {
  const finding = (why: string, advice: string): Finding => ({
    code: "unused-order",
    message: `${classTitle(subject)} is not put ${side} ${other?.simpleName ?? name}: ${why}`,
    at,
    advice,
    link: { kind: "class", id: subject.id },
  });
  const others = listed.filter((each) => each !== subject);
  if (!other) {
    const suggestion = suggestClass(name, others);
    return suggestion ? finding("there is no such class", suggestion) : undefined;
  }
  if (other.module.role === "unrelated") return undefined;
  const importer = others.find(({ annotations }) =>
    namedImports(annotations).some(({ type }) => type.id === other.id),
  );
  return finding(
    "that is not a listed auto-configuration",
    importer
      ? `Name ${classTitle(importer)}, which imports it.`
      : "Name a listed one. What the application scans and imports always comes before them all.",
  );
}
