import type { PropertyNode, TreeEntry } from "../../environment/property-tree.js";
import { secretBehind, showValue } from "../../environment/property.js";
import { mask } from "../../environment/secrets.js";
import { showType } from "../../model/type.js";
import type { Planning } from "../planning.js";
import type { Finding } from "../problems.js";
import { nearKeys } from "./near-keys.js";
import type { Target } from "./shape.js";

/** Where in a bean a value is being bound. */
export interface Place {
  readonly node: PropertyNode;
  /** The nearest field or parameter. */
  readonly target: Target;
  /** Whether there is no default to add to, so that what the type requires has to be set. */
  readonly isFresh: boolean;
  readonly depth: number;
}

interface Read {
  readonly value: string;
  readonly meaning?: string;
  show(part: string): string;
}

/** The binding of one field or parameter of a bean: what it has used, and what went wrong. */
export class Binding {
  readonly faults: Finding[] = [];
  /** Each property that gave a value, in words. */
  readonly used = new Set<string>();
  /** The properties that nothing takes, each with the keys that are known beside it. */
  readonly unknown = new Map<TreeEntry["property"], readonly string[]>();

  constructor(
    readonly planning: Pick<Planning, "model" | "environment">,
    /** The title of the bean. */
    readonly owner: string,
  ) {}

  /** One to try something in, which counts only if it is adopted. */
  trial(): Binding {
    return new Binding(this.planning, this.owner);
  }

  adopt({ faults, used, unknown }: Binding): void {
    this.faults.push(...faults);
    for (const each of used) this.used.add(each);
    for (const each of unknown) this.unknown.set(...each);
  }

  /** The entry's value with its placeholders resolved, and how to quote a part of it safely. */
  read(place: Place, entry: TreeEntry): Read | undefined {
    const { key, value, origin } = entry.property;
    const resolved = this.planning.environment.resolve(entry.property);
    if (!resolved.ok) {
      const advice =
        value.includes(`\${${resolved.key}}`) &&
        !this.planning.environment.containsProperty(resolved.key)
          ? `Set ${resolved.key}. If the text is meant as it stands, write \\\${${resolved.key}}.`
          : undefined;
      const near = advice ? nearKeys(this.planning, resolved.key) : [];
      const complaint = [resolved.reason, ...near].join("; ");
      return this.fail(place, entry, complaint, { code: "unresolved-placeholder", advice });
    }
    const isSecret = place.node.isSecret || secretBehind(value, resolved.used) !== undefined;
    const show = (part: string): string => showValue(key, isSecret && part !== "" ? mask : part);
    // A drawn value would make each plan read differently, and is not the one of the next start.
    const isRandom = resolved.used.some((each) => each.isRandom);
    this.used.add(`${place.node.key} is ${show(isRandom ? value : resolved.value)} (${origin})`);
    return { value: resolved.value, meaning: resolved.meaning, show };
  }

  /** It points into the property file, if the entry comes from one. */
  fail(
    { node, target }: Place,
    { property }: TreeEntry,
    complaint: string,
    more: Partial<Finding> = {},
  ): undefined {
    const from = property.at ? "" : ` from ${property.origin}`;
    const declared = target.type ? `declared as ${showType(target.type)}` : "declared here";
    this.faults.push({
      code: "invalid-value",
      message: `${this.owner} cannot take ${node.key}${from}: ${complaint}`,
      at: property.at ?? target.at,
      notes: property.at ? [{ reason: `${target.name} is ${declared}`, at: target.at }] : [],
      ...more,
    });
    return undefined;
  }

  lack({ node, target }: Place, beside: TreeEntry | undefined): undefined {
    const at = beside?.property.at;
    this.faults.push({
      code: "missing-property",
      message: `${this.owner} needs ${node.key}, which is not set`,
      at: at ?? target.at,
      notes: [
        ...(at ? [{ reason: `${target.name} is required`, at: target.at }] : []),
        ...nearKeys(this.planning, node.key).map((reason) => ({ reason })),
      ],
      advice: `Set it in an application file or with -D, or make ${target.name} optional.`,
    });
    return undefined;
  }

  /** Variables are never unknown: most of them are meant for something else. */
  passOver(entries: readonly TreeEntry[], known: readonly string[] = []): void {
    for (const { property, isVariable } of entries)
      if (!isVariable) this.unknown.set(property, known);
  }
}
