import type { Position } from "../../source/position.js";
import type { Situation } from "../situation.js";

/** A comment that starts with the mark. One that only mentions it, or a doc comment, does not count. */
const commentedMark =
  /(?:\/\/|\/\*(?!\*))\s*(@(?:Bean|Component|Service|Repository|(?:Rest)?Controller|Configuration))\b/;

/** A line that holds only a comment or decorators, or nothing. */
const leadingLine = /^\s*(\/\/.*|\/?\*.*|(@[\w.]+(\(.*\))?\s*)*(\/\/.*)?)\s*$/;

/** Commenting out a stereotype or a `@Bean` is a common way to switch a bean off. */
export function doubtAboutCommentedMark(
  situation: Situation,
  name: string,
  at: Position,
): string | undefined {
  const lines = situation.textOf(at.file).split(/\r?\n/, at.line);
  const head = lines.pop()?.slice(0, at.column - 1) ?? "";
  const above = lines.slice(lines.findLastIndex((line) => !leadingLine.test(line)) + 1);
  const mark = commentedMark.exec([...above, head].join("\n"))?.[1];
  return mark && `${mark} is commented out on ${name}`;
}
