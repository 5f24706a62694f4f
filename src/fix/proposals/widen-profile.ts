import { matchProfiles } from "../../environment/profiles.js";
import { findAll, is, textsOf } from "../../model/annotation.js";
import type { Method, ProjectClass } from "../../model/project-class.js";
import { addToOption } from "../../source/edits/arguments.js";
import { addDecorator } from "../../source/edits/decorators.js";
import type { Situation } from "../situation.js";
import type { Edit, Proposal } from "./proposal.js";

/** The likelier remedy is to run with another profile, so this comes after every other fix. */
export function widenProfile({ plan }: Situation, of: ProjectClass, method?: Method): Proposal[] {
  const guards = method ? `${of.simpleName}.${method.name}()` : of.simpleName;
  const hasFailed = plan.conditions.some(
    (each) =>
      each.classId === of.id &&
      each.guards === guards &&
      each.title.startsWith("@Profile(") &&
      each.result.outcome === "failed",
  );
  if (!hasFailed) return [];

  const [active = "default"] = plan.profiles;
  const { annotations, at } = method ?? of;
  const expressions = findAll(annotations, "Profile").flatMap(({ annotation }) =>
    textsOf(annotation),
  );
  if (isAlwaysTrue([active, ...expressions.map(({ text }) => text)])) return [];

  const written = annotations.find((each) => is(each, "Profile"));
  const edit: Edit = (draft) => {
    const quoted = draft.quoted(active);
    // One that comes through another annotation is shared with other classes, and stays.
    if (!written) return addDecorator(draft, at, `${draft.ours("Profile")}(${quoted})`);
    const isList = written.attributes.get("value")?.kind === "array";
    addToOption(draft, { at: written.at, key: "value", shorthand: "value", isList }, [quoted]);
  };
  const title = `add "${active}" to the @Profile of ${guards}`;
  const doubt = `${guards} is kept to other profiles, and you may have meant to run with one`;
  return [{ title, file: at.file, edit, doubt, isLastResort: true }];
}

const mostProfiles = 12;

/** Whether one of them holds, whichever profiles are active. With too many to try, it may. */
function isAlwaysTrue(expressions: readonly string[]): boolean {
  const words = expressions.flatMap((each) => each.split(/[!&|()]/)).map((each) => each.trim());
  const names = [...new Set(words)].filter(Boolean);
  if (names.length > mostProfiles) return true;
  const subsets = names.reduce<string[][]>(
    (all, name) => [...all, ...all.map((some) => [...some, name])],
    [[]],
  );
  return subsets.every((active) =>
    expressions.some((each) => {
      const result = matchProfiles(each, (name) => active.includes(name));
      return result.ok && result.match;
    }),
  );
}
