import { autoConfigurationsOf } from "../auto-configuration/list.js";
import { Precedence } from "../auto-configuration/precedence.js";
import { type Configuration, lineOf } from "../configuration/configuration.js";
import { orderOf } from "../draft.js";
import type { Planning } from "../planning.js";

/** Gives what puts two configurations in their order, which is `stated` if the source says it. */
export function accidentalOrder({
  model,
}: Planning): (one: Configuration, other: Configuration | undefined) => Configuration["arrival"] {
  const precedence = new Precedence(model, [...autoConfigurationsOf(model).listed.keys()]);
  return (one, other) => {
    if (!other || imports(one, other) || imports(other, one)) return "stated";
    // They are ordered where their lines part. What a class brings in always comes before it.
    const [first, second] = [lineOf(one), lineOf(other)];
    const depth = first.findIndex((each, index) => each.of !== second[index]?.of);
    const [a, b] = [first[depth], second[depth]];
    if (!a || !b || a.arrival !== b.arrival) return "stated";
    const isStated =
      a.arrival === "auto-configuration"
        ? precedence.decidesBetween(a.of, b.of)
        : depth === 0 && orderOf(a.of.annotations) !== orderOf(b.of.annotations);
    return isStated ? "stated" : a.arrival;
  };
}

function imports(importer: Configuration, imported: Configuration): boolean {
  const above = new Set([imported]);
  for (const { importedBy } of above) for (const each of importedBy) above.add(each.importer);
  return above.has(importer);
}
