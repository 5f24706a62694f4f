import type { ProjectClass } from "../../model/project-class.js";
import { addToOption } from "../../source/edits/arguments.js";
import type { Situation } from "../situation.js";
import type { Proposal } from "./proposal.js";
import { doubtAboutOwner, registrarScans, type WrittenScan } from "./written-scans.js";

/** Adds the class's package to the annotation behind a registrar's scan that missed it. */
export function widenRegistrarScan(situation: Situation, subject: ProjectClass): Proposal[] {
  const link = situation.outcomeOf(subject)?.deciding.link;
  const scans = registrarScans(situation);
  const missing = scans.find(({ outcome }) => link?.kind === "scan" && outcome.id === link.id);
  // Where the annotation is repeated, each may stand for another choice, such as a data source.
  const choices = scans.filter(
    ({ annotation }) => annotation.type.id === missing?.annotation.type.id,
  );
  const wanted = subject.packageName || "**";

  return choices.map((scan): Proposal => {
    const { outcome } = scan;
    const { attributes, at } = scan.annotation;
    const kept = outcome.isDefaultPackage ? outcome.packages : [];
    const names = [...kept.filter((name) => !name.startsWith(`${wanted}.`)), wanted];
    const bare = attributes.get("value");
    const option = {
      at,
      key: "basePackages",
      shorthand: bare && "basePackages",
      isList: (attributes.get("basePackages") ?? bare)?.kind === "array",
    };
    const which = choices.length > 1 ? ` that scans ${outcome.packages.join(", ")}` : "";
    return {
      title: `add ${subject.packageName || "every package"} to the ${outcome.declaredBy}${which}`,
      doubt:
        choices.length > 1
          ? `it is one of ${choices.length} such scans`
          : (doubtAboutOwner(scan, subject) ?? doubtAboutSettings(scan)),
      file: at.file,
      edit: (draft) =>
        addToOption(
          draft,
          option,
          names.map((name) => draft.quoted(name)),
        ),
    };
  });
}

const packageKeys = ["value", "basePackages", "basePackageClasses"];

function doubtAboutSettings({ annotation }: WrittenScan): string | undefined {
  const setting = [...annotation.attributes.keys()].find((key) => !packageKeys.includes(key));
  return setting && `the ${setting} of that scan may be meant only for the packages that it names`;
}
