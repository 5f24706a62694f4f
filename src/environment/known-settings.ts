// The keys under `spring.` and `beanscope.` that have an effect, and where they have it.
import type { Layer, ProjectEnvironment } from "./environment.js";
import type { Property } from "./property.js";
import { uniform } from "./sources.js";

/** These decide which files are read, so they come too late in one that a bean's class adds. */
const early = [
  "application.json",
  ...["active", "include", "default"].map((name) => `profiles.${name}`),
  ...["import", "location", "additional-location", "name", "on-not-found"].map(
    (name) => `config.${name}`,
  ),
];
/** These limit the document that they are in. */
const ofDocuments = ["config.activate.on-profile", "profiles"];

const groupKey = /^\w+\.profiles\.group\../i;

const underBoth = [...early, "config.activate.on-profile", "autoconfigure.exclude"];

const dataSourceKeys = ["url", "data-dir", "schema", "schema-file"].map(
  (name) => `beanscope.datasource.${name}`,
);

export const knownKeys: readonly string[] = [
  ...underBoth.flatMap((name) => [`beanscope.${name}`, `spring.${name}`]),
  "spring.profiles",
  ...dataSourceKeys,
  ...["timeout", "max-count"].map((name) => `beanscope.session.${name}`),
  ...["name", "same-site", "secure", "path", "domain"].map(
    (name) => `beanscope.session.cookie.${name}`,
  ),
];

/** `BEANSCOPE_CACHE_DIR` is read by the commands. Boot itself only passes the other on. */
const harmless = ["beanscope.cache-dir", "spring.application.name"];

export interface IdleSetting {
  readonly property: Property;
  readonly isVariable: boolean;
  /** In small letters with dots, and without an index at its end. */
  readonly key: string;
  /** Why a key that we know does not count here. */
  readonly reason?: string;
}

/** What all spellings of a key have in common, those of a variable included. */
export function lettersOf(key: string): string {
  return key.toLowerCase().replace(/[-_.[\]]/g, "");
}

export function isUnderOurPrefix(key: string): boolean {
  return /^(spring|beanscope)[._]/i.test(key);
}

/** The settings under our prefixes that have had no effect so far. The user's code still may read them. */
export function idleSettings(
  environment: ProjectEnvironment,
  { usesMappers }: { usesMappers: boolean },
): IdleSetting[] {
  function judge(property: Property, kind: Layer["kind"]): IdleSetting | [] {
    const isVariable = kind === "variables";
    const key = isVariable
      ? property.key
          .replace(/_\d+_?$/, "")
          .replaceAll("_", ".")
          .toLowerCase()
      : property.key.replace(/\[\d+\]$/, "");
    const isSame = (known: string): boolean =>
      isVariable
        ? [known.replaceAll("-", ""), known.replaceAll("-", "."), known].includes(key)
        : uniform(known) === uniform(key);
    // An empty value is what YAML makes of a key with nothing below it.
    if (property.value === "" || harmless.some(isSame)) return [];

    const setting = { property, isVariable, key };
    const known = groupKey.test(key) ? key : knownKeys.find(isSame);
    if (known === undefined) {
      // We ask for `max-count` ourselves, which must not pass for a reader of `max.count`.
      const isLookalike = knownKeys.some((each) => lettersOf(each) === lettersOf(key));
      return isLookalike || !environment.wasRead(key) ? setting : [];
    }
    if (dataSourceKeys.includes(known) && !usesMappers && !environment.wasRead(key))
      return { ...setting, reason: "it is for beanscope/mappers, which no file imports" };
    const reason = misplacement(known, kind);
    return reason === undefined ? [] : { ...setting, reason };
  }
  return environment
    .layers()
    .flatMap(({ properties, kind }) =>
      properties.filter(({ key }) => isUnderOurPrefix(key)).flatMap((each) => judge(each, kind)),
    );
}

function misplacement(key: string, kind: Layer["kind"]): string | undefined {
  const name = key.replace(/^\w+\./, "");
  if (kind === "added" && (groupKey.test(key) || early.includes(name)))
    return "the profiles and the application files are settled before this file is read";
  if ((kind === "flags" || kind === "variables") && ofDocuments.includes(name))
    return "it only limits a document of a property file. To choose profiles, set profiles.active";
  return undefined;
}
