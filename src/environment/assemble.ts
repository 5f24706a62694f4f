// Puts the sources of an environment in order. It imports none of the file parsers.
import type { Fault } from "../source/fault.js";
import { chooseProfiles, type NamedProfiles } from "./activation.js";
import { ConfigData } from "./config-data.js";
import type { ConfigFiles } from "./config-files.js";
import {
  type EnvironmentData,
  outsideSources,
  profilesInForce,
  ProjectEnvironment,
} from "./environment.js";
import type { Property } from "./property.js";
import { Seeds } from "./random.js";
import { classPathOf, type Home } from "./resources.js";
import { invalidSetting, settingIn } from "./settings.js";
import { sourceOf } from "./sources.js";
import { type EnvironmentWhatIf, whatIfOrigin } from "./what-if.js";

export interface EnvironmentOptions {
  /** The application's module. */
  readonly home: Home;
  /** All modules, the application's first. By default only that. */
  readonly modules?: readonly Home[];
  /** With the same one, random values come out the same. By default each environment has its own. */
  readonly seed?: string;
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

export interface Assembled {
  readonly environment: ProjectEnvironment;
  readonly faults: readonly Fault[];
  readonly warnings: readonly Fault[];
  readonly config: Pick<ConfigData, "allRead">;
}

export function assembleEnvironment(files: ConfigFiles, options: EnvironmentOptions): Assembled {
  const { home, whatIf = {}, variables = process.env, loadedVariables = [], fromMain } = options;
  const given = Object.entries(options.properties).map(([key, value]): Property => ({
    key,
    value,
    origin: "-D",
  }));
  const supposed = (whatIf.properties ?? []).map((each) => ({ ...each, origin: whatIfOrigin }));
  const overrides = [...(fromMain?.properties ?? []), ...given, ...supposed];

  const [json] = outsideSources({ overrides, loadedVariables }, variables).flatMap(
    (source) => settingIn(source, "application.json") ?? [],
  );
  const parsed = json && files.readInline(json);
  const inline = parsed?.documents[0]?.properties;
  const outside = { overrides, loadedVariables, ...(inline && { inline }) };

  const seeds = new Seeds(options.seed);
  const roots = classPathOf(options.modules ?? [home]);
  const around = { home, roots, foldersIn: files.foldersIn };
  const config = new ConfigData(files, around, outsideSources(outside, variables), seeds);
  const flag = { names: options.profiles, origin: "--profile" };
  const named = flag.names.length > 0 ? flag : (fromMain?.profiles ?? flag);
  const resolve = config.resolve.bind(config);
  const { profiles, faults } = chooseProfiles(named, config.sources(), resolve, whatIf.profiles);
  const documents = config.complete(profilesInForce(profiles));

  const all = documents.map(({ document }) => document.properties);
  const late = documents.flatMap(({ document, needsProfile }) =>
    needsProfile ? [document.properties] : [],
  );
  const data = { ...outside, profiles, files: all, added: [] };
  return {
    environment: new ProjectEnvironment(data, variables, seeds),
    config,
    faults: [
      ...(parsed?.faults ?? []),
      ...config.faults,
      ...faults,
      ...late.flatMap(lateProfiles),
      ...all.flatMap(cloudPlatforms),
    ],
    warnings: [...config.warnings, ...late.flatMap(lateGroups)],
  };
}

const tooLate = "in a file or document that itself depends on a profile";

function lateProfiles(properties: readonly Property[]): Fault[] {
  const source = sourceOf(properties);
  const advice =
    "Move it to the main application file, or use beanscope.profiles.group.<profile> there.";
  return ["active", "include", "default"]
    .flatMap((name) => settingIn(source, `profiles.${name}`) ?? [])
    .map((setting) => invalidSetting(setting, `cannot be set ${tooLate}`, advice));
}

function lateGroups(properties: readonly Property[]): Fault[] {
  return properties
    .filter(({ key }) => /^(spring|beanscope)\.profiles\.group\.[^[]+(\[0\])?$/.test(key))
    .map((setting) => ({
      ...invalidSetting(
        setting,
        `has no effect ${tooLate}`,
        "Move it to the main application file.",
      ),
      code: "unused-setting",
    }));
}

/** Its document would apply everywhere. */
function cloudPlatforms(properties: readonly Property[]): Fault[] {
  const setting = settingIn(sourceOf(properties), "config.activate.on-cloud-platform");
  return setting ? [invalidSetting(setting, "is not supported", "Use a profile.")] : [];
}
