import type { LifecycleEvent } from "../container/lifecycle-event.js";
import { countOf, listOf } from "../plan/words.js";

/** What follows an event's type in a line of the event output. */
export function describeEvent(event: LifecycleEvent): string {
  switch (event.type) {
    case "created":
    case "destroyed":
      return event.took < 10 ? event.bean : `${event.bean} · took ${Math.round(event.took)} ms`;
    case "initialized":
      return `${event.bean} · ${event.method}() took ${Math.round(event.took)} ms`;
    case "ready":
      return countOf(event.beans, "bean");
    case "published":
      return `${event.event} · to ${listOf(event.listeners) || "no listener"}`;
    case "failed":
      return event.message;
    case "destroy-failed":
      return `${event.bean} · ${event.method}(): ${event.message}`;
    case "refreshed":
    case "closing":
    case "closed":
      return "";
  }
}

/** `  12 ms  created      orderService` */
export function eventLine(event: LifecycleEvent): string {
  return `${String(Math.round(event.time)).padStart(4)} ms  ${event.type.padEnd(11)}  ${describeEvent(event)}`.trimEnd();
}
