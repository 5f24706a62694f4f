import { dot } from "../explain/graph/dot.js";
import { type Graph, graphOf } from "../explain/graph/graph.js";
import { isTooLargeForMermaid, mermaid } from "../explain/graph/mermaid.js";
import { neighbourhood } from "../explain/graph/neighbourhood.js";
import { indexOf } from "../explain/plan-index.js";
import { printable } from "../explain/printable.js";
import { problemCounts } from "../explain/text.js";
import { findSubjects, suggestSubjects } from "../explain/why.js";
import type { Plan } from "../plan/plan.js";
import { countOf, listOf } from "../plan/words.js";
import { complain, print } from "./output.js";
import { planOnce } from "./plan-once.js";
import type { Invocation } from "./shared-options.js";

const secondsForLayout = 15;

export async function graph(invocation: Invocation): Promise<number> {
  const { format, depth } = invocation.flags;
  const [query] = invocation.operands;
  if (query === undefined && depth !== undefined) {
    complain("error: --depth counts from a bean. Name one with --bean.");
    return 2;
  }
  const { plan } = await planOnce(invocation);
  const errors = problemCounts(plan.problems.filter(({ severity }) => severity === "error"));
  if (errors) complain(`The plan has ${errors}: see beanscope check.`);
  if (query === undefined) return draw(graphOf(plan), format);

  const beans = beansNamed(plan, query);
  if (beans.length > 0) return draw(neighbourhood(graphOf(plan), beans, depth ?? 1), format);
  complain(printable(noSuchBean(plan, query, invocation.flags.bean === undefined)));
  return 1;
}

function beansNamed(plan: Plan, query: string): string[] {
  const { beans } = indexOf(plan);
  const names = beans.has(query) ? [query] : (findSubjects(plan, query)?.beans ?? []);
  return names.flatMap((name) => beans.get(name)?.name ?? []);
}

function noSuchBean(plan: Plan, query: string, mayBeFolder: boolean): string {
  if (findSubjects(plan, query)) return `${query} is not a bean: see beanscope why ${query}.`;
  const near = suggestSubjects(plan, query);
  const advice = near.length > 0 ? ` Did you mean ${listOf(near, "or")}?` : "";
  return `There is no ${mayBeFolder ? "folder, " : ""}class or bean ${query}.${advice}`;
}

async function draw(graph: Graph, format: string | undefined): Promise<number> {
  const size = `${countOf(graph.nodes.length, "node")} and ${countOf(graph.edges.length, "edge")}`;
  const advice = "Draw a part with --bean and --depth, or give --format dot to Graphviz.";
  if (format === "dot") print(dot(graph));
  else if (format === "svg") {
    const { layOut } = await import("../explain/graph/layout.js");
    const { svg } = await import("../explain/graph/svg.js");
    const layout = layOut(graph, secondsForLayout * 1000);
    if (!layout) {
      complain(`A graph of ${size} is too large to lay out. ${advice}`);
      return 1;
    }
    print(svg(layout, graph.caption));
  } else {
    const text = mermaid(graph);
    print(text);
    if (isTooLargeForMermaid(graph, text))
      complain(`By default, Mermaid refuses a graph of ${size}. ${advice}`);
  }
  return 0;
}
