import type { ProjectClass } from "../../model/project-class.js";
import { explainUnselected } from "../auto-configuration/select.js";
import { importedName } from "../bean-names.js";
import { byOrder } from "../blueprint.js";
import { reviewBeanConditions } from "../conditional/order-dependence.js";
import { failedCondition } from "../conditions.js";
import { classDraft, constructedClassOf, type Draft } from "../draft.js";
import { runRegistrar } from "../extensions/registrar.js";
import type { Standing } from "../ledger.js";
import { classTitle } from "../namesakes.js";
import type { Planning } from "../planning.js";
import { registerProperties } from "../properties/register.js";
import { importXml } from "../xml/import-xml.js";
import { registerBeanMethods } from "./bean-methods.js";
import { type Configuration, configurationOf } from "./configuration.js";
import { ConfigurationParser } from "./parser.js";
import { Superclasses } from "./superclasses.js";

/**
 * Parses the registered configurations and registers what they contribute. That may bring further
 * configurations, from registrars and XML, so it goes on until there are none.
 */
export async function processConfigurations(planning: Planning): Promise<void> {
  const superclasses = new Superclasses(planning.model);
  const parser = new ConfigurationParser(planning, superclasses);
  const done = new Set<ProjectClass>();
  const seenNames = new Set<string>();
  const isRoot = (draft: Draft): boolean => {
    const of = constructedClassOf(draft);
    return of !== undefined && !done.has(of) && parser.admit(of);
  };

  for (;;) {
    const fresh = planning.registry.all().filter(({ name }) => !seenNames.has(name));
    const roots = byOrder(fresh.filter(isRoot)).flatMap(rootFor);
    if (roots.length === 0) break;
    for (const { name } of fresh) seenNames.add(name);

    await parser.parse(roots);
    const skipped = new Map<Configuration, Standing | undefined>();
    for (const configuration of [...parser.parsed.values()].filter(({ of }) => !done.has(of))) {
      done.add(configuration.of);
      const skip = await reasonToSkip(planning, configuration, skipped);
      if (skip) superclasses.release(configuration);
      else superclasses.takeOverReleased(configuration);
      await registerConfiguration(planning, configuration, skip);
    }
  }
  explainUnselected(planning, parser.enablers.length > 0);
  reviewBeanConditions(planning, parser.parsed);
}

function rootFor(draft: Draft): Configuration[] {
  const of = constructedClassOf(draft);
  return of
    ? [
        configurationOf(of, {
          arrival: draft.route === "scan" ? "scan" : "stated",
          beanName: draft.name,
        }),
      ]
    : [];
}

/** An imported class is skipped with the last of its importers, or by its own conditions. */
async function reasonToSkip(
  planning: Planning,
  configuration: Configuration,
  known: Map<Configuration, Standing | undefined>,
): Promise<Standing | undefined> {
  if (known.has(configuration)) return known.get(configuration);
  known.set(configuration, undefined);
  let reason: Standing | undefined;
  for (const { importer } of configuration.importedBy) {
    const above = await reasonToSkip(planning, importer, known);
    reason = above && {
      ...above,
      deciding: {
        ...above.deciding,
        reason: `its importer ${classTitle(importer.of)} is skipped: ${above.deciding.reason}`,
      },
    };
    if (!reason) break;
  }
  reason ??= await failedCondition(planning, { kind: "class", of: configuration.of }, "registered");
  known.set(configuration, reason);
  return reason;
}

async function registerConfiguration(
  planning: Planning,
  configuration: Configuration,
  skip: Standing | undefined,
): Promise<void> {
  const { registry, ledger } = planning;
  const { of, beanName, importedBy, arrival } = configuration;
  if (skip) {
    const draft = beanName === undefined ? undefined : registry.get(beanName);
    if (draft) registry.remove(draft, skip);
    return ledger.reject(of, skip);
  }
  const start = registry.history.length;
  const [imported] = importedBy;
  if (imported) {
    const { name, how } = importedName(of);
    const origin =
      arrival === "auto-configuration"
        ? arrival
        : `an @Import on ${classTitle(imported.importer.of)}`;
    registry.register(classDraft(of, { name, route: "import", origin }), how, imported.at);
    configuration.beanName = name;
  }
  await registerBeanMethods(planning, configuration);
  for (const location of configuration.resources) await importXml(planning, location);
  await registerProperties(planning, of);
  for (const registrar of configuration.registrars) await runRegistrar(planning, registrar);
  configuration.registered = registry.history.slice(start);
}
