// The order of auto-configurations: by name, then by @AutoConfigureOrder, then by before and after.
import { findAll, findAnnotation, numberOf, textsOf, typesOf } from "../../model/annotation.js";
import type { Model } from "../../model/model.js";
import { addTo } from "../../model/multimap.js";
import type { ProjectClass } from "../../model/project-class.js";
import type { Position } from "../../source/position.js";
import { shortestCycle, tanglesIn } from "../tangles.js";
import { presentClass } from "./list.js";

/** One `before` or `after`. */
export interface Constraint {
  readonly earlier: ProjectClass;
  readonly later: ProjectClass;
  readonly at: Position;
}

export class Precedence {
  private readonly byLater = new Map<ProjectClass, Constraint[]>();

  /** As in Boot, a class that is only named by these still passes its own constraints on. */
  constructor(
    model: Model,
    private readonly classes: readonly ProjectClass[],
  ) {
    const known = new Set(classes);
    for (const subject of known) {
      for (const { other, at } of namedBy(model, subject, "after")) {
        if (!other) continue;
        addTo(this.byLater, subject, { earlier: other, later: subject, at });
        known.add(other);
      }
      for (const { other, at } of namedBy(model, subject, "before")) {
        if (!other) continue;
        addTo(this.byLater, other, { earlier: subject, later: other, at });
        known.add(other);
      }
    }
  }

  /** What has to come before the class. */
  constraintsOn(subject: ProjectClass): readonly Constraint[] {
    return this.byLater.get(subject) ?? [];
  }

  /** Whether the class has to come after one and before another, and so orders those two. */
  passesOn(subject: ProjectClass): boolean {
    const all = [...this.byLater.values()].flat();
    return this.byLater.has(subject) && all.some(({ earlier }) => earlier === subject);
  }

  /** A constraint that closes a cycle is left out. `onCycle` hears of the shortest in each tangle. */
  sort(onCycle: (cycle: readonly Constraint[]) => void): ProjectClass[] {
    const [entered, sorted] = [new Set<ProjectClass>(), new Set<ProjectClass>()];
    const place = (subject: ProjectClass): void => {
      if (entered.has(subject)) return;
      entered.add(subject);
      for (const { earlier } of this.constraintsOn(subject)) place(earlier);
      sorted.add(subject);
    };
    const byRank = this.classes.toSorted(
      (a, b) => rankOf(a) - rankOf(b) || Number(a.name > b.name) - Number(a.name < b.name),
    );
    for (const each of byRank) place(each);
    const steps = [...entered]
      .flatMap((each) => this.constraintsOn(each))
      .map((constraint) => ({ from: constraint.later.id, to: constraint.earlier.id, constraint }));
    for (const tangle of tanglesIn(steps))
      onCycle(shortestCycle(tangle).map(({ constraint }) => constraint));
    return [...sorted].filter((each) => this.classes.includes(each));
  }

  /** Whether more than their names puts the two in order. */
  decidesBetween(a: ProjectClass, b: ProjectClass): boolean {
    return rankOf(a) !== rankOf(b) || this.follows(a, b) || this.follows(b, a);
  }

  private follows(later: ProjectClass, earlier: ProjectClass): boolean {
    const before = new Set([later]);
    for (const each of before)
      for (const step of this.constraintsOn(each)) before.add(step.earlier);
    return before.has(earlier);
  }
}

function rankOf({ annotations }: ProjectClass): number {
  return numberOf(findAnnotation(annotations, "AutoConfigureOrder")) ?? 0;
}

export interface NamedClass {
  readonly name: string;
  /** Absent for a name of no class, which may be that of a library that is not installed. */
  readonly other?: ProjectClass;
  readonly at: Position;
}

export function namedBy(
  model: Model,
  { annotations }: ProjectClass,
  side: "before" | "after",
): NamedClass[] {
  const places = [
    ["AutoConfiguration", side, `${side}Name`],
    [side === "before" ? "AutoConfigureBefore" : "AutoConfigureAfter", "value", "name"],
  ] as const;
  return places.flatMap(([name, classesKey, namesKey]) =>
    findAll(annotations, name).flatMap(({ annotation }) => [
      ...typesOf(annotation, classesKey).map(({ type, at }) => ({
        name: type.name,
        other: model.classOf(type),
        at,
      })),
      ...textsOf(annotation, namesKey).map(({ text, at }) => ({
        name: text,
        other: presentClass(model, text),
        at,
      })),
    ]),
  );
}
