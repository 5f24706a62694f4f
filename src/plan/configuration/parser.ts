import { findAnnotation } from "../../model/annotation.js";
import type { Ancestor } from "../../model/model.js";
import type { ProjectClass } from "../../model/project-class.js";
import { selectAutoConfigurations } from "../auto-configuration/select.js";
import { byOrder } from "../blueprint.js";
import { failedCondition } from "../conditions.js";
import { orderOf } from "../draft.js";
import { classTitle } from "../namesakes.js";
import type { Planning } from "../planning.js";
import { declaredScans, readReach, readScan, recordShadowed } from "../scanning/declared-scans.js";
import { addScan } from "../scanning/scan.js";
import { runScan } from "../scanning/scanner.js";
import {
  collectMembers,
  type Configuration,
  configurationOf,
  type ImportedClass,
  isConfigurationCandidate,
} from "./configuration.js";
import { type Circle, circleClosedBy, reportCircles } from "./import-circles.js";
import { importsOf, selectImports } from "./imports.js";
import { isPlainClass } from "./plain-class.js";
import { addPropertySources } from "./property-sources.js";
import type { Superclasses } from "./superclasses.js";

interface DeferredImport {
  readonly order?: number;
  run(): Promise<void>;
}

/** As in Boot: after the deferred selectors that have an `@Order`, and before those that have none. */
const autoConfigurationOrder = 2 ** 31 - 2;

/**
 * Follows scans and imports outwards from some classes. Scanned classes are registered at once.
 * Everything else is only collected, to be registered afterwards in the order of `parsed`.
 */
export class ConfigurationParser {
  /** A class comes after those that it scans and imports. */
  readonly parsed = new Map<ProjectClass, Configuration>();
  /** Those that carry `@EnableAutoConfiguration`, themselves or in a superclass. */
  readonly enablers: { readonly importer: Configuration; readonly owner: ProjectClass }[] = [];
  /** The plain classes that are registered in their own right. An import adds nothing to them. */
  private readonly plain = new Set<ProjectClass>();
  private readonly circles: Circle[] = [];
  /** Absent while the deferred selectors themselves are being asked. */
  private deferred?: DeferredImport[];
  /** Those of auto-configurations wait for all the others. Boot would ask them at once. */
  private readonly deferredByAutoConfigurations: DeferredImport[] = [];

  constructor(
    private readonly planning: Planning,
    private readonly superclasses: Superclasses,
  ) {}

  async parse(roots: Iterable<Configuration>): Promise<void> {
    const deferred: DeferredImport[] = [];
    this.deferred = deferred;
    for (const root of roots) await this.parseClass(root, []);
    this.deferred = undefined;
    for (const { run } of byOrder(deferred)) await run();
    for (const { run } of byOrder(this.deferredByAutoConfigurations.splice(0))) await run();
    reportCircles(this.planning, this.circles.splice(0));
  }

  /** Takes note of a registered class. Gives whether it has anything to be parsed for. */
  admit(of: ProjectClass): boolean {
    if (!isPlainClass(of)) return isConfigurationCandidate(of);
    if (of.usage.annotations.has("Component")) {
      this.plain.add(of);
      this.parsed.delete(of);
    }
    return false;
  }

  /** `chain` holds the imports that led here since the last scan. */
  private async parseClass(
    configuration: Configuration,
    chain: readonly ImportedClass[],
  ): Promise<void> {
    const { of, importedBy } = configuration;
    if (this.plain.has(of)) return;
    const failure = await failedCondition(this.planning, { kind: "class", of }, "parsed");
    if (failure) return this.planning.ledger.reject(of, failure);

    const known = this.parsed.get(of);
    if (known && importedBy.length > 0) {
      if (known.importedBy.length > 0) known.importedBy.push(...importedBy);
      return;
    }
    if (known) {
      // A class that is registered in its own right takes over from its imported self.
      this.parsed.delete(of);
      this.superclasses.release(known);
    }
    for (const ancestor of this.superclasses.claim(configuration))
      await this.collect(configuration, ancestor, chain);
    this.superclasses.shareImports(configuration, this.parsed);
    // A scan may lead back to a class that is being parsed. As in Spring, the first to finish stays.
    if (!this.parsed.has(of)) this.parsed.set(of, configuration);
  }

  private async collect(
    configuration: Configuration,
    declaredIn: Ancestor,
    chain: readonly ImportedClass[],
  ): Promise<void> {
    const { owner } = declaredIn;
    addPropertySources(this.planning, owner);
    await this.scanFrom(owner, configuration);
    await this.importAll(configuration, importsOf(this.planning, owner), chain);
    if (findAnnotation(owner.annotations, "EnableAutoConfiguration"))
      await this.enableAutoConfiguration(configuration, owner);
    collectMembers(configuration, declaredIn);
  }

  /** The auto-configurations are imported once, for all the classes that enable them. */
  private async enableAutoConfiguration(parent: Configuration, owner: ProjectClass): Promise<void> {
    const { planning, enablers } = this;
    if (enablers.push({ importer: parent, owner }) > 1) return;
    const run = async (): Promise<void> => {
      this.deferred = this.deferredByAutoConfigurations;
      for (const { of, at } of selectAutoConfigurations(
        planning,
        enablers.map((each) => each.owner),
      )) {
        const importedBy = enablers.map(({ importer }) => ({ importer, at }));
        await this.parseClass(
          configurationOf(of, { arrival: "auto-configuration", parent, importedBy }),
          [],
        );
      }
      this.deferred = undefined;
    };
    if (this.deferred) this.deferred.push({ order: autoConfigurationOrder, run });
    else await run();
  }

  private async scanFrom(owner: ProjectClass, parent: Configuration): Promise<void> {
    const { planning } = this;
    const { inForce, shadowed } = declaredScans(owner);
    if (inForce.length === 0) return;
    for (const each of shadowed) recordShadowed(planning, each, owner);
    // The class's other conditions have just passed. Those of a superclass guard only its scans.
    const which = owner === parent.of ? "about-beans" : "all";
    const failure = await failedCondition(planning, { kind: "class", of: owner }, "parsed", which);
    for (const written of inForce) {
      if (failure) {
        addScan(planning.scans, readReach(planning, written, owner), {
          ...failure.deciding,
          summary: failure.summary,
        });
        continue;
      }
      for (const [found, beanName] of await runScan(
        planning,
        await readScan(planning, written, owner),
      )) {
        if (this.admit(found))
          await this.parseClass(configurationOf(found, { arrival: "scan", parent, beanName }), []);
      }
    }
  }

  private async importAll(
    configuration: Configuration,
    imports: readonly ImportedClass[],
    chain: readonly ImportedClass[],
  ): Promise<void> {
    const { model, ledger } = this.planning;
    for (const imported of imports) {
      const { of, by, at, through } = imported;
      const circle = circleClosedBy(this.planning, imported, chain);
      if (circle) this.circles.push(circle);
      else if (this.deferred && model.implemented(of.type, "DeferredImportSelector")) {
        const run = async (): Promise<void> =>
          this.importAll(configuration, await selectImports(this.planning, imported), []);
        this.deferred.push({ order: orderOf(of.annotations), run });
      } else if (model.implemented(of.type, "ImportSelector")) {
        await this.importAll(configuration, await selectImports(this.planning, imported), [
          ...chain,
          imported,
        ]);
      } else if (model.implemented(of.type, "ImportBeanDefinitionRegistrar")) {
        configuration.registrars.push(imported);
      } else {
        const reason = `imported by ${classTitle(by)}${through ? `, through ${through}` : ""}`;
        ledger.note(of, { outcome: "passed", reason, at, link: { kind: "class", id: by.id } });
        const importedBy = [{ importer: configuration, at }];
        await this.parseClass(
          configurationOf(of, { arrival: "stated", parent: configuration, importedBy }),
          [...chain, imported],
        );
      }
    }
  }
}
