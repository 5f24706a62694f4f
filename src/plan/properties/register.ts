// How a @ConfigurationProperties class that is no component becomes a bean.
import { findAll, findAnnotation, textOf, typesOf, writtenAt } from "../../model/annotation.js";
import { builtInId } from "../../model/built-ins.js";
import type { ProjectClass } from "../../model/project-class.js";
import type { NamedType } from "../../model/type.js";
import { mayCarry } from "../../model/usage.js";
import type { Position } from "../../source/position.js";
import type { BeanName } from "../bean-names.js";
import { failedCondition } from "../conditions.js";
import { requireClass } from "../constructible.js";
import { classDraft, constructedClassOf } from "../draft.js";
import { annotationMatcher, type Matcher } from "../filters/filter.js";
import { classTitle } from "../namesakes.js";
import type { Planning } from "../planning.js";
import { readReach } from "../scanning/declared-scans.js";
import { runRegistrarScan } from "../scanning/registrar-scan.js";
import type { RegistrarScan } from "../scanning/scan-kinds.js";

const marked = annotationMatcher({ id: builtInId("ConfigurationProperties") });

/** Registers what the configuration enables and scans for, as its superclasses do. */
export async function registerProperties(planning: Planning, of: ProjectClass): Promise<void> {
  for (const { owner } of planning.model.ancestorsOf(of.type)) {
    for (const { type, at } of enabledBy(owner)) await enable(planning, type, owner, at);
    for (const carried of findAll(owner.annotations, "ConfigurationPropertiesScan")) {
      const at = writtenAt(carried);
      const title = "@ConfigurationPropertiesScan";
      const scan: RegistrarScan = {
        ...readReach(planning, { ...carried.annotation, at }, owner),
        title,
        declaredBy: `${title} on ${classTitle(owner)}`,
        useDefaultFilters: false,
        includeFilters: [{ type: "annotation", at, matchers: [notComponents] }],
        nameOf: propertiesName,
      };
      await runRegistrarScan(planning, scan);
    }
  }
}

export function enabledBy({ annotations }: ProjectClass): { type: NamedType; at: Position }[] {
  return findAll(annotations, "EnableConfigurationProperties").flatMap(({ annotation }) =>
    typesOf(annotation),
  );
}

/** A component is left to the component scans. */
const notComponents: Matcher = {
  subject: marked.subject,
  match: (candidate) =>
    findAnnotation(candidate.annotations, "Component")
      ? { ok: true, value: undefined }
      : marked.match(candidate),
};

/** As in Boot: `mail-shop.MailProperties`. */
function propertiesName({ annotations, name, at }: ProjectClass): BeanName {
  const prefix = textOf(findAnnotation(annotations, "ConfigurationProperties"), "prefix");
  return prefix
    ? { name: `${prefix}-${name}`, how: "after its prefix and its qualified name", at }
    : { name, how: "its qualified name", at };
}

async function enable(
  planning: Planning,
  type: NamedType,
  by: ProjectClass,
  at: Position,
): Promise<void> {
  const { registry, ledger, problems } = planning;
  const of = requireClass(planning, type, { role: "bound to properties", at });
  if (!of) return;
  if (!findAnnotation(of.annotations, "ConfigurationProperties")) {
    return problems.error({
      code: "invalid-annotation",
      message: `@EnableConfigurationProperties names ${classTitle(of)}, which lacks @ConfigurationProperties`,
      at,
      notes: [{ reason: "It is declared here", at: of.at }],
      advice: 'Put @ConfigurationProperties("some.prefix") on it.',
    });
  }
  const origin = `@EnableConfigurationProperties on ${classTitle(by)}`;
  const link = { kind: "class", id: by.id } as const;
  ledger.note(of, { outcome: "passed", reason: `named by ${origin}`, at, link });
  if (registry.all().some((draft) => constructedClassOf(draft) === of)) return;
  const failure = await failedCondition(planning, { kind: "class", of }, "registered");
  if (failure) return ledger.reject(of, failure);
  const { name, how } = propertiesName(of);
  registry.register(classDraft(of, { name, route: "import", origin }), how, at);
}

/** Explains the classes that carry the annotation, and that nothing has asked for. */
export function explainUnregistered(
  { model, ledger }: Planning,
  isBean: (subject: ProjectClass) => boolean,
): void {
  const waiting = model.classes.filter((each) => {
    if (!mayCarry(each, "ConfigurationProperties")) return false;
    const answer = notComponents.match(each);
    return answer.ok && answer.value && !isBean(each) && each.module.role !== "unrelated";
  });
  if (waiting.length === 0) return;
  const enabled = new Set(model.classes.flatMap(enabledBy).map(({ type }) => type.id));
  for (const subject of waiting) {
    const verdict = ledger.rejectionOf(subject)?.verdict ?? "not-scanned";
    if (enabled.has(subject.id) || (verdict !== "not-scanned" && verdict !== "no-filter-matched"))
      continue;
    const reason =
      "@ConfigurationProperties makes no bean by itself: it takes @EnableConfigurationProperties, @ConfigurationPropertiesScan or a stereotype";
    ledger.overrule(subject, {
      verdict,
      summary: "its properties are not enabled",
      deciding: { outcome: "failed", reason, at: subject.at },
    });
  }
}
