import { builtInId } from "../../model/built-ins.js";
import type { ProjectClass } from "../../model/project-class.js";
import { type BeanName, defaultName } from "../bean-names.js";
import { requireClass } from "../constructible.js";
import { classDraft, constructedClassOf, definedClassOf, type Draft } from "../draft.js";
import { classMetadata } from "../extensions/metadata.js";
import { registryView } from "../extensions/registry-view.js";
import { classTitle, qualifiedTitle } from "../namesakes.js";
import type { Planning } from "../planning.js";
import { withScanScopes } from "../scopes/scan-scopes.js";
import { isRegistrarScan } from "./scan-kinds.js";
import type { Scan } from "./scan.js";

/** Names and registers a class that a scan took. Gives nothing if the name is in use already. */
export async function registerScanned(
  planning: Planning,
  scan: Scan,
  subject: ProjectClass,
): Promise<string | undefined> {
  const { registry } = planning;
  const { name, how, at } = await nameFor(planning, scan, subject);
  const origin = `${isRegistrarScan(scan) ? "the" : "a scan by"} ${scan.declaredBy}`;
  const identity = { name, route: "scan", origin } as const;
  const made = isRegistrarScan(scan) ? scan.factoryFor?.(subject, identity) : undefined;
  if (made && !made.ok) {
    const reason = `what ${scan.declaredBy} makes of it is unknown, since ${made.reason}`;
    const deciding = { outcome: "unknown", reason, at: scan.at } as const;
    planning.ledger.overrule(subject, {
      verdict: "abstract",
      summary: "its factory failed",
      deciding,
    });
    return undefined;
  }
  const declared = made?.value ?? classDraft(subject, identity, scan.lazyInit);
  const draft = await withScanScopes(planning, scan.scopes, subject, declared);
  const existing = registry.get(name);
  if (!existing) {
    registry.register(draft, how, at);
    return name;
  }
  const holder = definedClassOf(existing);
  if (holder === subject) {
    planning.ledger.note(subject, {
      outcome: "noted",
      reason: `already registered as ${name}`,
      at,
    });
    if (made && constructedClassOf(existing)) warnOfPlainBean(planning, scan, subject, existing);
  } else if (holder && existing.route === "scan") reportConflict(planning, draft, subject, holder);
  else
    registry.recordOverride(
      draft,
      existing,
      "A scan never replaces a definition that was stated outright",
    );
  return undefined;
}

async function nameFor(planning: Planning, scan: Scan, subject: ProjectClass): Promise<BeanName> {
  const { nameGenerator } = scan;
  if (isRegistrarScan(scan) && scan.nameOf) return scan.nameOf(subject);
  if (!nameGenerator) return defaultName(subject);
  const { type, at } = nameGenerator;
  if (type.id === builtInId("FullyQualifiedBeanNameGenerator")) {
    return { name: subject.name, how: "by FullyQualifiedBeanNameGenerator", at };
  }
  const generator = requireClass(planning, type, { role: "a name generator", at });
  if (!generator) return defaultName(subject);

  const use = { title: `the name generator ${classTitle(generator)}`, at };
  const args = [classMetadata(planning, subject), registryView(planning, use)];
  const instance = await planning.extensions.instance(generator, use);
  const answer = planning.extensions.call(
    instance,
    { use, method: "generateBeanName", args },
    (name) => {
      if (typeof name === "string" && name !== "") return name;
      throw new Error(
        `generateBeanName() returned ${JSON.stringify(name)} for ${subject.name}, not a name`,
      );
    },
  );
  // The qualified name stands in, since it cannot cause a conflict that may not exist.
  return answer.ok
    ? { name: answer.value, how: `by ${use.title}`, at }
    : { name: subject.name, how: `a stand-in for what ${use.title} would give`, at };
}

/** Such as a mapper that is not abstract and has a stereotype: its methods would not be generated. */
function warnOfPlainBean(
  { problems }: Planning,
  { declaredBy }: Scan,
  subject: ProjectClass,
  { origin }: Draft,
): void {
  problems.warning({
    code: "overlapping-scans",
    message: `${declaredBy} cannot make ${classTitle(subject)}, since ${origin} has made a plain bean of it`,
    at: subject.at,
    advice: "Make the class abstract, or take off its stereotype.",
    link: { kind: "class", id: subject.id },
  });
}

function reportConflict(
  planning: Planning,
  { name }: Draft,
  subject: ProjectClass,
  holder: ProjectClass,
): void {
  const link = { kind: "class", id: holder.id } as const;
  const reason = `its bean name, ${name}, is taken by ${qualifiedTitle(holder)}`;
  planning.conflicted.add(subject);
  planning.ledger.reject(subject, {
    verdict: "overridden",
    summary: `name conflict: ${name}`,
    deciding: { outcome: "failed", reason, at: holder.at, link },
  });
  const acrossModules = {
    reason: `The modules ${holder.module.name} and ${subject.module.name} share one set of bean names, and a name holds neither module nor package`,
  };
  planning.problems.error({
    code: "name-conflict",
    message: `${qualifiedTitle(holder)} and ${qualifiedTitle(subject)} would both be the bean ${name}`,
    at: subject.at,
    notes: [
      { reason: `${qualifiedTitle(holder)} was scanned first`, at: holder.at },
      ...(holder.module === subject.module ? [] : [acrossModules]),
    ],
    advice:
      'Name one of them, as in @Service("otherName"), or give the scan nameGenerator: FullyQualifiedBeanNameGenerator.',
    link: { kind: "class", id: subject.id },
  });
}
