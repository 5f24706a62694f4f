// Puts the sources of an environment in order. It imports none of the file parsers.
import { posix } from "node:path";
import type { Fault } from "../source/fault.js";
import { chooseProfiles, type NamedProfiles } from "./activation.js";
import { type EnvironmentData, profilesInForce, ProjectEnvironment } from "./environment.js";
import { applies } from "./profiles.js";
import type { PropertyDocument } from "./property-file.js";
import type { Property } from "./property.js";
import { type Home, resourceRoots } from "./resources.js";
import { invalidSetting, settingIn } from "./settings.js";
import { sourceOf, variableSource } from "./sources.js";
import { systemSource } from "./system.js";
import { type EnvironmentWhatIf, whatIfOrigin } from "./what-if.js";

export interface EnvironmentOptions {
  /** The application's module. */
  readonly home: Home;
  /** Given with `-D`. */
  readonly properties: Readonly<Record<string, string>>;
  /** Given with `--profile`. */
  readonly profiles: readonly string[];
  readonly whatIf?: EnvironmentWhatIf;
  readonly variables?: Readonly<Record<string, string | undefined>>;
  readonly loadedVariables?: EnvironmentData["loadedVariables"];
  readonly fromMain?: MainSettings;
}

/** What the main file gives `run`. `-D` and `--profile` win over it. */
export interface MainSettings {
  readonly properties: readonly Property[];
  readonly profiles: NamedProfiles;
}

const endings = [".properties", ".yml", ".yaml", ".json"];

/** Gives nothing if there is no such file. */
type Read = (file: string) => { documents: PropertyDocument[]; faults: Fault[] } | undefined;

export function assembleEnvironment(
  read: Read,
  options: EnvironmentOptions,
): { environment: ProjectEnvironment; faults: Fault[] } {
  const { home, whatIf = {}, variables = process.env, loadedVariables, fromMain } = options;
  const given = Object.entries(options.properties).map(([key, value]): Property => ({
    key,
    value,
    origin: "-D",
  }));
  const supposed = (whatIf.properties ?? []).map((each) => ({ ...each, origin: whatIfOrigin }));
  const overrides = [...(fromMain?.properties ?? []), ...given, ...supposed];

  const base = readAll(read, pathsOf("application", home));
  const unconditional = base.documents.filter(({ onProfile }) => onProfile.length === 0);
  const sources = [
    sourceOf(overrides),
    systemSource,
    variableSource(variables, loadedVariables),
    ...unconditional.map(({ properties }) => sourceOf(properties)),
  ];
  const flag = { names: options.profiles, origin: "--profile" };
  const named = flag.names.length > 0 ? flag : (fromMain?.profiles ?? flag);
  const { profiles, faults } = chooseProfiles(named, sources, whatIf.profiles);

  const inForce = profilesInForce(profiles);
  const paths = inForce.toReversed().flatMap((name) => pathsOf(`application-${name}`, home));
  const specific = readAll(read, paths);
  const documents = [...specific.documents, ...base.documents].filter((document) =>
    applies(document, (name) => inForce.includes(name)),
  );

  const early = new Set(unconditional);
  const ignored = documents.flatMap((document) => ignoredSettings(document, !early.has(document)));
  const data = {
    overrides,
    loadedVariables,
    profiles,
    files: documents.map((one) => one.properties),
    added: [],
  };
  return {
    environment: new ProjectEnvironment(data, variables),
    faults: [...base.faults, ...faults, ...specific.faults, ...ignored],
  };
}

/** Where a file of this name may be, the winner first. */
function pathsOf(name: string, home: Home): string[] {
  const folders = [home.dir, ...resourceRoots(home)].flatMap((root) => [
    posix.join(root, "config"),
    root,
  ]);
  const paths = folders.flatMap((folder) => endings.map((end) => posix.join(folder, name + end)));
  return [...new Set(paths)];
}

/** The documents of those files that exist, the winner first. */
function readAll(
  read: Read,
  paths: readonly string[],
): { documents: PropertyDocument[]; faults: Fault[] } {
  const found = paths.flatMap((file) => read(file) ?? []);
  return {
    documents: found.flatMap(({ documents }) => documents.toReversed()),
    faults: found.flatMap(({ faults }) => faults),
  };
}

/** Settings that would have no effect, which the user must hear about. */
function ignoredSettings(document: PropertyDocument, needsProfile: boolean): Fault[] {
  const source = sourceOf(document.properties);
  const present = (names: string[]): Property[] =>
    names.flatMap((name) => settingIn(source, name) ?? []);
  const late = needsProfile ? ["profiles.active", "profiles.include", "profiles.default"] : [];
  return [
    ...present(late).map((setting) =>
      invalidSetting(
        setting,
        "cannot be set in a file or document that itself depends on a profile",
        "Move it to the main application file, or use beanscope.profiles.group.<profile> there.",
      ),
    ),
    ...present(["config.import", "config.activate.on-cloud-platform"]).map((setting) =>
      invalidSetting(setting, "is not supported", "Use a profile or @PropertySource."),
    ),
  ];
}
