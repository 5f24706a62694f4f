import { isDeepStrictEqual } from "node:util";
import type { Definition } from "../plan/blueprint.js";
import type { ClassOutcome, Plan } from "../plan/plan.js";
import { headed, type Line } from "./explanation.js";
import { scanTitle } from "./explain-scan.js";
import { indexOf } from "./plan-index.js";
import { outcomeTitle } from "./titles.js";

/** How planning got from the entry to a class. One step is in its decisions already, and is left out. */
export function routeLines(plan: Plan, subject: ClassOutcome): Line[] {
  const steps = stepsTo(plan, subject);
  return steps.length > 1 ? headed("Route from the entry", steps) : [];
}

/** The same for a bean that a method makes, by way of the class that has the method. */
export function methodRouteLines(plan: Plan, { maker }: Definition): Line[] {
  const { beans, classes } = indexOf(plan);
  const owner =
    maker.kind === "method"
      ? classes.get(beans.get(maker.bean)?.classId ?? "")
      : maker.kind === "static-method"
        ? classes.get(
            plan.knownClasses.find(({ exportRef }) => isDeepStrictEqual(exportRef, maker.of))?.type
              .id ?? "",
          )
        : undefined;
  return headed("Route from the entry", owner ? stepsTo(plan, owner) : []);
}

/** Follows the first scan or import that reached each class back to the class that declares it. */
function stepsTo(plan: Plan, subject: ClassOutcome): Line[] {
  const steps: Line[] = [];
  const visited = new Set([subject]);
  for (const each of visited) {
    const title = outcomeTitle(plan, each);
    const { link, at } = each.decisions.find(({ outcome }) => outcome === "passed") ?? {};
    const scan = link?.kind === "scan" ? plan.scans.find(({ id }) => id === link.id) : undefined;
    const above = indexOf(plan).classes.get(
      (link?.kind === "class" ? link.id : scan?.classId) ?? "",
    );
    const text = scan
      ? `${scanTitle(scan)}, and so reaches ${title}`
      : above && `${outcomeTitle(plan, above)} imports ${title}`;
    if (text) steps.unshift({ text, mark: "noted", at, link });
    if (above) visited.add(above);
  }
  return steps;
}
