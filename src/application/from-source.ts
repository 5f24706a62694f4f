// Plans an application from the project's source files. Loaded on demand, since it brings the parser.
import type { Class } from "../annotations/index.js";
import { filesToLoad } from "../container/container.js";
import { problemText } from "../explain/text.js";
import { sourceLinesIn } from "../explain/source-lines.js";
import { Model } from "../model/model.js";
import type { ProjectClass } from "../model/project-class.js";
import { loadExport, type ProjectCode } from "../model/project-code.js";
import type { Plan } from "../plan/plan.js";
import { planProject } from "../plan/planner.js";
import { Project } from "../source/project.js";
import { HostCode } from "./host-code.js";
import type { ContextOptions, ContextSource } from "./options.js";
import { loaderSetupOf, projectLoader } from "./project-loader.js";

export async function planFromSource(
  source: ContextSource,
  options: ContextOptions,
): Promise<{ plan: Plan; code: ProjectCode }> {
  if (Object(source) !== source) {
    throw new TypeError(
      `an application is made from a class, { packages } or { xml }, not from ${JSON.stringify(source)}`,
    );
  }
  const project = new Project(options.dir ?? process.cwd());
  const host = new HostCode(project.root);
  const loader = projectLoader(loaderSetupOf(project));
  const given =
    typeof source === "function" || "length" in source ? { classes: [source].flat() } : source;

  const entries = new Map<ProjectClass, Class>();
  for (const each of "classes" in given ? given.classes : [])
    entries.set(await findClass(project, host, each), each);
  const { xml = [], packages = [] } = "classes" in given ? {} : given;
  const plan = await planProject(
    project,
    {
      entries: [...[...entries.keys()].map(({ id }) => id), ...[xml].flat()],
      packages: [packages].flat(),
      properties: options.properties,
      profiles: [options.profiles ?? []].flat(),
    },
    { code: loader },
  );
  const blocking = plan.problems
    .filter(({ stopsStart }) => stopsStart)
    .map((problem) => problemText(problem, sourceLinesIn(project.root)));
  if (blocking.length > 0)
    throw new Error(`the application cannot start\n\n${blocking.join("\n\n")}\n`);

  return { plan, code: (await hostCodeFor(plan, host, entries)) ?? loader };
}

async function findClass(project: Project, host: HostCode, entry: Class): Promise<ProjectClass> {
  const namesakes = new Model(project).classes.filter(
    ({ simpleName }) => simpleName === entry.name,
  );
  const [only, other] = namesakes;
  if (only && !other) return only;
  for (const each of namesakes) {
    const { exportRef } = each;
    if (
      exportRef &&
      (await host.canLoad(exportRef.file)) &&
      (await loadExport(host, exportRef)) === entry
    )
      return each;
  }
  const problem = only
    ? "several classes of that name, and none is known to be this one"
    : "no such class";
  throw new Error(
    `${entry.name} cannot be the entry: the project in ${project.root} has ${problem}. Is that the right dir?`,
  );
}

/** The host's own modules, if it can import TypeScript. */
async function hostCodeFor(
  plan: Plan,
  host: HostCode,
  entries: ReadonlyMap<ProjectClass, Class>,
): Promise<ProjectCode | undefined> {
  for (const [{ id, exportRef }, value] of entries) {
    const isAlone = !plan.classes.some(
      (other) => other.at.file === exportRef?.file && other.id !== id && other.beans.length > 0,
    );
    if (exportRef && isAlone)
      host.assume(
        exportRef.file,
        exportRef.path.reduceRight<object>((inner, name) => ({ [name]: inner }), value),
      );
  }
  const probe = filesToLoad(plan).find((file) => !host.loaded(file));
  if (probe !== undefined && !(await host.canLoad(probe))) return undefined;
  // These are evaluated with the beans that carry them. Importing them lets the container see them.
  for (const { exportRef } of plan.knownAnnotations)
    if (exportRef) await host.canLoad(exportRef.file);
  return host;
}
