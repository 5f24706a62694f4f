// Reads the properties under `beanscope.session`.
import { showValue } from "../../environment/property.js";
import { invalidSetting } from "../../environment/settings.js";
import { globalType } from "../../model/type.js";
import type { Planning } from "../planning.js";
import { convert } from "../wiring/convert.js";
import type { CookieSettings, SessionSettings } from "./blueprint.js";

const unitsMs = { ms: 1, s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000 };
const sameSites = ["Lax", "Strict", "None"] as const;

/**
 * `parse` gets the text and, where that differs, what YAML means by it. It gives nothing for a bad
 * value. `expected` completes "which is not …".
 */
type Read = <T>(
  name: string,
  expected: string,
  parse: (text: string, meaning?: string) => T | undefined,
) => T | undefined;

export function readSessionSettings(planning: Planning): SessionSettings {
  const read = readerOf(planning);
  const aTime = 'a time above zero, such as "90s" or "30m"';
  return {
    timeoutMs: read("timeout", aTime, durationMs) ?? 30 * unitsMs.m,
    maxCount: read("max-count", "a whole number above zero", count) ?? 10_000,
    cookie: readCookie(planning, read),
  };
}

function readerOf({ environment, problems }: Planning): Read {
  return (name, expected, parse) => {
    const property = environment.find(`beanscope.session.${name}`);
    if (!property) return undefined;
    const resolved = environment.resolve(property);
    const value = resolved.ok ? parse(resolved.value.trim(), resolved.meaning) : undefined;
    if (value !== undefined) return value;
    const complaint = resolved.ok
      ? `is ${showValue(name, resolved.value)}, which is not ${expected}`
      : `cannot be read: ${resolved.reason}`;
    problems.error(invalidSetting(property, complaint));
    return undefined;
  };
}

function readCookie({ model }: Planning, read: Read): CookieSettings {
  const name =
    read("cookie.name", "a cookie's name", matching(/^[\w!#$%&'*+.^`|~-]+$/)) ?? "SESSION";
  const sameSite =
    read("cookie.same-site", "lax, strict or none", (text) =>
      sameSites.find((each) => each.toLowerCase() === text.toLowerCase()),
    ) ?? "Lax";
  // Browsers drop such cookies unless they keep to these rules.
  const isHostOnly = /^__Host-/i.test(name);
  const mustBeSecure =
    sameSite === "None" ? "SameSite=None" : /^__(Host|Secure)-/i.test(name) && name;
  const secure = read(
    "cookie.secure",
    mustBeSecure ? `true, as browsers demand for ${mustBeSecure}` : "true or false",
    (text) => {
      const flag = convert(model, text, globalType("boolean"));
      return flag.ok && (flag.value || !mustBeSecure) ? flag.value === true : undefined;
    },
  );
  return {
    name,
    sameSite,
    secure: mustBeSecure ? true : secure,
    path:
      (isHostOnly
        ? read("cookie.path", `"/", as browsers demand for ${name}`, matching(/^\/$/))
        : read("cookie.path", 'a path, such as "/shop"', matching(/^\/[!-:<-~]*$/))) ?? "/",
    domain: isHostOnly
      ? read<string>("cookie.domain", `allowed for ${name}`, () => undefined)
      : read("cookie.domain", "a domain name", matching(/^\.?[a-z\d-]+(\.[a-z\d-]+)*$/i)),
  };
}

/** As for Spring Boot's session timeout, a bare number is seconds. */
function durationMs(written: string, text = written): number | undefined {
  const [, amount, unit = "s"] = /^(\d+(?:\.\d+)?) *([a-z]+)?$/.exec(text.toLowerCase()) ?? [];
  const ms = Number(amount) * (new Map(Object.entries(unitsMs)).get(unit) ?? NaN);
  return ms > 0 && Number.isFinite(ms) ? ms : undefined;
}

function count(written: string, text = written): number | undefined {
  return /^\d{1,15}$/.test(text) && Number(text) > 0 ? Number(text) : undefined;
}

function matching(pattern: RegExp): (text: string) => string | undefined {
  return (text) => (pattern.test(text) ? text : undefined);
}
