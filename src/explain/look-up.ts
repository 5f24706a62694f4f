import { addTo } from "../model/multimap.js";

/** A table costs about as much as this many searches. */
const mostSearches = 8;

/** Finds items by key. It makes a table only when asked often, since a save has few questions. */
export class LookUp<Item, Value> {
  private searches = 0;
  private table?: Map<string, Item[]>;

  constructor(
    private readonly items: readonly Item[],
    private readonly keysOf: (item: Item) => readonly string[],
    /** Is given the items that have the key, which are at least one. */
    private readonly answer: (found: readonly Item[], key: string) => Value | undefined,
  ) {}

  get(key: string): Value | undefined {
    const found =
      ++this.searches <= mostSearches
        ? this.items.filter((item) => this.keysOf(item).includes(key))
        : this.byKey().get(key);
    return found?.length ? this.answer(found, key) : undefined;
  }

  has(key: string): boolean {
    return this.get(key) !== undefined;
  }

  keys(): Iterable<string> {
    return this.byKey().keys();
  }

  private byKey(): ReadonlyMap<string, readonly Item[]> {
    if (this.table) return this.table;
    const table = new Map<string, Item[]>();
    for (const item of this.items)
      for (const key of this.keysOf(item))
        if (table.get(key)?.at(-1) !== item) addTo(table, key, item);
    return (this.table = table);
  }
}
