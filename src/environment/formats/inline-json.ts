import type { Property } from "../property.js";
import { invalidSetting } from "../settings.js";
import { parseJson } from "./json.js";
import type { Parsed } from "./parsed.js";

/** The value of `SPRING_APPLICATION_JSON`. As in Boot, a null in it sets nothing. */
export function parseInlineJson(setting: Property): Parsed {
  const { key, value, at } = setting;
  const { documents, faults } = parseJson(key, value, "unset");
  const origin = setting.origin.startsWith("the variable")
    ? setting.origin
    : `${key}, ${setting.origin}`;
  return {
    documents: documents.map((properties) => properties.map((each) => ({ ...each, origin, at }))),
    faults: faults.map(({ message, advice, at: { line, column } }) => {
      const where = `${line > 1 ? `line ${line}, ` : ""}column ${column}`;
      const cause = message.replace(/^The file/, "It");
      return invalidSetting(setting, `cannot be read at ${where}. ${cause}`, advice);
    }),
  };
}
