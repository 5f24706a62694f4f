// The values of `${random.…}`. Each follows from a seed, so that two processes can agree on it.
import type { Property } from "./property.js";

/** As in Spring Boot, any two signs may enclose a range. */
const form = /^random\.(?:uuid|value|(int|long)(?:\W(.*)\W)?)$/s;

export const randomForms =
  "random.uuid, random.value, random.int, random.long, random.int(10) and random.int[1,10]";

/** What it gives stands for the value, which is drawn when the placeholder is resolved. */
export function randomSource(key: string): Property | undefined {
  return form.test(key)
    ? { key, value: `\${${key}}`, origin: "random", isRandom: true }
    : undefined;
}

/** Where the random values of one environment come from. */
export class Seeds {
  private count = 0;

  /** `shared` is that of the properties, if another environment has settled it. */
  constructor(
    private own?: string,
    private readonly shared?: string,
  ) {}

  /** It stays the same, so that a property has one value however often it is read. */
  ofProperties(): string {
    return this.shared ?? (this.own ??= crypto.randomUUID());
  }

  /** For text that no property holds, such as that of a `@Value`. */
  next(): string {
    return `${(this.own ??= crypto.randomUUID())} ${this.count++}`;
  }
}

/** The same seed gives the same value. `complaint` follows the key. */
export function randomValue(key: string, seed: string): { value: string } | { complaint: string } {
  // Most applications never get here, and need not load the module.
  const hex = process.getBuiltinModule("node:crypto").hash("sha256", `${seed} ${key}`).slice(0, 32);
  const [, size, range] = form.exec(key) ?? [];
  if (!size) return { value: key === "random.uuid" ? uuidOf(hex) : hex };

  const limit = 2n ** (size === "int" ? 31n : 63n);
  const bounds = range?.split(",").map((each) => each.trim());
  if (bounds && (bounds.length > 2 || !bounds.every((each) => /^[+-]?\d{1,19}$/.test(each))))
    return { complaint: `needs one or two whole numbers, as in random.${size}[1,10]` };
  const numbers = bounds?.map(BigInt) ?? [];
  if (numbers.some((each) => each < -limit || each >= limit))
    return { complaint: `has a bound outside ${-limit} to ${limit - 1n}` };
  const [low = -limit, high = limit] = numbers.length === 1 ? [0n, ...numbers] : numbers;
  if (low >= high)
    return { complaint: `has no number from ${low} up to ${high}, which is itself left out` };
  return { value: String(low + (BigInt(`0x${hex}`) % (high - low))) };
}

/** Version 4, in which six of the bits are fixed. */
function uuidOf(hex: string): string {
  const variant = "89ab".charAt(parseInt(hex.charAt(16), 16) % 4);
  return hex.replace(/(.{8})(.{4}).(.{3}).(.{3})/, `$1-$2-4$3-${variant}$4-`);
}
