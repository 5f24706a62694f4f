import type { TypePattern } from "./aspectj-parser.js";
import { matchesSequence } from "./wildcards.js";

export { parseTypePattern, type TypePattern } from "./aspectj-parser.js";

export interface PatternSubject {
  /** Qualified: `zoo.Cat`. */
  readonly name: string;
  /** The qualified names of the annotations written on it. Ours are like `beanscope.Service`. */
  readonly annotations: readonly string[];
  /** All of them, transitively, without the subject itself. */
  readonly supertypes: readonly PatternSubject[];
}

export function matchesTypePattern(pattern: TypePattern, subject: PatternSubject): boolean {
  // Without these, each level of `((A+)+)+` would multiply the work by the number of supertypes.
  const answers = new Map<TypePattern, Map<PatternSubject, boolean>>();

  function remembered(part: TypePattern, type: PatternSubject, isAnnotation: boolean): boolean {
    const known = answers.get(part) ?? new Map<PatternSubject, boolean>();
    answers.set(part, known);
    const answer = known.get(type) ?? matches(part, type, isAnnotation);
    known.set(type, answer);
    return answer;
  }

  function matches(part: TypePattern, type: PatternSubject, isAnnotation: boolean): boolean {
    switch (part.kind) {
      case "name":
        return (isAnnotation ? matchesAnnotationName : matchesName)(part.segments, type.name);
      case "subtypes":
        return [type, ...type.supertypes].some((one) => remembered(part.of, one, isAnnotation));
      case "annotated":
        return type.annotations.some((name) =>
          matches(part.with, { name, annotations: [], supertypes: [] }, true),
        );
      case "not":
        return !matches(part.of, type, isAnnotation);
      case "and":
        return part.parts.every((one) => matches(one, type, isAnnotation));
      case "or":
        return part.parts.some((one) => matches(one, type, isAnnotation));
    }
  }

  return matches(pattern, subject, false);
}

function matchesName(segments: readonly string[], name: string): boolean {
  if (segments.length === 1 && segments[0] === "*") return true;
  return matchesSequence(segments, name.split("."), "..", (segment, part) =>
    matchesSequence(segment, part, "*", (wanted, found) => wanted === found),
  );
}

function matchesAnnotationName(segments: readonly string[], name: string): boolean {
  if (matchesName(segments, name)) return true;
  const simpleName = name.slice(name.lastIndexOf(".") + 1);
  const standsForSpring =
    segments[0] === "org" &&
    segments[1] === "springframework" &&
    name === `beanscope.${simpleName}`;
  return (segments.length === 1 || standsForSpring) && matchesName(segments.slice(-1), simpleName);
}
