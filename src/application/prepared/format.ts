// The file of prepared plans. Only the release that wrote it reads it, so it may change at any time.
import type { ExportRef } from "../../model/project-code.js";
import type { Location } from "../../plan/ahead.js";
import type { PackageTest } from "../../plan/conditional/installed-manifest.js";
import type { PropertyTest } from "../../plan/conditional/property-test.js";
import type { TextRequest } from "../../plan/wiring/read-text.js";

export const PLANS_FILE = "beanscope.plans.jsonl";

/** A hash of beanscope's sources, which the build puts in. */
declare const BUILD_ID: string | undefined;

export function release(): string {
  return typeof BUILD_ID === "string" ? BUILD_ID : "unbuilt";
}

/** The number of a line, which holds a `T` as JSON. What several plans share is written once. */
export type Part<T> = number & { readonly holds?: T };

/** Something that planning asked. Each is answered with yes or no. */
export type Question =
  | { readonly kind: "profile"; readonly name: string }
  | { readonly kind: "unset"; readonly key: string }
  | { readonly kind: "property"; readonly test: PropertyTest }
  | { readonly kind: "package"; readonly test: PackageTest }
  | { readonly kind: "resource"; readonly location: Location }
  /** Whether this file could be added to the environment, which asking does. */
  | { readonly kind: "add properties"; readonly location: Location; readonly isOptional: boolean }
  | { readonly kind: "condition"; readonly id: string; readonly of: ExportRef };

/** A `@Value`, with the members of the enums that its type names. */
export interface LateText {
  readonly request: TextRequest;
  readonly enums: readonly (readonly [id: string, members: (readonly [string, unknown])[]])[];
}

/** One way that planning can go. */
export interface Course<Result> {
  /** In the order of asking. */
  readonly questions: readonly Part<Question>[];
  /** A `y` or `n` for each. */
  readonly answers: string;
  readonly result: Result;
}

export class PartWriter {
  private readonly numbers = new Map<string, number>();

  add<T>(value: T): Part<T> {
    const line = JSON.stringify(value, refuseOthers);
    const number = this.numbers.get(line) ?? this.numbers.size;
    this.numbers.set(line, number);
    return number;
  }

  /** `last` is where reading starts. */
  text(last: unknown): string {
    return [...this.numbers.keys(), JSON.stringify(last)].join("\n");
  }
}

export class NotJson extends Error {}

/** JSON would turn some values into others without a word. */
function refuseOthers(this: object, key: string, value: unknown): unknown {
  const given: unknown = Reflect.get(this, key);
  const isKept =
    typeof given === "object"
      ? given === null || Array.isArray(given) || Object.getPrototypeOf(given) === Object.prototype
      : typeof given === "number"
        ? Number.isFinite(given) && !Object.is(given, -0)
        : typeof given !== "bigint" && (given !== undefined || !Array.isArray(this));
  if (isKept) return value;
  throw new NotJson(`${String(given)} cannot be stored`);
}

/** Parses only the lines that are asked for. */
export class PartReader {
  private readonly lines: readonly string[];
  private readonly parsed: unknown[];

  constructor(text: string) {
    this.lines = text.split("\n");
    this.parsed = new Array(this.lines.length);
  }

  get<T>(part: Part<T>): T {
    return (this.parsed[part] ??= JSON.parse(this.lines[part] ?? "")) as T;
  }

  last<T>(): T {
    return this.get<T>(this.lines.length - 1);
  }
}
