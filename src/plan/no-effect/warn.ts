// Warns of what is written and has no effect. None of this changes the plan.
import type { Blueprint } from "../blueprint.js";
import type { Planning } from "../planning.js";
import { Needs } from "../wiring/needs.js";
import { warnOfUnusedBeanSettings } from "./bean-settings.js";
import { warnOfUnreadClassAnnotations } from "./class-annotations.js";
import { warnOfEarlyBeans } from "./early-beans.js";
import { warnOfUninjectedFields } from "./injected-fields.js";
import { warnOfUnreachableListeners } from "./listeners.js";
import { warnOfUnreadMemberAnnotations } from "./member-annotations.js";
import { type ClassStandings, warnOfMissingStereotypes } from "./missing-stereotypes.js";
import { warnOfUnusedOrders } from "./orders.js";
import { warnOfUnusedPrecedence } from "./precedence.js";
import { warnOfSurplus } from "./surplus.js";

export function warnOfWhatHasNoEffect(
  planning: Planning,
  { definitions, innerDefinitions, scopes, startup }: Blueprint,
  classes: ClassStandings,
): void {
  // A test leaves beans out on purpose.
  if (planning.test) return;
  const needs = new Needs([...definitions, ...innerDefinitions], scopes.custom);
  warnOfSurplus(planning);
  warnOfUnreadMemberAnnotations(planning);
  warnOfUnreadClassAnnotations(planning);
  warnOfMissingStereotypes(planning, classes);
  warnOfUnusedBeanSettings(planning, startup, needs);
  warnOfUnusedOrders(planning, needs);
  warnOfUnusedPrecedence(planning);
  warnOfEarlyBeans(planning, startup, needs);
  warnOfUnreachableListeners(planning, startup);
  warnOfUninjectedFields(planning);
}
