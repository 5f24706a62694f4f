import type { Ancestor, Model } from "../../model/model.js";
import type { ProjectClass } from "../../model/project-class.js";
import { collectMembers, type Configuration } from "./configuration.js";
import { namedImports } from "./imports.js";

/**
 * A superclass contributes once, to the first configuration that extends it. If that one is skipped,
 * Spring loses what the superclass declares. Here it passes to the next.
 */
export class Superclasses {
  private readonly owners = new Map<ProjectClass, ProjectClass>();
  /** Each superclass that has lost its owner, with that owner. */
  private readonly released = new Map<ProjectClass, Configuration>();

  constructor(private readonly model: Model) {}

  /** The class itself, and then each superclass that is still free when its turn comes. */
  *claim({ of }: Configuration): Generator<Ancestor> {
    for (const ancestor of this.model.ancestorsOf(of.type)) {
      const { owner } = ancestor;
      if (owner !== of) {
        const isTaken = this.owners.has(owner);
        // Below a mixin there may be another class each time.
        if (isTaken && owner.facts.isLocal) continue;
        if (isTaken) return;
        this.owners.set(owner, of);
        this.released.delete(owner);
      }
      yield ancestor;
    }
  }

  /** Makes it a further importer of what the superclasses that it did not get have imported. */
  shareImports(importer: Configuration, parsed: ReadonlyMap<ProjectClass, Configuration>): void {
    for (const { owner } of this.superclassesOf(importer)) {
      if (this.owners.get(owner) === importer.of) continue;
      for (const { type, at } of namedImports(owner.annotations)) {
        const imported = this.model.classOf(type);
        const importedBy = imported && parsed.get(imported)?.importedBy;
        if (importedBy?.length) importedBy.push({ importer, at });
      }
    }
  }

  release(configuration: Configuration): void {
    for (const { owner } of this.superclassesOf(configuration)) {
      if (this.owners.get(owner) !== configuration.of) continue;
      this.owners.delete(owner);
      this.released.set(owner, configuration);
    }
  }

  takeOverReleased(heir: Configuration): void {
    for (const ancestor of this.superclassesOf(heir)) {
      const { owner } = ancestor;
      const former = this.released.get(owner);
      // A class in between may override bean methods, so its owner takes what lies below it.
      if (!former && this.owners.get(owner) !== heir.of && !owner.facts.isLocal) return;
      if (!former) continue;
      this.released.delete(owner);
      this.owners.set(owner, heir.of);
      collectMembers(heir, ancestor);
      heir.registrars.push(...former.registrars.filter(({ by }) => by === owner));
    }
  }

  private superclassesOf({ of }: Configuration): readonly Ancestor[] {
    return of.usage.inherits ? this.model.ancestorsOf(of.type).slice(1) : [];
  }
}
