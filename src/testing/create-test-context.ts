import type { ApplicationContext, Class, OneOrMany } from "../annotations/index.js";
import { contextOptions, refuseUnknownOptions } from "../application/known-options.js";
import type { ContextOptions, ContextSource } from "../application/options.js";
import { originOf } from "../application/origin.js";
import { warnOfFailedDestroy } from "../application/shutdown.js";
import { findSite } from "../application/sites/find-site.js";
import { Container } from "../container/container.js";
import { callSitesOf } from "./call-sites.js";
import { planTest } from "./plan-test.js";
import type { Replacement } from "./replacement.js";

export interface TestContextOptions extends ContextOptions {
  /** Each is made by `replace`. */
  readonly replacements?: OneOrMany<Replacement>;
  /** Further configurations and components, from anywhere. Their beans override those of the same name. */
  readonly imports?: OneOrMany<Class>;
  /** The application's scans take classes from these packages only. */
  readonly packages?: OneOrMany<string>;
}

/** Starts an application as a test wants it. Close it with `await using`, or with `close()`. */
export async function createTestContext(
  source: ContextSource,
  options: TestContextOptions = {},
): Promise<ApplicationContext> {
  const [call, origin] = [new Error(), originOf(createTestContext)];
  await refuseUnknownOptions("createTestContext", options, {
    replacements: true,
    imports: true,
    packages: true,
    ...contextOptions,
  });
  const site = await findSite(origin, { dir: options.dir, hasClasses: true });
  const callSites = callSitesOf(call, site);
  const { plan, code } = await planTest(source, options, { site, callSites });
  const container = new Container(plan, code, { args: options.args, onEvent: warnOfFailedDestroy });
  await container.start();
  return container.context;
}
