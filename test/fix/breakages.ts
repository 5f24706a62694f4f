// The ways in which a generated application is broken.
import type { Random } from "../support/random.js";
import { add, type Design, type Feature, fieldOf, type Part } from "./generated-project.js";

export interface Breakage {
  /** What the application has to have. */
  readonly feature?: Feature;
  /** Changes the application that still works. */
  prepare?(design: Design, random: Random): void;
  /** Breaks it, and gives what the explanation has to say. */
  apply(design: Design, random: Random): string[];
}

const partOf = ({ parts }: Design, name: string) => parts.find((each) => each.name === name)!;

/** One that is made stands or falls with `Wiring`. */
function victimIn(
  { needed, wiring }: Design,
  random: Random,
  may: (part: Part) => boolean = () => true,
) {
  const part = random.pick(needed.filter(may));
  return !part || part.isMade ? wiring : part;
}

export const breakages: Record<string, Breakage> = {
  "move a file": {
    apply(design, random) {
      const victim = victimIn(design, random);
      victim.folder = random.pick(["shop/billing", "shop/application", "lib", "shop"]);
      return [victim.name, `o scan reaches ${victim.folder.replaceAll("/", ".")}`];
    },
  },
  "add a filter": {
    // Often a component outside the scan could stand in for the one that is dropped.
    prepare(design, random) {
      for (const { name, api } of design.needed)
        if (api && !partOf(design, `Sample${name}`) && random.chance(0.5))
          add(design, random, `Sample${name}`, ["Service"], { api, folder: "samples" });
    },
    apply(design, random) {
      const victim = victimIn(design, random);
      const suffix = victim.name.replace(/^[A-Z][a-z]+(?=[A-Z])/, "");
      const [type, filter] = random.pick([
        ["annotation", "{ classes: Legacy }"],
        ["assignable", `{ type: FilterType.ASSIGNABLE_TYPE, classes: [${victim.name}] }`],
        ["regex", `{ type: FilterType.REGEX, pattern: ".*${suffix}" }`],
        ["regex", `{ type: FilterType.REGEX, pattern: /${victim.name}/ }`],
        ["aspectj", `{ type: FilterType.ASPECTJ, pattern: "shop..*${suffix}" }`],
      ]);
      if (type === "annotation") victim.decorators.push("Legacy");
      design.excludeFilters.push(filter!);
      return [`dropped by exclude filter ${design.excludeFilters.length + 1}, ${type}`];
    },
  },
  "drop a stereotype": {
    apply(design, random) {
      const victim = victimIn(design, random);
      victim.decorators.shift();
      return [victim.name, "has no stereotype"];
    },
  },
  "switch a profile": {
    prepare(design) {
      design.profile = "dev";
      design.parts[0]!.decorators.push('Profile("dev")');
    },
    apply(design, random) {
      design.profile = random.pick(["prod", "test"]);
      return [design.parts[0]!.name, '@Profile("dev") failed', `${design.profile} is active`];
    },
  },
  "drop an export": {
    apply(design, random) {
      // Only a class that others know by its interface compiles without its export.
      const victim = victimIn(design, random, ({ api }) => api !== undefined);
      victim.isHidden = true;
      return [victim.name, "not exported"];
    },
  },
  "drop a @Bean": {
    feature: "staticMethod",
    apply(design, random) {
      const made = design.needed.filter(({ isMade, name }) => isMade && name !== "WallClock");
      const victim = random.pick([...made, partOf(design, "Hasher")]);
      victim.decorators.shift();
      return [`Wiring.${fieldOf(victim.name)}()`, "has no @Bean"];
    },
  },
  "drop a @Primary": {
    feature: "several",
    apply(design) {
      partOf(design, "MainPool").decorators.pop();
      return ["2 beans fit"];
    },
  },
  "add a @Primary": {
    feature: "several",
    apply(design) {
      partOf(design, "ReportPool").decorators.push("Primary()");
      return ["2 primary beans fit"];
    },
  },
  "misspell a qualifier": {
    feature: "several",
    apply(design, random) {
      const typed = random.pick([
        "reprotPool",
        "reportsPool",
        "reportPol",
        "report-pool",
        "readPool",
      ]);
      partOf(design, "Ledger").needs[1]!.qualifier = typed;
      return [`qualified "${typed}"`];
    },
  },
  "misspell a package": {
    prepare(design, random) {
      design.packages = ["shop.app", "shop.billing"];
      victimIn(design, random).folder = "shop/billing";
    },
    apply(design, random) {
      design.packages[1] = random.pick([
        "shop.biling",
        "shop.billing.*",
        "billing",
        "shop.bliling",
      ]);
      return ["empty-scan"];
    },
  },
  "move a fallback up": {
    feature: "fallback",
    prepare: (design) => void (design.profile = "prod"),
    apply(design) {
      const fallback = partOf(design, "FrozenClock");
      design.parts = [fallback, ...design.parts.filter((each) => each !== fallback)];
      return ["follows from the warning order-dependent-condition"];
    },
  },
  "lose the standard filters": {
    feature: "testDouble",
    apply(design) {
      design.hasStandardFilters = false;
      return ["FixedRates", "follows from the warning shadowed-scan"];
    },
  },
  "undo an exclusion": {
    feature: "exclusion",
    prepare(design, random) {
      partOf(design, "FaxSender").folder = "shop/app/fax";
      add(design, random, "FaxSetup", ["Configuration"], { folder: "shop/app/fax" });
    },
    apply(design, random) {
      const ways = ["ComponentScan()", 'ComponentScan("shop.app.fax")'];
      partOf(design, "FaxSetup").decorators.push(random.pick(ways));
      return ["follows from the warning undone-exclusion"];
    },
  },
  "exclude in place of a filter": {
    feature: "exclusion",
    apply(design) {
      design.excludeFilters = [];
      design.exclude = "FaxSender";
      return ["invalid-exclusion"];
    },
  },
  "drop a static": {
    feature: "staticMethod",
    apply(design) {
      partOf(design, "Hasher").isStatic = false;
      return ["error cycle"];
    },
  },
};
