import { textsOf } from "../../model/annotation.js";
import { nearSpellings } from "../../plan/near-spellings.js";
import { changeString } from "../../source/edits/arguments.js";
import { isSamePlace, type Position } from "../../source/position.js";
import type { Situation } from "../situation.js";
import { doubtAboutSpelling } from "../typo.js";
import type { Proposal } from "./proposal.js";
import { packagesKey, registrarScans, writtenScans } from "./written-scans.js";

const packageToken = /[^,;\s]+/g;

/** Corrects the package written at a place, or those that were probably meant to hold a package. */
export function correctPackage(
  situation: Situation,
  about: { readonly at: Position } | { readonly packageName: string },
): Proposal[] {
  const written = [...writtenScans(situation), ...registrarScans(situation)]
    .filter(({ outcome }) => !outcome.notRun)
    .flatMap(({ annotation }) =>
      ["value", packagesKey(annotation)].flatMap((key) => textsOf(annotation, key)),
    )
    .filter(({ at }) => !("at" in about) || isSamePlace(at, about.at));
  const isOfUse = (meant: string): boolean =>
    "at" in about || `${about.packageName}.`.startsWith(`${meant}.`);
  const packages = packagesOf(situation);

  return written.flatMap(({ text, at }) =>
    (text.match(packageToken) ?? []).flatMap((typed) =>
      meantBy(situation, typed.replaceAll("/", "."), packages)
        .filter(({ meant }) => isOfUse(meant))
        .map(({ meant, doubt }): Proposal => {
          const correct = (all: string): string =>
            all.replace(packageToken, (each) => (each === typed ? meant : each));
          const title = `scan ${meant} in place of ${typed}`;
          return {
            title,
            doubt,
            isAsWritten: true,
            file: at.file,
            edit: (draft) => changeString(draft, at, correct),
          };
        }),
    ),
  );
}

function packagesOf({ plan }: Situation): Set<string> {
  const innermost = new Set(plan.classes.map(({ packageName }) => packageName));
  return new Set(
    [...innermost]
      .filter(Boolean)
      .flatMap((name) => name.split(".").map((_, end, parts) => parts.slice(0, end + 1).join("."))),
  );
}

function meantBy(
  { model }: Situation,
  typed: string,
  packages: ReadonlySet<string>,
): { meant: string; doubt?: string }[] {
  if (packages.has(typed)) return [];
  const plain = model.classNamed(typed)?.packageName ?? typed.replace(/\.\*$/, "");
  if (packages.has(plain)) return [{ meant: plain }];
  if (/[*?$]|^\./.test(typed)) return [];
  const related = [...packages].filter(
    (each) => typed.endsWith(`.${each}`) || each.endsWith(`.${typed}`),
  );
  // Only the likeliest: the least effect would otherwise favour a small package over the meant one.
  const [meant, other] = related;
  if (meant) return [{ meant, doubt: other && `${typed} may as well stand for ${other}` }];
  const near = nearSpellings(typed, packages);
  return near
    .slice(0, 1)
    .map((each) => ({ meant: each, doubt: doubtAboutSpelling(typed, each, near) }));
}
