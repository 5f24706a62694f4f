// The files and documents of profiles, whether or not those profiles are active.
import { posix } from "node:path";
import type { ProjectFiles } from "../source/files.js";
import { isProfileName } from "./activation.js";
import type { Assembled } from "./assemble.js";
import type { LocationGroup } from "./config-imports.js";
import { candidatesAt } from "./config-locations.js";
import { listFolder } from "./folders.js";
import { applies } from "./profiles.js";
import { type PropertyDocument, readDocuments } from "./property-file.js";
import type { Property } from "./property.js";
import { type PropertySource, sourceOf, valueIn } from "./sources.js";

interface ProfileFile {
  readonly profile: string;
  readonly file: string;
  readonly ending: string;
}

/** A value that does not count now, with the profile or profile expression under which it would. */
export interface InactiveSetting {
  readonly profile: string;
  readonly property: Property;
}

export type FindInactive = (key: string) => InactiveSetting[];

/** Such as `application-prod.yml`, found by listing the folders of the locations. */
export function profileFilesOf(root: string, { locations, names }: LocationGroup): ProfileFile[] {
  const blank = "\0";
  return locations
    .flatMap((location) => candidatesAt(location, names, blank))
    .flatMap(({ paths, ending }) =>
      paths.flatMap((pattern) => {
        const folder = posix.dirname(pattern);
        const [start = "", end = ""] = posix.basename(pattern).split(blank);
        return filesIn(root, folder)
          .filter((name) => name.startsWith(start) && name.endsWith(end))
          .map((name) => ({
            profile: name.slice(start.length, name.length - end.length),
            file: posix.join(folder, name),
            ending,
          }));
      }),
    )
    .filter(({ profile }) => profile !== "" && isProfileName(profile));
}

/**
 * The files of inactive profiles are read at the first question. Their faults are not reported and
 * their imports are not followed, since they have no effect on this plan.
 */
export function inactiveSettings(
  project: ProjectFiles & { readonly root: string },
  { config, environment }: Assembled,
): FindInactive {
  const isActive = (profile: string): boolean => environment.isProfileActive(profile);
  function readAll(): { profile: string; source: PropertySource }[] {
    const read = config.allRead();
    const skipped = read
      .filter(({ document }) => !applies(document, isActive))
      .map(({ document }) => ({ profile: document.onProfile.join(" | "), document }));
    const unread = read
      .flatMap(({ groups = [] }) => groups)
      .flatMap((group) => profileFilesOf(project.root, group))
      .filter(({ profile }) => !isActive(profile))
      .flatMap((each) =>
        documentsIn(project, each)
          .filter((document) => applies(document, (name) => name === each.profile))
          .map((document) => ({ profile: each.profile, document })),
      );
    return [...skipped, ...unread].map(({ profile, document }) => ({
      profile,
      source: sourceOf(document.properties),
    }));
  }
  let sources: ReturnType<typeof readAll> | undefined;
  return (key) =>
    (sources ??= readAll()).flatMap(({ profile, source }) => {
      const property = valueIn(source, key);
      return property ? { profile, property } : [];
    });
}

function documentsIn(
  files: ProjectFiles,
  { file, ending }: ProfileFile,
): readonly PropertyDocument[] {
  let bytes: Uint8Array | undefined;
  try {
    bytes = files.read(file);
  } catch {
    // Production's file may well be closed to a developer.
    return [];
  }
  return bytes ? readDocuments(file, bytes, ending).documents : [];
}

function filesIn(root: string, folder: string): string[] {
  try {
    return listFolder(root, folder)?.files ?? [];
  } catch {
    // Its files may still be read by name, but they cannot be found.
    return [];
  }
}
