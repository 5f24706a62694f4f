// Flattens a file, its nested <beans> and its imports into what they declare, in order.
import { limits, showLimit } from "../../source/limits.js";
import type { Position } from "../../source/position.js";
import type { Named } from "../draft.js";
import type { Standing } from "../ledger.js";
import type { Planning } from "../planning.js";
import { Problems } from "../problems.js";
import { readResources, type Resource } from "../resources.js";
import { type Defaults, defaultsOf } from "./defaults.js";
import { attributeOf, type Element } from "./element.js";
import { reportDuplicateNames } from "./names.js";
import { addPlaceholderFiles } from "./placeholders.js";
import { askProfile, type Guard } from "./profile.js";
import { validate } from "./validate.js";

/** A `<bean>`, an `<alias>` or a scan, with what surrounds it. */
export interface Statement {
  readonly element: Element;
  readonly defaults: Defaults;
  /** The profiles around it that hold, the outermost first. */
  readonly passed: readonly Guard[];
  /** Present if a profile around it does not hold. */
  readonly skipped?: Standing;
}

interface Surroundings extends Omit<Statement, "element"> {
  /** The files being read, the outermost first. */
  readonly files: readonly string[];
  /** Counted apart, so that what a failed profile holds cannot use up what the rest needs. */
  readonly spent: Record<"active" | "skipped", Spent>;
}

/** Files that each import the next one twice multiply quickly, so the total is bounded. */
interface Spent {
  files: number;
  bytes: number;
}

/** Also adds the property files, so that they are there before the first bean is read. */
export function readStatements(planning: Planning, location: Named): Promise<Statement[]> {
  const spent = { active: { files: 0, bytes: 0 }, skipped: { files: 0, bytes: 0 } };
  return readLocation(planning, location, { defaults: {}, passed: [], files: [], spent });
}

async function readLocation(
  planning: Planning,
  location: Named,
  around: Surroundings,
): Promise<Statement[]> {
  const statements: Statement[][] = [];
  for (const resource of isExhausted(spentIn(around)) ? [] : readResources(planning, location))
    statements.push(await readFile(planning, resource, location.at, around));
  return statements.flat();
}

async function readFile(
  planning: Planning,
  { file, bytes }: Resource,
  at: Position,
  around: Surroundings,
): Promise<Statement[]> {
  const { problems } = planning;
  const { files } = around;
  const spent = spentIn(around);
  if (files.includes(file)) {
    const circle = [...files.slice(files.indexOf(file)), file].join(" → ");
    problems.error({ code: "circular-import", message: `${file} imports itself: ${circle}`, at });
    return [];
  }

  const { parseDocument } = await import("./parse.js");
  const parsed = parseDocument(file, bytes);
  if ("fault" in parsed) {
    problems.error(parsed.fault);
    return [];
  }
  spent.files += 1;
  spent.bytes += bytes.length;
  if (isExhausted(spent)) {
    const message = `${files[0]} imports more than ${showLimit("xmlImports")} files or ${showLimit("xmlImportedBytes")}, counting repeats`;
    problems.error({ code: "xml-limit", message, at });
    return [];
  }
  const root = validate(problems, parsed.root);
  const inFile = { ...around, defaults: {}, files: [...files, file] };
  return root ? readBeans(planning, root, inFile) : [];
}

function spentIn({ spent, skipped }: Surroundings): Spent {
  return spent[skipped ? "skipped" : "active"];
}

function isExhausted({ files, bytes }: Spent): boolean {
  return files > limits.xmlImports || bytes > limits.xmlImportedBytes;
}

async function readBeans(
  outside: Planning,
  beans: Element,
  outer: Surroundings,
): Promise<Statement[]> {
  const guard = outer.skipped ? undefined : askProfile(outside, beans);
  const around = { ...guarded(outer, guard), defaults: defaultsOf(beans, outer.defaults) };
  // What a failed profile holds is read only to explain its absence, so its faults are no problem.
  const planning = around.skipped ? { ...outside, problems: new Problems() } : outside;
  reportDuplicateNames(planning.problems, beans);

  const statements: Statement[][] = [];
  for (const element of beans.children) {
    const resource = attributeOf(element, "resource");
    if (resource) statements.push(await readLocation(planning, resource, around));
    else if (element.name === "beans") statements.push(await readBeans(planning, element, around));
    else if (element.name !== "context:property-placeholder")
      statements.push([{ ...around, element }]);
    else if (!around.skipped) addPlaceholderFiles(planning, element);
  }
  return statements.flat();
}

function guarded(around: Surroundings, guard: Guard | undefined): Surroundings {
  if (!guard) return around;
  const { title, decision: deciding } = guard;
  if (deciding.outcome === "passed") return { ...around, passed: [...around.passed, guard] };
  const summary = `condition failed: ${title}`;
  return { ...around, skipped: { verdict: "condition-failed", summary, deciding } };
}
