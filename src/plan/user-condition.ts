// Asks one of the user's conditions, and keeps track of what it looked at.
import { secretMasker } from "../environment/secret-values.js";
import type { NamedType } from "../model/type.js";
import type { Position } from "../source/position.js";
import { supposed } from "./ahead.js";
import { arrivalOf, departureOf } from "./conditional/comings-and-goings.js";
import { requireClass } from "./constructible.js";
import type { ClassSource, Draft, MethodSource } from "./draft.js";
import { environmentView } from "./extensions/environment-view.js";
import { classMetadata, methodMetadata } from "./extensions/metadata.js";
import { registryView } from "./extensions/registry-view.js";
import { classTitle } from "./namesakes.js";
import type { ConditionAnswer, Note } from "./plan.js";
import type { Planning } from "./planning.js";
import { watchKeys } from "./properties/key-notes.js";
import { listOf } from "./words.js";

/** A class, or a bean method with the name of its bean. */
export type Guarded = ClassSource | (MethodSource & { readonly beanName: string });

export type Reply = Omit<ConditionAnswer, "phase">;

export async function askCondition(
  planning: Planning,
  guarded: Guarded,
  type: NamedType,
  at: Position,
): Promise<Reply> {
  const { extensions, environment } = planning;
  const condition = requireClass(planning, type, { role: "a condition", at });
  if (!condition) return { outcome: "unknown", reason: "it cannot be loaded", evidence: [] };

  if (planning.ahead) return { ...supposed(planning.ahead.matches(condition)), evidence: [] };

  const use = { title: `the condition ${classTitle(condition)}`, at };
  const keys = new Set<string>();
  const seen = new Map<string, Note>();
  const definitions = new Map<string, Draft | undefined>();
  let listed: readonly Draft[] | undefined;
  const view = registryView(planning, use, (name, definedAt) => {
    const reason = `${name} is ${definedAt ? "" : "not "}registered at that point`;
    seen.set(reason, { reason, at: definedAt });
    definitions.set(name, planning.registry.get(name));
  });
  const context = {
    environment: environmentView(environment, (reason, key) => {
      seen.set(reason, { reason });
      if (key !== undefined) keys.add(key);
    }),
    registry: {
      ...view,
      getBeanDefinitionNames(): string[] {
        listed = planning.registry.all();
        const reason = "it listed the definitions registered at that point";
        seen.set(reason, { reason });
        return view.getBeanDefinitionNames();
      },
    },
  };
  const metadata =
    guarded.kind === "class"
      ? classMetadata(planning, guarded.of)
      : methodMetadata(planning, guarded);
  const call = { use, method: "matches", args: [context, metadata] };
  const instance = await extensions.instance(condition, use);
  const repeating = planning.asked?.repeat(condition);
  const answer = extensions.call(
    repeating ? { ok: true, value: repeating } : instance,
    call,
    readMatch,
  );

  const asked = [...seen.values()];
  const ofKeys = watchKeys(planning, keys);
  const completed = (evidence: Note[]): Note[] => {
    planning.hindsight.complete(evidence, () => [
      ...ofKeys(),
      ...(listed ? missingFrom(planning, guarded, listed) : []),
      ...[...definitions].flatMap(([name, found]) => changeOf(planning, guarded, name, found)),
    ]);
    return evidence;
  };
  if (!answer.ok) return { outcome: "unknown", reason: answer.reason, evidence: completed(asked) };
  const { match, reason: stated } = answer.value;
  // With no reason of its own, what it asked about is the reason, and need not be said twice.
  const reason =
    stated === undefined
      ? asked.map((note) => note.reason).join("; ")
      : secretMasker(environment.toData())(stated, keys);
  const evidence = completed(stated === undefined ? asked.filter((note) => note.at) : asked);
  return {
    outcome: match ? "passed" : "failed",
    reason: reason || `matches() returned ${match}`,
    evidence,
  };
}

function readMatch(result: unknown): { match: boolean; reason?: string } {
  if (typeof result === "boolean") return { match: result };
  const { match, reason }: { match?: unknown; reason?: unknown } = Object(result);
  if (typeof match !== "boolean") {
    throw new Error(`matches() returned ${String(result)}, not a boolean or { match, reason }`);
  }
  return { match, reason: reason === undefined ? undefined : String(reason) };
}

/** How the definition of a name has come or gone since the condition asked for it. */
function changeOf(
  { registry }: Planning,
  guarded: Guarded,
  name: string,
  found: Draft | undefined,
): Note[] {
  const draft = found ?? registry.get(name);
  if (!draft || isItsOwn(guarded, draft)) return [];
  return found ? departureOf(registry, found) : [arrivalOf(draft, "only later")];
}

function missingFrom({ registry }: Planning, guarded: Guarded, listed: readonly Draft[]): Note[] {
  const known = new Set(listed.map(({ name }) => name));
  const late = registry.all().filter((each) => !known.has(each.name) && !isItsOwn(guarded, each));
  const names = listOf(late.map(({ name }) => name));
  return late.length > 0
    ? [{ reason: `${names} ${late.length > 1 ? "are" : "is"} registered only later` }]
    : [];
}

function isItsOwn(guarded: Guarded, { source, name }: Draft): boolean {
  return source.of === guarded.of && (guarded.kind === "class" || guarded.beanName === name);
}
