// What a package.json says about its module.
import path from "node:path";
import type { EntryPoints, Module } from "./module.js";
import type { JsonFile, SettingsFiles } from "./settings-files.js";

export interface Manifest extends Pick<Module, "autoConfiguration" | "needsAt"> {
  readonly entryPoints: EntryPoints;
  readonly basePackage?: string;
  readonly dependencies: readonly Dependency[];
  readonly devDependencies: readonly Dependency[];
}

export interface Dependency {
  /** What imports call it. */
  readonly name: string;
  /** What its own package.json calls it. */
  readonly realName: string;
  /** Absolute, where it is given by its folder. */
  readonly dir?: string;
}

export function readManifest(settings: SettingsFiles, dir: string): Manifest | undefined {
  const json = settings.json(path.join(dir, "package.json"));
  if (!json) return undefined;
  const { name, exports, imports, source, types, typings, module, main } = json.value;
  const listedIn = (...fields: string[]): Dependency[] =>
    fields
      .flatMap((field) => Object.entries(Object(json.value[field])))
      .map(([key, range]) => dependencyOf(key, String(range), dir));
  return {
    ...ourSettings(settings, json),
    entryPoints: {
      name: isText(name) ? name : undefined,
      exports,
      imports,
      mains: [source, types, typings, module, main].filter(isText),
    },
    needsAt: json.positionOf("dependencies" in json.value ? "dependencies" : "name"),
    dependencies: listedIn("dependencies", "peerDependencies", "optionalDependencies"),
    devDependencies: listedIn("devDependencies"),
  };
}

export function isText(value: unknown): value is string {
  return typeof value === "string" && value !== "";
}

/** A member may get another name: `"common": "workspace:@mall/common@*"`, or `"link:../common"`. */
function dependencyOf(name: string, range: string, from: string): Dependency {
  const folder = /^(?:workspace:(?=\.)|file:|link:|portal:)(.+)$/.exec(range)?.[1];
  const realName = /^workspace:(@?[^@./][^@]*)@/.exec(range)?.[1] ?? name;
  return { name, realName, dir: folder && path.resolve(from, folder) };
}

function ourSettings(
  { faults }: SettingsFiles,
  json: JsonFile,
): Pick<Manifest, "basePackage" | "autoConfiguration"> {
  const { basePackage, autoConfiguration = [] }: Record<string, unknown> = Object(
    json.value.beanscope,
  );
  const refuse = (key: string, wanted: string): void =>
    void faults.push({
      code: "invalid-manifest",
      message: `beanscope.${key} has to be ${wanted}`,
      at: json.positionOf("beanscope", key),
    });
  for (const key of Object.keys(Object(json.value.beanscope))) {
    const loose = key.toLowerCase().replace(/[-_]|s$/g, "");
    const meant = ["basePackage", "autoConfiguration"].find((each) => each.toLowerCase() === loose);
    if (meant && meant !== key) refuse(key, `spelt ${meant}`);
  }
  const listed: unknown[] = [autoConfiguration].flat();
  if (!listed.every(isText)) refuse("autoConfiguration", "a list of class names");
  const isPackage = typeof basePackage === "string" && /^[^\s,;*?]*$/.test(basePackage);
  if (basePackage !== undefined && !isPackage) refuse("basePackage", 'a package, such as "a.b"');
  return {
    basePackage: isPackage ? basePackage : undefined,
    autoConfiguration: listed
      .filter(isText)
      .map((text) => ({ text, at: json.positionOf("autoConfiguration", text) })),
  };
}
