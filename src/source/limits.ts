const MiB = 2 ** 20;

/** Every bound on what beanscope reads. A test holds docs/limits.md to these figures. */
export const limits = {
  projectFiles: 100_000,
  /** The largest of the sizes: no more than this is read of any file. */
  sourceBytes: 10 * MiB,
  sourceTokens: 2_000_000,
  /** Of all the classes of one file, with their parameters. */
  classMembers: 100_000,
  /** Of constants, types, superclasses and re-exports, across files. */
  sourceDepth: 300,
  /** Of one constant or type, with all that it names written out. */
  expandedParts: 100_000,
  supertypes: 10_000,

  /** For property files, and for package.json, tsconfig and their like. */
  settingsBytes: MiB,
  /** Of YAML, JSON, XML, placeholders, profile expressions and AspectJ patterns. */
  depth: 100,
  yamlTokens: 200_000,
  yamlValues: 200_000,
  yamlCharacters: 16_000_000,
  placeholders: 10_000,
  placeholderCharacters: 4_000_000,

  xmlBytes: 4 * MiB,
  xmlImports: 1000,
  xmlImportedBytes: 16 * MiB,
  innerBeans: 10_000,
  innerBeanDepth: 50,

  patternMs: 1000,
  extensionMs: 10_000,
} as const;

type Limit = keyof typeof limits;

/** As messages and the manual write it: `4 MiB`, `10 s` or `100,000`. */
export function showLimit(name: Limit): string {
  const value = limits[name];
  if (name.endsWith("Bytes")) return `${value / MiB} MiB`;
  if (name.endsWith("Ms")) return `${value / 1000} s`;
  // The first `toLocaleString` of a process takes as long as reading a hundred files.
  return String(value).replace(/\B(?=(\d{3})+$)/g, ",");
}
