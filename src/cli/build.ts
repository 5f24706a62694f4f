import fs from "node:fs";
import path from "node:path";
import { type Build, build as buildIndex } from "../application/build/build.js";
import { describeStale, isSameText } from "../application/build/differences.js";
import { fileWithRawDecorators } from "../application/build/raw-output.js";
import { PLANS_FILE } from "../application/prepared/format.js";
import { printable } from "../explain/printable.js";
import { sourceLinesIn } from "../explain/source-lines.js";
import { problemText } from "../explain/text.js";
import { Model } from "../model/model.js";
import { applicationDirOf, classesMeantBy, defaultEntries } from "../plan/find-entries.js";
import { Problems } from "../plan/problems.js";
import { countOf, listOf } from "../plan/words.js";
import { isFile, projectPath } from "../source/files.js";
import { indexNamedIn, packageJsonIn } from "../source/modules/installed.js";
import { Project } from "../source/project.js";
import { usualIndexFolders } from "../source/stored/index-location.js";
import { surveyIfForeign } from "../survey/choose.js";
import { complain, print } from "./output.js";
import { planOnce } from "./plan-once.js";
import { refuseSurvey } from "./refuse-survey.js";
import type { Invocation } from "./shared-options.js";

export async function build(invocation: Invocation): Promise<number> {
  const { flags, planOptions } = invocation;
  // This refuses an entry that the project does not have, in the words of every other command.
  if (planOptions.entries) await planOnce({ ...invocation, mayExecute: false });
  const opened = new Project(invocation.dir);
  if (!flags.library && (await surveyIfForeign(opened, planOptions))) return refuseSurvey("build");
  const chosen = chooseModule(opened, invocation);
  if (typeof chosen === "string") return refuse(chosen);
  const { project, entries } = chosen;
  const built = await buildIndex(project, { ...planOptions, entries, isLibrary: flags.library });

  const problems = new Problems();
  for (const fault of built.faults) problems.error(fault);
  for (const problem of problems.all())
    complain(`${problemText(problem, sourceLinesIn(project.root))}\n`);
  if (built.faults.length > 0) return refuse("no index can be built until that is mended.");
  if (built.index.files.length === 0) return refuse(`${invocation.dir} has no source file.`);
  return flags.check ? check(project, built) : write(project, built);
}

/** From a workspace's root, it is the application's module that is built. */
function chooseModule(
  project: Project,
  { planOptions, flags }: Invocation,
): { project: Project; entries?: string[] } | string {
  const { entries: written } = planOptions;
  if (flags.library) return { project };
  const model = new Model(project);
  const applications = defaultEntries(model);
  const [home = "", other] = written
    ? [applicationDirOf(model, written)]
    : new Set(applications.map(({ module }) => module.dir));
  if (other !== undefined) {
    const names = listOf([...new Set(applications.map(({ module }) => module.dir))]);
    return `there are applications in ${names}. Name one of these folders, or pass --entry.`;
  }
  const entries = written?.map((each) => {
    const id = classesMeantBy(model, each)[0]?.id ?? each;
    return path.posix.relative(`/${home}`, `/${id}`);
  });
  return { project: home === "" ? project : new Project(path.join(project.root, home)), entries };
}

function write(project: Project, { index, outputs, classes, bundled, prepared }: Build): number {
  for (const [file, text] of outputs) {
    const absolute = path.join(project.root, file);
    try {
      fs.mkdirSync(path.dirname(absolute), { recursive: true });
      // A start-up that happens meanwhile finds the old file or the new one, never half of one.
      fs.writeFileSync(`${absolute}.${process.pid}`, text);
      fs.renameSync(`${absolute}.${process.pid}`, absolute);
    } catch (error) {
      return refuse(`${shown(project, file)} cannot be written (${Object(error).code}).`);
    }
  }
  const [indexFile = "", bundleFile = "", plansFile = ""] = outputs.keys();
  const whose = bundled ? "application" : "library";
  tell(
    `Wrote ${shown(project, indexFile)}: the ${whose}'s ${countOf(classes, "class", "classes")}.`,
  );
  if (bundled)
    tell(`Wrote ${shown(project, bundleFile)}: a bundle takes in ${bundled.classes} of them.`);
  if (prepared && "count" in prepared)
    tell(
      `Wrote ${shown(project, plansFile)}: ${countOf(prepared.count, "plan")} that start-up can use.`,
    );
  else if (prepared) tell(`Each start will plan, since ${prepared.obstacle}.`);
  if (bundled?.resources.length)
    tell(`Not in the index, and read at start-up: ${listOf(bundled.resources, "and", 8)}.`);
  if (bundled?.names.length)
    tell(
      `Minify only with --keep-names: listeners know ${listOf(bundled.names)} by name, since the project exports no such class.`,
    );
  const raw = fileWithRawDecorators(project, index);
  if (raw !== undefined)
    complain(
      printable(
        `warning: ${shown(project, raw)} still has its decorators, which Node cannot run. Set "target" to "es2023" in tsconfig, and compile again.`,
      ),
    );
  const isFound =
    indexNamedIn(packageJsonIn(project.root)) || usualIndexFolders.includes(index.folder);
  if (!bundled && !isFound)
    tell(`For its users to find it, add "beanscope": { "index": "${indexFile}" } to package.json.`);
  return 0;
}

/** Prepared plans are left out: start-up passes over those that do not belong to the index. */
function check(project: Project, built: Build): number {
  const outputs = new Map([...built.outputs].filter(([file]) => !file.endsWith(PLANS_FILE)));
  for (const [file, fresh] of outputs) {
    const absolute = path.join(project.root, file);
    if (!isFile(absolute))
      return refuse(`${shown(project, file)} is missing.\nRun beanscope build.`);
    const written = fs.readFileSync(absolute, "utf8");
    if (isSameText(written, fresh)) continue;
    const how = fresh.startsWith("{") ? describeStale(written, fresh) : "is stale.";
    return refuse(`${shown(project, file)} ${how}\nRun beanscope build.`);
  }
  tell(`${listOf([...outputs.keys()].map((file) => shown(project, file)))}: up to date.`);
  return 0;
}

function shown({ root }: Project, file: string): string {
  return projectPath(process.cwd(), path.join(root, file));
}

function tell(text: string): void {
  print(printable(text));
}

function refuse(message: string): number {
  complain(`error: ${message}`.split("\n").map(printable).join("\n"));
  return 1;
}
