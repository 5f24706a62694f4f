// Resolves the placeholders in `@Value` or XML text, and converts it to a point's type.
import type { ProjectEnvironment } from "../../environment/environment.js";
import { describeProperty, secretBehind, showValue } from "../../environment/property.js";
import { isGlobal, type Type } from "../../model/type.js";
import type { Injection } from "../blueprint.js";
import type { Finding } from "../problems.js";
import { convertSetting } from "../properties/convert-setting.js";
import type { Enums } from "./convert.js";
import { absent, type Choice, type Request } from "./wiring.js";

export interface TextRequest extends Pick<Request, "name" | "fallback"> {
  readonly text: string;
  readonly mayBeUnset: boolean;
  /** Present where the text is a list. */
  readonly shape?: "array" | "set";
  /** Of the value, or of each in a list. */
  readonly type: Type;
}

export interface TextFault {
  readonly fault: Omit<Finding, "at">;
  readonly reason: string;
}

type Item = Parameters<typeof convertSetting>[1];

export type ReadText = (Choice | TextFault) & {
  /** The keys that it looked for in vain. */
  readonly unset: readonly string[];
};

/** `owner` is the title of the bean. */
export function readText(
  environment: ProjectEnvironment,
  enums: Enums,
  request: TextRequest,
  owner: string,
): ReadText {
  const { name, text, type, shape, fallback, mayBeUnset } = request;
  const resolved = environment.resolve(text);
  if (!resolved.ok) {
    const { key, reason } = resolved;
    const unset = environment.containsProperty(key) ? [] : [key];
    if (mayBeUnset && fallback && unset.length > 0)
      return { unset, ...absent(request, `optional, and ${key} is not set`) };
    const message = `${owner} needs a value for ${name}, and ${reason}`;
    const advice =
      unset.length === 0
        ? undefined
        : `Set ${key} in an application file or with -D, or give a default: \${${key}:…}.`;
    return {
      fault: { code: "unresolved-placeholder", message, advice, cause: key },
      reason,
      unset,
    };
  }

  const { value, used, unset } = resolved;
  const show = (item: string): string => showValue(secretBehind(text, used) ?? name, item);
  const origins = used.map((property) => describeProperty(property.key, property));
  const reason =
    (origins.length > 0 && [...origins, ...unset.map((key) => `${key} is not set`)].join("; ")) ||
    `${text === value ? "the text" : "the default"} ${show(value)}`;
  const takesBlank = !shape && (type.kind === "any" || isGlobal(type, "string"));
  if (fallback && value.trim() === "" && !takesBlank) return { unset, ...absent(request, reason) };

  const failures: string[] = [];
  const converted = (item: Item): Injection => {
    const result = convertSetting(enums, item, type);
    if (!result.ok) failures.push(`${show(item.value)} is not ${result.expected}`);
    return { kind: "value", value: result.ok ? result.value : undefined };
  };
  const injection: Injection = shape
    ? {
        kind: "collection",
        shape,
        entries: itemsOf(environment, text, resolved).map((item, key) => ({
          key,
          injection: converted(item),
        })),
      }
    : converted(resolved);
  const [failure] = failures;
  if (failure === undefined) return { injection, reason, unset };
  const message = `${owner} cannot take the value for ${name}: ${failure}`;
  const notes = origins.map((each) => ({ reason: each }));
  return { fault: { code: "invalid-value", message, notes }, reason: failure, unset };
}

/** The elements of a YAML or JSON list, which may hold commas. Other text is split on commas. */
function itemsOf(environment: ProjectEnvironment, text: string, { value, meaning }: Item): Item[] {
  const key = /^\$\{([^:${}]+)(:[^${}]*)?\}$/.exec(text)?.[1];
  const elements = key === undefined ? [] : environment.findList(key);
  if (elements.length > 0)
    return elements.map((element) => environment.resolve(element)).filter((each) => each.ok);
  const split = (list: string): string[] => list.split(",").map((item) => item.trim());
  const meanings = meaning === undefined ? [] : split(meaning);
  return value.trim() === ""
    ? []
    : split(value).map((item, index) => ({ value: item, meaning: meanings[index] }));
}
