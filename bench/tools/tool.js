/** @import { Idiom } from "../application/class-file.js" */
/** @import { Application, Part } from "../application/model.js" */
import { awilix } from "./awilix.js";
import { beanscope } from "./beanscope.js";
import { byHand } from "./by-hand.js";
import { inversify } from "./inversify.js";
import { nest } from "./nest.js";
import { tsyringe } from "./tsyringe.js";

/**
 * @typedef {object} Tool One way to wire the application.
 * @property {string} name
 * @property {string[]} packages What its code imports.
 * @property {boolean} [needsMetadata] Whether it reads `emitDecoratorMetadata`.
 * @property {string[]} [optionalImports] What a bundle must leave out.
 * @property {(part: Part) => Idiom} idiomOf
 * @property {(application: Application) => Record<string, string[]>} wiring The lines of its other
 *   files. `src/main.ts` makes every singleton, and calls the probe's `announce` and `inspect`.
 */

export const peers = [nest, inversify, tsyringe, awilix];
export const tools = [beanscope, ...peers, byHand];
