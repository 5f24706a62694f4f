import { maskInside } from "../environment/secrets.js";

/** `a`, `a and b`, `a, b and c`. Past `most`, the rest are counted. */
export function listOf(items: readonly string[], joiner = "and", most = 6): string {
  const shown =
    items.length > most ? [...items.slice(0, most - 1), `${items.length - most + 1} more`] : items;
  return shown.length < 2
    ? shown.join("")
    : `${shown.slice(0, -1).join(", ")} ${joiner} ${shown.at(-1)}`;
}

export function countOf(count: number, noun: string, plural = `${noun}s`): string {
  return `${count} ${count === 1 ? noun : plural}`;
}

export function withArticle(noun: string): string {
  return `${/^([AEIO]|U(?![A-Z]|[sn][eia]))/i.test(noun) ? "an" : "a"} ${noun}`;
}

/** Drivers like to quote the URL that they failed on, password and all. */
export function messageOf(error: unknown): string {
  return maskInside(error instanceof Error ? error.message : String(error));
}
