import type { Fault } from "../source/fault.js";
import type { PropertyDocument } from "./property-file.js";
import type { Property } from "./property.js";

export interface Documents {
  /** In the order written, so that the last one wins. */
  readonly documents: readonly PropertyDocument[];
  readonly faults: readonly Fault[];
}

/** How the environment gets at its files. Only an implementation imports the parsers. */
export interface ConfigFiles {
  /** Gives nothing if there is no such file. `ending` names its format. */
  read(file: string, ending: string): Documents | undefined;
  /** A folder in which each file holds one value. Gives nothing if there is no such folder. */
  readTree(folder: string): Documents | undefined;
  /** The value of `application.json`. */
  readInline(setting: Property): Documents;
  /** The names of the folders in it, sorted. Gives nothing if there is no such folder. */
  foldersIn(folder: string): string[] | undefined;
}
