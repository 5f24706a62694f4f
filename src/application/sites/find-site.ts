import fs from "node:fs";
import type { Origin } from "../origin.js";
import { type Deployment, deploymentOf } from "./deployment.js";
import { indexedSources, openIndex } from "./indexed-project.js";
import { outlineOf } from "./outline-of.js";
import type { Site } from "./site.js";
import { type Built, type Sought, type Whereabouts, whereaboutsOf } from "./whereabouts.js";

/** In a variable, so that no bundler follows it to the parser. The build keeps a file of this name. */
const sourceSupport = "./from-source.js";

export async function findSite(origin: Origin, sought: Sought): Promise<Site> {
  return siteAt(whereaboutsOf(origin, sought), origin);
}

/** `opened` is the deployment, if its code has been in use already. */
export async function siteAt(
  place: Whereabouts,
  origin: Origin,
  opened?: Deployment,
): Promise<Site> {
  if (place.kind !== "sources") return builtSite(place, origin, opened);
  const { siteFromSource }: typeof import("./from-source.js") = await import(
    /* webpackIgnore: true */ /* @vite-ignore */ sourceSupport
  );
  return siteFromSource(place.root, origin, place.canImport);
}

function builtSite(built: Built, origin: Origin, opened: Deployment | undefined): Site {
  const index =
    built.kind === "bundle"
      ? openIndex(built.bundle.index, "the index in this bundle")
      : openIndex(fs.readFileSync(built.indexFile, "utf8"), built.indexFile);
  const sources = indexedSources(index);
  const { root, read, code, callers, lacksEntry } =
    opened ?? deploymentOf(built, outlineOf(index, sources), origin);
  return {
    project: { ...sources, root, read },
    code,
    callers,
    lacksEntry,
    lines: () => [],
    meet: (caller) => code.meet(caller),
  };
}
