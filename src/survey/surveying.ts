import type { Model } from "../model/model.js";
import type { Marks } from "./marks.js";
import type { Registry } from "./registry.js";

/** What the steps of a survey read. */
export interface Surveying {
  readonly model: Model;
  readonly marks: Marks;
  readonly registry: Registry;
}
