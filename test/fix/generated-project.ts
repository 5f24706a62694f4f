// A random application that works, as a description that a test can break and then write out.
import type { Random } from "../support/random.js";

export interface Part {
  readonly name: string;
  folder: string;
  /** Whether a method of `Wiring` makes it. Its decorators then stand on that method. */
  readonly isMade: boolean;
  decorators: string[];
  readonly needs: Need[];
  /** The interface that it implements, by which others ask for it. */
  readonly api?: string;
  isHidden?: boolean;
  isStatic?: boolean;
}

export interface Need {
  readonly name: string;
  readonly type: string;
  readonly byField?: boolean;
  qualifier?: string;
}

export interface Design {
  /** The made ones in the order of their methods. */
  parts: Part[];
  /** Those that something needs when the application runs with `profile`. */
  readonly needed: Part[];
  readonly wiring: Part;
  packages: string[];
  excludeFilters: string[];
  /** Whether the scan has the standard filters, as the one inside `@Application` does. */
  hasStandardFilters: boolean;
  /** The `exclude` of `@Application`. */
  exclude?: string;
  profile: string;
  readonly isLegacy: boolean;
  readonly quote: string;
  readonly lineEnd: string;
  readonly ending: string;
  readonly brackets: string;
}

const subjects = ["Order", "Tax", "Stock", "Mail", "Price", "Audit"];
const folders = ["shop/app", "shop/app/sales", "shop/app/sales/eu", "shop/app/store"];

export const fieldOf = (name: string) => name.charAt(0).toLowerCase() + name.slice(1);
export const needOf = ({ name, api }: Part): Need => ({ name: fieldOf(name), type: api ?? name });

/** Adds a part. A bare decorator gets the project's brackets. */
export function add(
  design: Design,
  random: Random,
  name: string,
  decorators: string[],
  more: Partial<Part> = {},
) {
  const written = decorators.map((each) => (each.includes("(") ? each : each + design.brackets));
  const isMade = decorators.includes("Bean");
  const part = {
    name,
    folder: random.pick(folders),
    isMade,
    decorators: written,
    needs: [],
    ...more,
  };
  design.parts.push(part);
  return part;
}

/** Each adds beans of one type, and what asks for them. */
const features = {
  profiles(design, random) {
    const [kind, api] = [random.pick(["Service", "Bean"]), "Payments"];
    const live = add(design, random, "LivePayments", [kind, 'Profile("prod")'], { api });
    const sandbox = add(design, random, "SandboxPayments", [kind, 'Profile("!prod")'], { api });
    add(design, random, "Till", ["Service"], { needs: [{ name: "payments", type: api }] });
    design.needed.push(design.profile === "prod" ? live : sandbox);
  },
  fallback(design, random) {
    const api = "Clock";
    const wall = add(design, random, "WallClock", ["Bean", 'Profile("prod")'], { api });
    const frozen = add(design, random, "FrozenClock", ["Bean", "ConditionalOnMissingBean()"], {
      api,
    });
    add(design, random, "Diary", ["Service"], { needs: [{ name: "clock", type: api }] });
    design.needed.push(design.profile === "prod" ? wall : frozen);
  },
  exclusion(design, random) {
    const api = "Sender";
    add(design, random, "FaxSender", ["Service"], { api });
    design.needed.push(add(design, random, "TextSender", ["Service"], { api }));
    add(design, random, "Outbox", ["Service"], { needs: [{ name: "sender", type: api }] });
    design.excludeFilters.push("{ type: FilterType.ASSIGNABLE_TYPE, classes: [FaxSender] }");
  },
  several(design, random) {
    const [kind, api] = [random.pick(["Component", "Bean"]), "Pool"];
    for (const name of random.chance(0.5) ? ["MainPool", "ReportPool"] : ["ReportPool", "MainPool"])
      add(design, random, name, name === "MainPool" ? [kind, "Primary"] : [kind], { api });
    const needs = [
      { name: "pool", type: api },
      { name: "reports", type: api, qualifier: "reportPool" },
      ...(random.chance(0.3) ? [{ name: "pools", type: "Pool[]" }] : []),
    ];
    add(design, random, "Ledger", ["Service"], { needs });
    design.needed.push(design.parts.find(({ name }) => name === "ReportPool")!);
  },
  testDouble(design, random) {
    const api = "Rates";
    design.needed.push(add(design, random, "BankRates", ["Service"], { api }));
    add(design, random, "FixedRates", ["TestComponent"], { api });
    add(design, random, "Quote", ["Service"], { needs: [{ name: "rates", type: api }] });
  },
  staticMethod(design, random) {
    const hasher = add(design, random, "Hasher", ["Bean"], { isStatic: true });
    const accounts = add(design, random, "Accounts", ["Service"], { needs: [needOf(hasher)] });
    design.wiring.needs.push(needOf(accounts));
  },
} satisfies Record<string, (design: Design, random: Random) => void>;

export type Feature = keyof typeof features;

export function generate(random: Random, wanted?: Feature): Design {
  const brackets = random.pick(["", "()"]);
  const decorators = [`Configuration${brackets}`];
  const design: Design = {
    parts: [],
    needed: [],
    wiring: { name: "Wiring", folder: random.pick(folders), isMade: false, decorators, needs: [] },
    packages: random.chance(0.3) ? ["shop.app"] : [],
    excludeFilters: [],
    hasStandardFilters: true,
    profile: random.pick(["dev", "prod"]),
    isLegacy: random.chance(0.5),
    quote: random.pick(['"', "'"]),
    lineEnd: random.pick(["\n", "\n", "\r\n"]),
    ending: random.pick([".js", ""]),
    brackets,
  };
  addChain(design, random);
  for (const [name, feature] of Object.entries(features))
    if (random.chance(0.4) || name === wanted) feature(design, random);
  addDecoys(design, random);
  return design;
}

/** Parts that need each other, each with a type of its own. */
function addChain(design: Design, random: Random) {
  const { parts } = design;
  for (const subject of subjects.slice(0, 3 + random.int(4))) {
    const [suffix, stereotype] = random.pick([
      ["Service", "Service"],
      ["Dao", "Repository"],
      ["Desk", "Component"],
    ]);
    const isMade = parts.length > 0 && random.chance(0.2);
    const needs = parts
      .filter((_, index) => index === parts.length - 1 || random.chance(0.25))
      .map((part) => ({ ...needOf(part), byField: !isMade && random.chance(0.3) }));
    const api = random.chance(0.5) ? `${subject}${suffix}Api` : undefined;
    add(design, random, subject + suffix, [isMade ? "Bean" : stereotype!], { needs, api });
  }
  design.needed.push(...parts.slice(0, -1));
}

/** Classes that would fit, and are no beans: one has no stereotype, and one is outside the scan. */
function addDecoys(design: Design, random: Random) {
  for (const { name, api } of design.needed.filter((part) => part.api)) {
    if (random.chance(0.2)) add(design, random, `Fake${name}`, [], { api });
    if (random.chance(0.15))
      add(design, random, `Sample${name}`, ["Service"], { api, folder: "samples" });
  }
}
