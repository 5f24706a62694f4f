import { decodeProperties, decodeStrictly } from "../source/decode.js";
import type { Fault } from "../source/fault.js";
import { startOf } from "../source/position.js";
import { oversized } from "../source/read-file.js";
import type { Documents } from "./config-files.js";
import { foreignCodePage } from "./formats/code-page.js";
import { parseJson } from "./formats/json.js";
import { type Parsed, refused } from "./formats/parsed.js";
import { parseProperties } from "./formats/properties.js";
import { parseYaml } from "./formats/yaml.js";
import { applies, matchProfiles } from "./profiles.js";
import type { Property } from "./property.js";
import { invalidSetting, settingIn, splitOnCommas } from "./settings.js";
import { sourceOf, valueIn } from "./sources.js";

export interface PropertyDocument {
  readonly properties: readonly Property[];
  /** Profile expressions, one of which must hold. With none, the document always applies. */
  readonly onProfile: readonly string[];
}

/** The properties of the documents that apply. A later document wins. */
export function readPropertyFile(
  file: string,
  bytes: Uint8Array,
  isActive: (profile: string) => boolean,
): { properties: Property[]; faults: readonly Fault[] } {
  const { documents, faults } = readDocuments(file, bytes);
  // Grouped by the key before any index, so that a later list replaces the whole earlier one.
  const groups = new Map<string, Map<string, Property>>();
  for (const document of documents.filter((document) => applies(document, isActive))) {
    const own = new Map<string, Map<string, Property>>();
    for (const property of document.properties) {
      const list = property.key.replace(/\[\d+\].*/s, "");
      own.set(list, (own.get(list) ?? new Map<string, Property>()).set(property.key, property));
    }
    own.forEach((group, list) => groups.set(list, group));
  }
  return { properties: [...groups.values()].flatMap((group) => [...group.values()]), faults };
}

/** `name` is what shows the format by its ending. */
export function readDocuments(file: string, bytes: Uint8Array, name = file): Documents {
  return documentsOf(parse(file, bytes, name));
}

export function documentsOf({ documents, faults }: Parsed): Documents {
  const withProfiles = (properties: Property[]): PropertyDocument => {
    const source = sourceOf(properties);
    const setting =
      settingIn(source, "config.activate.on-profile") ?? valueIn(source, "spring.profiles");
    const onProfile = splitOnCommas(setting?.value ?? "");
    for (const expression of onProfile) {
      const result = matchProfiles(expression, () => false);
      if (setting && !result.ok) faults.push(invalidSetting(setting, `is wrong: ${result.reason}`));
    }
    return { properties, onProfile };
  };
  const filled = documents.filter((properties) => properties.length > 0).map(withProfiles);
  return { documents: filled, faults: faults.slice(0, 20) };
}

function parse(file: string, bytes: Uint8Array, name: string): Parsed {
  const at = startOf(file);
  const excess = oversized(file, bytes, "settingsBytes");
  if (excess) return refused(excess);
  if (/\.xml$/i.test(name)) {
    const advice = "Use .properties, .yml, .yaml or .json.";
    return refused({
      code: "syntax-error",
      message: "Properties are not read from XML",
      at,
      advice,
    });
  }
  const parser = /\.json$/i.test(name) ? parseJson : /\.ya?ml$/i.test(name) ? parseYaml : undefined;
  const decoded = parser ? decodeStrictly(file, bytes) : { text: decodeProperties(bytes) };
  if ("fault" in decoded) return refused(decoded.fault);
  if (decoded.text.includes("\0")) {
    const message = "The file holds zero bytes, so it is not text in UTF-8 or UTF-16";
    return refused({ code: "syntax-error", message, at, advice: "Save it as UTF-8." });
  }
  if (parser) return parser(file, decoded.text);
  const { documents, faults } = parseProperties(file, decoded.text);
  return { documents, faults: [...foreignCodePage(file, bytes), ...faults] };
}
