// The application files and all that they import, ranked as Spring Boot ranks them. They are read in
// two rounds: first what needs no profile, from which the profiles are chosen, and then the rest.
import type { Fault } from "../source/fault.js";
import { limits } from "../source/limits.js";
import type { ConfigFiles } from "./config-files.js";
import {
  defaultGroup,
  defaultRules,
  groupsIn,
  type Importing,
  type ImportRules,
  type LocationGroup,
  rulesIn,
} from "./config-imports.js";
import type { Surroundings } from "./config-locations.js";
import { ConfigReader } from "./config-reader.js";
import { type Resolution, resolvePlaceholders } from "./placeholders.js";
import { applies } from "./profiles.js";
import type { PropertyDocument } from "./property-file.js";
import { randomSource, type Seeds } from "./random.js";
import { firstIn, type PropertySource, sourceOf } from "./sources.js";

/** A document, or a location that no file has named. What it imports beats it. */
interface Node {
  readonly document: PropertyDocument;
  readonly source: PropertySource;
  readonly file?: string;
  readonly depth: number;
  /** Whether it was read in the second round. */
  readonly isLate: boolean;
  /** Set for a profile's file, until it has moved up. */
  mayMoveUp: boolean;
  groups?: readonly LocationGroup[];
  /** What it imports in each round, the winner first. */
  early: Node[];
  late: Node[];
}

export class ConfigData {
  readonly faults: Fault[] = [];
  readonly warnings: Fault[] = [];
  private readonly importing: Importing;
  private readonly rules: ImportRules;
  private readonly tops: Node[] = [];
  private readonly reader: ConfigReader;
  /** Absent in the first round. */
  private profiles?: readonly string[];

  /** `outside` has the flags and the variables, the winner first. */
  constructor(
    files: ConfigFiles,
    around: Surroundings,
    private readonly outside: readonly PropertySource[],
    private readonly seeds: Seeds,
  ) {
    this.reader = new ConfigReader(files, this.faults);
    const importing = (this.importing = {
      ...around,
      resolve: (text) => this.resolve(text),
      faults: this.faults,
      warnings: this.warnings,
    });
    const rules = (this.rules = rulesIn(outside, defaultRules, importing));
    const named = (name: string): LocationGroup[] | undefined =>
      groupsIn(outside, `config.${name}`, { importing, rules });
    const groups = [
      ...(named("location") ?? [defaultGroup(around, rules)]),
      ...(named("additional-location") ?? []),
      ...(named("import") ?? []),
    ];
    for (const group of groups.reverse())
      this.tops.push({ ...this.nodeOf({ properties: [], onProfile: [] }, 0), groups: [group] });
    for (const top of this.tops) this.readEarly(top);
  }

  /** Those that apply as far as is known, the winner first. */
  sources(): PropertySource[] {
    return [...this.outside, ...this.applying().map(({ source }) => source)];
  }

  resolve(text: string): Resolution {
    const find: PropertySource = (key) => firstIn([...this.sources(), randomSource], key);
    return resolvePlaceholders(text, find, this.seeds);
  }

  /** The second round. Gives all documents that apply, the winner first. */
  complete(profiles: readonly string[]): { document: PropertyDocument; needsProfile: boolean }[] {
    this.profiles = profiles;
    for (const top of this.tops) this.readLate(top);
    const nodes = this.applying();
    for (const group of nodes.flatMap(({ groups = [] }) => groups))
      this.reader.reportIfMissing(group);
    return nodes
      .filter(({ document }) => document.properties.length > 0)
      .map(({ document, isLate }) => ({
        document,
        needsProfile: isLate || document.onProfile.length > 0,
      }));
  }

  /** Every document that has been read, whether or not it applies, with the locations that it names. */
  allRead(
    nodes: readonly Node[] = this.tops,
  ): { document: PropertyDocument; groups?: readonly LocationGroup[] }[] {
    return nodes.flatMap((node) => [node, ...this.allRead(node.early), ...this.allRead(node.late)]);
  }

  private applying(nodes: readonly Node[] = this.tops): Node[] {
    return nodes
      .filter((node) => this.applies(node))
      .flatMap((node) => [...this.applying(node.late), ...this.applying(node.early), node]);
  }

  private applies({ document }: Node): boolean {
    const { profiles } = this;
    return profiles
      ? applies(document, (name) => profiles.includes(name))
      : document.onProfile.length === 0;
  }

  private readEarly(node: Node): void {
    if (!this.applies(node)) return;
    node.early = this.importsOf(node);
    for (const child of node.early) this.readEarly(child);
  }

  private readLate(node: Node): void {
    if (!this.applies(node)) return;
    for (const child of node.early) this.readLate(child);
    if (this.groupsOf(node).length === 0) return;
    const own = this.importsOf(node);
    node.late = [...node.early.flatMap(takeProfileFiles), ...own];
    for (const child of own) this.readLate(child);
  }

  /** Boot reads only `config.import` from a file. Here the other settings add to it in the same way. */
  private groupsOf(node: Node): readonly LocationGroup[] {
    if (node.groups) return node.groups;
    const { importing } = this;
    const rules = rulesIn([node.source], this.rules, importing);
    const named = (name: string, from?: string): LocationGroup[] | undefined =>
      groupsIn([node.source], `config.${name}`, { importing, rules, from });
    const renamed = rules.names === this.rules.names ? [] : [defaultGroup(importing, rules)];
    return (node.groups = [
      ...(named("location") ?? renamed),
      ...(named("additional-location") ?? []),
      ...(named("import", node.file) ?? []),
    ]);
  }

  /** What has not been read yet, the winner first. */
  private importsOf(node: Node): Node[] {
    const groups = this.groupsOf(node);
    const depth = node.depth + 1;
    if (groups.length > 0 && depth > limits.depth) {
      const at = node.document.properties[0]?.at;
      const message = `The imports nest more than ${limits.depth} deep`;
      if (at) this.faults.push({ code: "limit-exceeded", message, at });
      node.groups = [];
      return [];
    }
    return groups.toReversed().flatMap((group) => {
      const profiles = [undefined, ...(this.profiles ?? [])].reverse();
      return profiles.flatMap((profile) =>
        this.reader.read(group, profile).map(({ file, document }) => ({
          ...this.nodeOf(document, depth),
          file,
          mayMoveUp: profile !== undefined,
        })),
      );
    });
  }

  private nodeOf(document: PropertyDocument, depth: number): Node {
    const source = sourceOf(document.properties);
    const isLate = this.profiles !== undefined;
    return { document, source, depth, isLate, mayMoveUp: false, early: [], late: [] };
  }
}

/** As in Boot, the profile's file of an import moves up one level, past the importer's own. */
function takeProfileFiles(node: Node): Node[] {
  const moving = node.late.filter(({ mayMoveUp }) => mayMoveUp);
  node.late = node.late.filter(({ mayMoveUp }) => !mayMoveUp);
  for (const each of moving) each.mayMoveUp = false;
  return moving;
}
