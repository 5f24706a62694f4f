// From what `run` is given to a container that is ready to start.
import { Container, type ContainerOptions } from "../container/container.js";
import { type ContextOptions, type ContextSource, partsOf } from "./options.js";
import type { Origin } from "./origin.js";
import { quickStart } from "./prepared/quick-start.js";
import { whereaboutsOf } from "./sites/whereabouts.js";

export async function containerFor(
  source: ContextSource,
  options: ContextOptions,
  { origin, onEvent }: { origin: Origin; onEvent: ContainerOptions["onEvent"] },
): Promise<Container> {
  const hasClasses = partsOf(source).classes.length > 0;
  const place = whereaboutsOf(origin, { dir: options.dir, hasClasses });
  const settings = { args: options.args, onEvent, isQuiet: true };
  const quick =
    place.kind === "sources" ? undefined : await quickStart(place, source, options, origin);
  if (quick?.blueprint) return new Container(quick.blueprint, quick.deployment.code, settings);

  const { planAt } = await import("./plan-application.js");
  const { plan, code } = await planAt(place, source, options, { origin, ...quick });
  return new Container(plan, code, settings);
}
