// Edits for auto-configuration and the standard filters.
import { findAll, itemsOf } from "../../model/annotation.js";
import type { ProjectClass } from "../../model/project-class.js";
import { addToOption, removeValue } from "../../source/edits/arguments.js";
import type { Draft } from "../../source/edits/draft.js";
import { isSamePlace, type Position } from "../../source/position.js";
import type { Situation } from "../situation.js";
import type { Proposal } from "./proposal.js";
import { scanOption, type WrittenScan } from "./written-scans.js";

export function addStandardFilters({ annotation, owner }: WrittenScan): Proposal[] {
  const edit = (draft: Draft): void =>
    addToOption(draft, scanOption(annotation, "excludeFilters"), [standardFilters(draft)]);
  const title = `give the scan of ${owner.simpleName} the standard filters`;
  return [{ title, file: annotation.at.file, edit, turnsOff: () => true }];
}

export function standardFilters(draft: Draft): string {
  const { padding } = draft.manner;
  const classes = `[${draft.ours("TypeExcludeFilter")}, ${draft.ours("AutoConfigurationExcludeFilter")}]`;
  return `{${padding}type: ${draft.ours("FilterType")}.CUSTOM, classes: ${classes}${padding}}`;
}

/** Takes the item at that place out of `exclude` or `excludeName`, if it stands in one. */
export function removeExclusion({ model }: Situation, at: Position): Proposal[] {
  const excludes = ({ annotations }: ProjectClass): boolean =>
    [...findAll(annotations, "Application"), ...findAll(annotations, "EnableAutoConfiguration")]
      .flatMap(({ annotation }) => [
        ...itemsOf(annotation, "exclude"),
        ...itemsOf(annotation, "excludeName"),
      ])
      .some((item) => isSamePlace(item.at, at));
  const owner = model.classes.find(excludes);
  if (!owner) return [];
  const title = `remove the exclusion from ${owner.simpleName}`;
  return [{ title, file: at.file, edit: (draft) => removeValue(draft, at) }];
}
