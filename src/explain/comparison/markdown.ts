import type { Change } from "../diff.js";
import { printable } from "../printable.js";
import { placeOf } from "../text.js";
import {
  type Comparison,
  errorsOf,
  headline,
  causePlace,
  sectionsOf,
  standing,
} from "./comparison.js";

export function comparisonMarkdown(comparison: Comparison): string {
  const section = (title: string, items: readonly string[]): string =>
    `### ${title}\n\n${items.join("\n")}`;
  return [
    `**${prose(headline(comparison))}**`,
    ...sectionsOf(comparison).map(({ title, changes }) =>
      section(
        title,
        changes.flatMap((change) => changeItems(change, comparison)),
      ),
    ),
    ...errorsOf(comparison).map(({ title, errors }) =>
      section(
        title,
        errors.map((each) => `- ${code(each.code)}: ${placed(each.message, placeOf(each.at))}`),
      ),
    ),
  ].join("\n\n");
}

function changeItems(change: Change, comparison: Comparison): string[] {
  const { name, cause } = change;
  return [
    `- ${code(name)}: ${standing(change, code)}`,
    `  - ${placed(cause.reason, causePlace(cause, comparison))}`,
    ...(cause.evidence ?? []).map(({ reason, at }) => `  - ${placed(reason, placeOf(at))}`),
  ];
}

function placed(text: string, place: string): string {
  return place === "" ? prose(text) : `${prose(text)} (${code(place)})`;
}

/** No backslash stops GitHub from making a mention of `@Profile`, or a link of `#1` or a URL. */
const linkable = /((?<!\S)(?=\S*(?:@|#\d|:\/\/|www\.))\S*[^\s.,:;])/;

function prose(text: string): string {
  return printable(text)
    .trim()
    .split(linkable)
    .map((part, index) =>
      index % 2 === 1 ? code(part) : part.replace(/[\\`*_~[\]<>&|$#]/g, "\\$&"),
    )
    .join("")
    .replace(/^[-+]|(?<=^\d+)[.)]/, "\\$&");
}

/** Nothing can be escaped in a code span, so its fence is longer than any run of backticks inside. */
function code(raw: string): string {
  const text = printable(raw);
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  const fence = "`".repeat(longest + 1);
  const space = /^[` ]|[` ]$|^$/.test(text) ? " " : "";
  return `${fence}${space}${text}${space}${fence}`;
}
