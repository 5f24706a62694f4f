import type { Link, Plan } from "../plan/plan.js";
import { explainBean } from "./explain-bean.js";
import { explainClass } from "./explain-class.js";
import { explainCondition, explainFilter, explainScan } from "./explain-scan.js";
import type { Explanation } from "./explanation.js";
import { indexOf } from "./plan-index.js";

/** Explains whatever a link leads to. */
export function explain(plan: Plan, link: Link): Explanation | undefined {
  if (link.kind === "bean") return explainBean(plan, link.name);
  const isIt = ({ id }: { id: string }): boolean => id === link.id;
  switch (link.kind) {
    case "class": {
      const subject = indexOf(plan).classes.get(link.id);
      return subject && explainClass(plan, subject);
    }
    case "scan": {
      const scan = plan.scans.find(isIt);
      return scan && explainScan(plan, scan);
    }
    case "filter": {
      const scan = plan.scans.find(({ filters }) => filters.some(isIt));
      const filter = scan?.filters.find(isIt);
      return scan && filter && explainFilter(plan, scan, filter);
    }
    case "condition": {
      const condition = plan.conditions.find(isIt);
      return condition && explainCondition(plan, condition);
    }
  }
}
