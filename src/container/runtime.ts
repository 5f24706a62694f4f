import type { ApplicationContext, Environment } from "../annotations/index.js";
import type { ProjectCode } from "../model/project-code.js";
import type { Blueprint, Injection } from "../plan/blueprint.js";
import type { CreationTracker } from "./creation.js";
import type { Definitions } from "./definitions.js";
import type { Dependants } from "./dependants.js";
import type { Emit } from "./lifecycle-event.js";
import type { Recipes } from "./recipes.js";
import type { RuntimeTypes } from "./runtime-types.js";
import type { Scopes } from "./scopes/scopes.js";
import type { Web } from "./scopes/web.js";
import type { Singletons } from "./singletons.js";

/** The state of one running application, which the parts of the container share. */
export interface Runtime {
  readonly blueprint: Blueprint;
  readonly code: ProjectCode;
  readonly context: ApplicationContext;
  readonly environment: Environment;
  readonly definitions: Definitions;
  readonly types: RuntimeTypes;
  readonly singletons: Singletons;
  readonly scopes: Scopes;
  readonly web: Web;
  /** By the name of their bean. */
  readonly proxies: Map<string, object>;
  readonly dependants: Dependants;
  readonly tracker: CreationTracker;
  readonly recipes: Recipes;
  readonly emit: Emit;
  /** Whether nobody wants to hear that a bean was created, which saves reading the clock. */
  readonly isQuiet: boolean;
  /** Empty until all of them exist, so that none processes another. */
  readonly postProcessors: { readonly name: string; readonly instance: unknown }[];
  /** The fields and methods that have been injected once, and go straight to their bean from now on. */
  readonly settledPoints: Set<Injection>;
  /** From `destroying` on, no singleton is made. */
  phase: "starting" | "running" | "destroying" | "closed";
}
