// A plan as its difference from the last one. What is unchanged stays the very same object at the
// other end, which lets the explorer pass over it too.
import { isDeepStrictEqual } from "node:util";
import type { Plan } from "../plan/plan.js";

/** The lists that grow with the project. */
type ListName = "definitions" | "knownClasses" | "classes" | "beanDecisions" | "conditions";
type ItemOf<Name extends ListName> = Plan[Name][number];

/** A new item, or a stretch of the old list. */
export type Piece<Item> = { readonly item: Item } | { readonly start: number; end: number };

export interface PlanPatch {
  readonly lists: { readonly [Name in ListName]: readonly Piece<ItemOf<Name>>[] };
  /** Whole. */
  readonly rest: Omit<Plan, ListName>;
}

export function patchBetween(before: Plan | undefined, after: Plan): PlanPatch {
  const { definitions, knownClasses, classes, beanDecisions, conditions, ...rest } = after;
  const lists = {
    definitions: piecesOf(before?.definitions, definitions, ({ name }) => name),
    knownClasses: piecesOf(before?.knownClasses, knownClasses, ({ type }) => type.id),
    classes: piecesOf(before?.classes, classes, ({ id }) => id),
    beanDecisions: piecesOf(before?.beanDecisions, beanDecisions, ({ name }) => name),
    conditions: piecesOf(before?.conditions, conditions, ({ id }) => id),
  };
  return { lists, rest };
}

export function patched(before: Plan | undefined, { lists, rest }: PlanPatch): Plan {
  return {
    definitions: joined(before?.definitions, lists.definitions),
    knownClasses: joined(before?.knownClasses, lists.knownClasses),
    classes: joined(before?.classes, lists.classes),
    beanDecisions: joined(before?.beanDecisions, lists.beanDecisions),
    conditions: joined(before?.conditions, lists.conditions),
    ...rest,
  };
}

export function changesNothing(before: Plan | undefined, patch: PlanPatch): boolean {
  return isSameData(before, patched(before, patch));
}

export function piecesOf<Item>(
  old: readonly Item[] = [],
  items: readonly Item[],
  keyOf: (item: Item) => string,
): Piece<Item>[] {
  const pieces: Piece<Item>[] = [];
  let places: Map<string, number> | undefined;
  let next = 0;
  const placeOf = (item: Item): number | undefined => {
    const expected = old[next];
    if (expected === item || (expected && keyOf(expected) === keyOf(item))) return next;
    places ??= new Map(old.map((each, place) => [keyOf(each), place]));
    return places.get(keyOf(item));
  };
  for (const item of items) {
    const [place, last] = [placeOf(item), pieces.at(-1)];
    if (place !== undefined) next = place + 1;
    if (place === undefined || !isSameData(old[place], item)) pieces.push({ item });
    else if (last && "end" in last && last.end === place) last.end++;
    else pieces.push({ start: place, end: place + 1 });
  }
  return pieces;
}

export function joined<Item>(old: readonly Item[] = [], pieces: readonly Piece<Item>[]): Item[] {
  const items: Item[] = [];
  for (const piece of pieces) {
    if ("item" in piece) items.push(piece.item);
    else for (const item of old.slice(piece.start, piece.end)) items.push(item);
  }
  return items;
}

/** As `isDeepStrictEqual`, which takes ten times as long over plain objects and arrays. */
function isSameData(a: unknown, b: unknown): boolean {
  if (typeof a !== "object" || a === b) return Object.is(a, b);
  if (Array.isArray(a)) {
    if (!Array.isArray(b) || a.length !== b.length) return false;
    for (let index = 0; index < a.length; index++)
      if (!isSameData(a[index], b[index])) return false;
    return true;
  }
  if (!isPlain(a) || !isPlain(b)) return isDeepStrictEqual(a, b);
  let count = 0;
  for (const key in a) {
    const value = b[key];
    if (!isSameData(a[key], value) || (value === undefined && !(key in b))) return false;
    count++;
  }
  return count === Object.keys(b).length;
}

function isPlain(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value?.constructor === Object;
}
