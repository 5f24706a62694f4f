import type { LifecycleEvent } from "../../src/container/lifecycle-event.js";
import { describeEvent } from "../../src/explain/describe-event.js";
import { explain } from "../../src/explain/explain.js";
import type { Explanation } from "../../src/explain/explanation.js";
import { remembered } from "../../src/model/remembered.js";
import type { Link, Plan } from "../../src/plan/plan.js";
import type { LogEntry } from "../../src/watch/live-state.js";
import type { Tone } from "../text/span.js";
import type { TreeNode } from "./node.js";
import { explainStartUp } from "./timeline.js";

const eventTones: Partial<Record<LifecycleEvent["type"], Tone>> = {
  ready: "good",
  failed: "bad",
  "destroy-failed": "bad",
  published: "special",
};

/** The columns of an entry: its time and kind, and then its text. */
export function entryText(
  entry: LogEntry,
): Required<Pick<TreeNode, "lead" | "label">> & Pick<TreeNode, "stretches"> {
  const lead = (time: string, kind: string, tone: Tone): { text: string; tone: Tone } => ({
    text: `${time.padStart(7)}  ${kind.padEnd(11)}  `,
    tone,
  });
  switch (entry.kind) {
    case "event": {
      const { time, type } = entry.event;
      const tone = eventTones[type] ?? "quiet";
      return {
        lead: lead(`${Math.round(time)} ms`, type, tone),
        label: describeEvent(entry.event),
      };
    }
    case "output": {
      const tone = entry.stream === "stderr" ? "warning" : "quiet";
      return { lead: lead("", entry.stream, tone), label: entry.text, stretches: entry.stretches };
    }
    case "notice":
      return { lead: { text: "─────── ", tone: "accent" }, label: entry.text };
  }
}

export function entryKey({ id }: LogEntry): string {
  return `entry:${id}`;
}

/** A log changes many times a second and holds thousands of entries, so their nodes are kept. */
const nodesFor = remembered((plan: Plan) =>
  remembered((entry: LogEntry) => entryNode(entry, plan)),
);

export function eventsTree(log: readonly LogEntry[], plan: Plan): TreeNode[] {
  const nodeOf = nodesFor(plan);
  return log.map((entry) =>
    endsStartUp(entry)
      ? { ...nodeOf(entry), explain: () => explainStartUp(plan, eventsUpTo(entry, log)) }
      : nodeOf(entry),
  );
}

function endsStartUp(entry: LogEntry): boolean {
  return (
    entry.kind === "event" && (entry.event.type === "ready" || entry.event.type === "refreshed")
  );
}

function eventsUpTo({ run, id }: LogEntry, log: readonly LogEntry[]): LifecycleEvent[] {
  return log.flatMap((each) =>
    each.kind === "event" && each.run === run && each.id <= id ? each.event : [],
  );
}

function entryNode(entry: LogEntry, plan: Plan): TreeNode {
  const name = entry.kind === "event" ? beanOf(entry.event) : undefined;
  const target: Link | undefined = name === undefined ? undefined : { kind: "bean", name };
  const { lead, label, stretches } = entryText(entry);
  return {
    key: entryKey(entry),
    lead,
    label,
    stretches,
    target,
    explain: () => explainEntry(entry, plan, target),
  };
}

function beanOf(event: LifecycleEvent): string | undefined {
  if (event.type === "published") return event.listeners[0];
  return "bean" in event ? event.bean : undefined;
}

function explainEntry(entry: LogEntry, plan: Plan, link: Link | undefined): Explanation {
  if (entry.kind !== "event") {
    const title = entry.kind === "output" ? `${entry.stream} of start ${entry.run}` : "beanscope";
    return { title, headline: { text: entry.text }, sections: [] };
  }
  const { event } = entry;
  const bean = link && explain(plan, link);
  return {
    title: `${event.type} at ${Math.round(event.time)} ms`,
    headline: { text: describeEvent(event) || `The application is ${event.type}` },
    decidingAt: bean?.decidingAt,
    sections: bean ? [[{ text: `${bean.title}: ${bean.headline.text}`, link }]] : [],
  };
}
