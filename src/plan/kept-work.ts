import type { Sources } from "../model/linker.js";
import { Links } from "../model/links.js";
import { KeptDefinitions } from "./wiring/kept-definitions.js";

/** What a planner that stays keeps from one plan of a project for the next. */
export class KeptWork {
  definitions = new KeptDefinitions();
  private links?: Links;
  private isReused = false;
  private namesakes = "";

  linksFor(sources: Sources): Links {
    if (this.links?.canServe(sources)) {
      this.isReused = true;
      this.links.derivations.beginRound();
      return this.links;
    }
    this.isReused = false;
    this.definitions = new KeptDefinitions();
    return (this.links = new Links(sources, { isKept: true }));
  }

  /** A definition's reasons name classes, and a class is named otherwise once it has a namesake. */
  noteNamesakes(titles: readonly string[]): void {
    if (titles.join() !== this.namesakes) this.definitions = new KeptDefinitions();
    this.namesakes = titles.join();
  }

  /** Whether the last plan skipped work that would have changed where a cycle or a limit was met. */
  mayHaveMisled(): boolean {
    return this.isReused && this.links?.derivations.dependsOnOrder === true;
  }
}
