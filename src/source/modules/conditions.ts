// The conditions under which Node reads the `exports` and `imports` of a package.json.

/** How a file imports: as an ES module or as CommonJS. */
export type ImportKind = "import" | "require";

/** Read once, as Node reads them, since a program may change both later. */
const optionWords = process.env.NODE_OPTIONS?.match(/(?:"(?:\\.|[^"])*"|\S)+/g) ?? [];
const flags = [...optionWords.map((word) => word.replaceAll('"', "")), ...process.execArgv];

/** Those that this process was given with `--conditions` or `-C`. */
export const userConditions: readonly string[] = [
  ...new Set(
    flags.flatMap((flag, at) =>
      flag === "-C" || flag === "--conditions"
        ? (flags[at + 1] ?? [])
        : (/^--conditions=(.*)/.exec(flag)?.[1] ?? []),
    ),
  ),
];

/** The flags that give another Node process the same conditions. */
export const conditionFlags: readonly string[] = userConditions.map((it) => `--conditions=${it}`);

export function nodeConditions(kind: ImportKind): string[] {
  return [
    "node",
    kind,
    ...(Reflect.get(process.features, "require_module") ? ["module-sync"] : []),
    ...(flags.includes("--no-addons") ? [] : ["node-addons"]),
    ...userConditions,
  ];
}
