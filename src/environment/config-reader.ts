// Reads the files of a location, each only once.
import { posix } from "node:path";
import type { Fault } from "../source/fault.js";
import type { ConfigFiles, Documents } from "./config-files.js";
import type { LocationGroup } from "./config-imports.js";
import { type Candidate, candidatesAt } from "./config-locations.js";
import type { PropertyDocument } from "./property-file.js";
import { mask } from "./secrets.js";
import { invalidSetting, settingIn } from "./settings.js";
import { sourceOf } from "./sources.js";

export interface FoundDocument {
  readonly file: string;
  readonly document: PropertyDocument;
}

export class ConfigReader {
  /** A file counts where it is first met. That also ends a cycle of imports. */
  private readonly taken = new Set<string>();
  private readonly present = new Set<LocationGroup>();

  constructor(
    private readonly files: ConfigFiles,
    private readonly faults: Fault[],
  ) {}

  /** The plain files, or those of a profile, that have not been read yet. The winner comes first. */
  read(group: LocationGroup, profile: string | undefined): FoundDocument[] {
    return group.locations.toReversed().flatMap((location) => {
      const [folder = ""] = location.places;
      const found =
        location.kind === "tree" && profile === undefined
          ? [this.take(posix.join(folder, "/"), () => this.files.readTree(folder))]
          : candidatesAt(location, group.names, profile)
              .reverse()
              .map((candidate) => this.takeFirst(candidate));
      // A profile's file does not make up for the file that is named.
      if (found.some(Boolean) && (location.kind !== "file" || profile === undefined))
        this.present.add(group);
      return found.flatMap((documents) => documents ?? []);
    });
  }

  reportIfMissing(group: LocationGroup): void {
    const { demand, locations } = group;
    if (!demand || this.present.has(group)) return;
    const folders = locations.flatMap(({ kind, places }) => (kind === "folder" ? places : []));
    if (folders.some((folder) => this.files.foldersIn(folder))) return;
    const { setting, shown } = demand;
    const tried = [...new Set(locations.flatMap(({ places }) => places))].join(", ");
    const search = tried === "" || shown.includes(mask) ? "" : `Looked for ${tried}. `;
    const advice = `${search}Put optional: before a location that may be missing.`;
    const fault = invalidSetting(setting, `names ${shown}, which is not there`, advice);
    this.faults.push({ ...fault, code: "missing-resource" });
  }

  private takeFirst({ paths, ending }: Candidate): FoundDocument[] | undefined {
    for (const file of paths) {
      const found = this.take(file, () => this.files.read(file, ending));
      if (found) return found;
    }
    return undefined;
  }

  private take(file: string, read: () => Documents | undefined): FoundDocument[] | undefined {
    if (this.taken.has(file)) return [];
    const found = read();
    if (!found) return undefined;
    this.taken.add(file);
    this.faults.push(...found.faults);
    return found.documents
      .flatMap((document) => [document, ...this.inlineIn(document)])
      .reverse()
      .map((document) => ({ file, document }));
  }

  private inlineIn({ properties, onProfile }: PropertyDocument): PropertyDocument[] {
    const setting = settingIn(sourceOf(properties), "application.json");
    if (!setting) return [];
    const { documents, faults } = this.files.readInline(setting);
    this.faults.push(...faults);
    return documents.map((inline) => ({ properties: inline.properties, onProfile }));
  }
}
