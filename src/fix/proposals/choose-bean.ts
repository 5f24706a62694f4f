// Ways to settle which of several beans a point gets.
import { is } from "../../model/annotation.js";
import type { Definition, Point } from "../../plan/blueprint.js";
import { nearSpellings } from "../../plan/near-spellings.js";
import { setQualifier } from "../../source/edits/declarations.js";
import { addDecorator, removeDecorator } from "../../source/edits/decorators.js";
import type { Situation } from "../situation.js";
import { doubtAboutSpelling } from "../typo.js";
import type { Proposal } from "./proposal.js";
import { bareAnnotation } from "./spelling.js";

const mostRivals = 3;

export function changePrimary(situation: Situation, rivals: readonly Definition[]): Proposal[] {
  const primaries = rivals.filter(({ primary }) => primary);
  if (primaries.length === 0) {
    return rivals.slice(0, mostRivals).map(({ name, at }) => ({
      title: `mark ${name} with @Primary`,
      file: at.file,
      edit: (draft) => addDecorator(draft, at, bareAnnotation(situation, draft, "Primary")),
    }));
  }
  return primaries
    .toReversed()
    .slice(0, mostRivals)
    .flatMap((bean) =>
      situation
        .annotationsOn(bean)
        .filter((annotation) => is(annotation, "Primary"))
        .map(({ at }): Proposal => ({
          title: `remove @Primary from ${bean.name}`,
          doubt: `${bean.name} is marked as primary`,
          mendsCause: true,
          file: at.file,
          edit: (draft) => removeDecorator(draft, at),
        })),
    );
}

/** `holder` tells the point from others of its name, where one fix may qualify several. */
export function addQualifier(
  point: Point,
  rivals: readonly Definition[],
  holder?: string,
): Proposal[] {
  const named = holder === undefined ? point : { ...point, name: `${holder}.${point.name}` };
  return rivals.slice(0, mostRivals).map(({ name }) => qualify(named, name));
}

/** A name that is no slip for the one written is a guess. */
export function correctQualifier(point: Point, fitting: readonly Definition[]): Proposal[] {
  const written = point.asked?.qualifier;
  if (written === undefined) return [];
  const names = fitting.flatMap(({ name, aliases, qualifiers }) => [
    ...qualifiers,
    name,
    ...aliases,
  ]);
  const near = nearSpellings(written, names, mostRivals);
  const others = fitting.slice(0, mostRivals).map(({ name, qualifiers }) => qualifiers[0] ?? name);
  return (near.length > 0 ? near : others).map((name) => ({
    ...qualify(point, name),
    doubt: doubtAboutSpelling(written, name, near),
  }));
}

function qualify({ name: point, at, asked }: Point, name: string): Proposal {
  const old = asked?.qualifier;
  return {
    title:
      old === undefined
        ? `qualify ${point} with "${name}"`
        : `qualify ${point} with "${name}" in place of "${old}"`,
    file: at.file,
    edit: (draft) => setQualifier(draft, at, name, old),
  };
}
