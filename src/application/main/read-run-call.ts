// The arguments of the main file's `run`, as far as they are constants.
import { type Property, propertyAt } from "../../environment/property.js";
import type { Constant } from "../../model/annotation.js";
import { invalid } from "../../model/constant-operations.js";
import type { Links } from "../../model/links.js";
import type { UnknownSetting } from "../../plan/main-file.js";
import { didYouMean } from "../../plan/near-spellings.js";
import type { StartStep } from "../../source/facts.js";
import type { Fault } from "../../source/fault.js";
import { type Position, startOf } from "../../source/position.js";
import { contextOptions } from "../known-options.js";
import { propertiesIn } from "../options.js";
import type { Main } from "./find-main.js";

export interface WrittenCall {
  readonly at: Position;
  entries?: string[];
  packages: string[];
  profiles: string[];
  readonly properties: Property[];
  readonly unknowns: UnknownSetting[];
  readonly faults: Fault[];
}

type RunStep = StartStep & { kind: "run" };
type Kind = UnknownSetting["kind"];

export function readRunCall({ file, steps }: Main, links: Links): WrittenCall {
  const calls = steps.filter((step): step is RunStep => step.kind === "run");
  const [step, other] = calls;
  const at = step?.at ?? startOf(file);
  const call: WrittenCall = {
    at,
    packages: [],
    profiles: [],
    properties: [],
    unknowns: [],
    faults: [],
  };
  if (step) readSource(call, sourceOf(step, links), links);
  if (step && !other) {
    if (step.options) readOptions(call, links.constants.evaluate(step.options, scopeAt(at)));
    return call;
  }
  if (step && calls.every(({ options }) => !options) && isOneSource(calls, links)) return call;
  const how = other ? "is called in several places" : "is not called in a way that can be read";
  const message = `run ${how}, so its arguments are not constants`;
  const unknown = { kind: "options", message, at: other?.at ?? at } as const;
  return { ...call, entries: undefined, packages: [], unknowns: [unknown] };
}

export function scopeAt({ file }: Position): { file: string; namespaces: [] } {
  return { file, namespaces: [] };
}

function sourceOf({ source, at }: RunStep, { constants, linker }: Links): Constant {
  if (!source) return invalid("its first argument", at);
  if ("kind" in source) return constants.evaluate(source, scopeAt(at));
  const { symbol } = linker.resolve([source.name], scopeAt(at), source.specifier);
  return symbol.kind === "declared" ? constants.valueOf(symbol, at) : invalid(source.name, at);
}

function isOneSource(calls: readonly RunStep[], links: Links): boolean {
  const ids = new Set(calls.map((each) => classIdOf(sourceOf(each, links), links)));
  return ids.size === 1 && !ids.has(undefined);
}

function classIdOf(value: Constant, links: Links): string | undefined {
  return value.kind === "reference" ? links.classOf(value.type)?.id : undefined;
}

function readSource(call: WrittenCall, source: Constant, links: Links): void {
  if (source.kind === "object") {
    const [xml, packages] = ["xml", "packages"].map((name) =>
      texts(call, source.entries.get(name), "entry", `the option ${name}`),
    );
    if (xml && packages) Object.assign(call, { entries: xml, packages });
    return;
  }
  const classes = source.kind === "array" ? source.items : [source];
  const odd = classes.find((each) => classIdOf(each, links) === undefined);
  if (odd) noteUnknown(call, odd, "entry", "the entry");
  else call.entries = classes.flatMap((each) => classIdOf(each, links) ?? []);
}

function readOptions(call: WrittenCall, options: Constant): void {
  if (isAbsent(options)) return;
  if (options.kind !== "object")
    return noteUnknown(call, options, "options", "the second argument");
  const { entries } = options;
  const known = Object.keys(contextOptions);
  for (const [name, { at }] of entries) {
    if (known.includes(name)) continue;
    const advice = didYouMean(name, known) ?? `It has ${known.join(", ")}.`;
    call.faults.push({ code: "unknown-option", message: `run has no option ${name}`, at, advice });
  }
  call.profiles = texts(call, entries.get("profiles"), "profiles", "the option profiles") ?? [];
  readProperties(call, entries.get("properties"));
  const args = texts(call, entries.get("args"), "properties", "the option args") ?? [];
  for (const [key, value] of Object.entries(propertiesIn(args)))
    call.properties.push(propertyAt(key, value, entries.get("args")?.at ?? call.at));
}

function readProperties(call: WrittenCall, properties: Constant | undefined): void {
  if (!properties || isAbsent(properties)) return;
  if (properties.kind !== "object")
    return noteUnknown(call, properties, "properties", "the option properties");
  for (const [key, value] of properties.entries) {
    if (value.kind !== "literal")
      noteUnknown(call, value, "properties", `the property ${key}`, key);
    else if (!isAbsent(value)) call.properties.push(propertyAt(key, String(value.value), value.at));
  }
}

/** Of an option that takes one text or several. Gives nothing if they are not known. */
function texts(
  call: WrittenCall,
  value: Constant | undefined,
  kind: Kind,
  subject: string,
): string[] | undefined {
  const items = !value || isAbsent(value) ? [] : value.kind === "array" ? value.items : [value];
  const odd = items.find((each) => each.kind !== "literal");
  if (odd) return void noteUnknown(call, odd, kind, subject);
  return items.flatMap((each) => (each.kind === "literal" ? String(each.value) : []));
}

function isAbsent(value: Constant): boolean {
  return value.kind === "literal" && value.value === undefined;
}

function noteUnknown(
  { unknowns }: WrittenCall,
  { at }: Constant,
  kind: Kind,
  subject: string,
  key?: string,
): void {
  unknowns.push({ kind, key, message: `${subject} of run is not a constant`, at });
}
