import type { ProjectClass } from "../../model/project-class.js";
import type { BeanName } from "../bean-names.js";
import type { Draft } from "../draft.js";
import type { Answer } from "../extensions/extensions.js";
import type { Scan } from "./scan.js";

/** A scan that a registrar asked for. Any other is a component scan. */
export interface RegistrarScan extends Scan {
  /** The annotation that stands for it, such as `@MapperScan`, or else the registrar. */
  readonly title: string;
  /** How it names beans, where it has a rule of its own. */
  readonly nameOf?: (subject: ProjectClass) => BeanName;
  /** Absent where each class is registered as itself. */
  readonly factoryFor?: (
    product: ProjectClass,
    identity: Pick<Draft, "name" | "route" | "origin">,
  ) => Answer<Draft>;
}

export function isRegistrarScan(scan: Scan): scan is RegistrarScan {
  return "title" in scan;
}

/** Whether it has factories make its classes, which may therefore be abstract. */
export function takesAbstractClasses(scan: Scan): boolean {
  return isRegistrarScan(scan) && scan.factoryFor !== undefined;
}
