import type { Fault } from "../../source/fault.js";
import type { Property } from "../property.js";

/** What each format's parser gives: the properties of each document, in the order written. */
export interface Parsed {
  readonly documents: Property[][];
  readonly faults: Fault[];
}

export function refused(fault: Fault): Parsed {
  return { documents: [], faults: [fault] };
}
