// Finds the imports that lead back to a class on the way to them.
import type { Position } from "../../source/position.js";
import { classTitle } from "../namesakes.js";
import type { Planning } from "../planning.js";
import type { ImportedClass } from "./configuration.js";

export type Circle = readonly ImportedClass[];

/** `chain` holds the imports that led to this one. */
export function circleClosedBy(
  { model }: Planning,
  imported: ImportedClass,
  chain: readonly ImportedClass[],
): Circle | undefined {
  const steps = [...chain, imported];
  // Two classes may use one selector. It is a circle only when it is asked about the same class.
  const start = model.implemented(imported.of.type, "ImportSelector")
    ? chain.findIndex(({ of, by }) => of === imported.of && by === imported.by)
    : steps.findIndex(({ by }) => by === imported.of);
  return start < 0 ? undefined : steps.slice(start);
}

/** One wrong import may close many circles, so of those that share an import the shortest is reported. */
export function reportCircles({ problems }: Planning, circles: readonly Circle[]): void {
  const met = new Set<Position>();
  for (const circle of circles.toSorted((a, b) => a.length - b.length)) {
    const last = circle.at(-1);
    const isNew = circle.every(({ at }) => !met.has(at));
    for (const { at } of circle) met.add(at);
    if (!last || !isNew) continue;
    problems.error({
      code: "circular-import",
      message: `${classTitle(last.of)} is imported by something that it imports`,
      at: last.at,
      notes: circle.map(({ by, of, at }) => ({
        reason: `${classTitle(by)} imports ${classTitle(of)}`,
        at,
      })),
      advice: "Remove one of these imports. A class needs to be imported only once.",
    });
  }
}
