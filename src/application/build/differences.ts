// Says how an index on disk differs from the one that the sources give now.
import { isDeepStrictEqual } from "node:util";
import { listOf } from "../../plan/words.js";
import type { IndexedFile } from "../../source/stored/index-data.js";
import { parseIndex } from "../../source/stored/index-text.js";

/** Nothing if they are the same. Line endings do not count, since a checkout may change them. */
export function isSameText(written: string, fresh: string): boolean {
  return written.replaceAll("\r\n", "\n") === fresh;
}

/** Completes the name of the index's file, and goes on with a line for each difference. */
export function describeStale(written: string, fresh: string): string {
  const [old, now] = [parseIndex(written), parseIndex(fresh)];
  if (!("index" in old)) return old.complaint;
  if (!("index" in now)) return now.complaint;
  const [before, after] = [old.index, now.index];
  const modules = compare(before.modules, after.modules, ({ name }) => `the module ${name}`);
  const lines = [
    ...(before.kind === after.kind
      ? []
      : [`it is that of ${before.kind === "library" ? "a library" : "an application"}`]),
    ...compare(before.files, after.files, ({ path }) => path, changedIn),
    ...modules,
    ...(isDeepStrictEqual(before.packages, after.packages)
      ? []
      : ["the declarations that it holds of packages have changed"]),
  ];
  if (lines.length === 0 && before.digest !== after.digest)
    lines.push("a source has changed, though in nothing that the index holds");
  if (lines.length === 0) lines.push("another release of beanscope wrote it");
  const more = lines.length > mostLines ? [`and ${lines.length - mostLines} more`] : [];
  return ["is stale:", ...lines.slice(0, mostLines), ...more].join("\n  ");
}

const mostLines = 20;

function compare<T>(
  before: readonly T[],
  after: readonly T[],
  titleOf: (item: T) => string,
  detail: (old: T, now: T) => string = () => "",
): string[] {
  const old = new Map(before.map((each) => [titleOf(each), each]));
  const lines = after.flatMap((each) => {
    const [title, known] = [titleOf(each), old.get(titleOf(each))];
    old.delete(title);
    if (known === undefined) return `${title} is new`;
    return isDeepStrictEqual(known, each) ? [] : `${title} has changed${detail(known, each)}`;
  });
  return [...lines, ...[...old.keys()].map((title) => `${title} is gone`)];
}

/** The declarations that differ in more than their place. */
function changedIn(old: IndexedFile, now: IndexedFile): string {
  const [before, after] = [old, now].map(({ facts }) =>
    facts.declarations.map((each) => ({
      name: each.name,
      text: JSON.stringify(each, (key, value) => (/^(at|typeAt)$/.test(key) ? undefined : value)),
    })),
  );
  const all = [...(before ?? []), ...(after ?? [])];
  const lone = all.filter(
    (each) => !all.some((other) => other !== each && other.text === each.text),
  );
  return lone.length > 0
    ? `, in ${listOf([...new Set(lone.map(({ name }) => name))], "and", 4)}`
    : "";
}
