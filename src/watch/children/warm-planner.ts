import path from "node:path";
import { isDeepStrictEqual } from "node:util";
import { loaderSetupOf, projectLoader } from "../../application/project-loader.js";
import { filesToLoad } from "../../container/container.js";
import type { ModuleLoader } from "../../loader/module-loader.js";
import type { LoaderSetup } from "../../loader/setup.js";
import { type CompiledModule, Transformer } from "../../loader/transformer.js";
import { canStart, type Plan } from "../../plan/plan.js";
import { type PlanningHost, planProject } from "../../plan/planner.js";
import { projectPath } from "../../source/files.js";
import { Project } from "../../source/project.js";
import type { FromPlanner, PlanRequest } from "../messages.js";
import { Contents } from "./contents.js";
import { importRulesOf } from "./import-rules.js";

export interface PlannerHost extends Omit<PlanningHost, "code"> {
  /** Resolves when the message has left this process. */
  send(message: FromPlanner): Promise<void>;
}

const progressEveryMs = 100;

/** Plans one project again and again, keeping the facts and modules of the files that stay. */
export class WarmPlanner {
  loader?: ModuleLoader;
  private readonly project: Project;
  private readonly contents: Contents;
  private readonly transformer = new Transformer();
  /** The files that the loader has been asked for, in any plan or run, by absolute path. */
  private readonly imported = new Map<string, string>();
  private readonly sent = new WeakSet<CompiledModule>();
  private last?: Plan;

  constructor(
    root: string,
    private readonly host: PlannerHost,
  ) {
    this.project = new Project(root);
    this.contents = new Contents(root);
  }

  async answer({ touched, planOptions, mayExecute, mayStart }: PlanRequest): Promise<void> {
    const { project, host } = this;
    const changed = this.last ? this.takeInChanges(touched) : await this.readAll();
    const setup = this.loaderSetup();
    this.loader = projectLoader(setup, this.transformer);
    const code = mayExecute ? this.loader : undefined;
    const plan = await planProject(project, planOptions, { ...host, code });
    const isSame = changed?.length === 0 && isDeepStrictEqual(plan, this.last);
    this.last = plan;
    await host.send({ type: "planned", plan: isSame ? undefined : plan, changed });

    if (mayStart && canStart(plan) && !isSame)
      await this.transformer.warm(setup, filesToLoad(plan));
    await this.sendPrepared();
  }

  track(files: readonly string[]): void {
    for (const file of files) this.imported.set(path.resolve(this.project.root, file), file);
    this.contents.track(files);
  }

  private async readAll(): Promise<undefined> {
    const { files } = this.project.layout;
    let nextAt = 0;
    for (const [done, file] of files.entries()) {
      if (performance.now() >= nextAt) {
        await this.host.send({ type: "progress", done, total: files.length });
        nextAt = performance.now() + progressEveryMs;
      }
      this.project.facts(file);
    }
  }

  private takeInChanges(touched: readonly string[] | undefined): string[] {
    const before = this.project.layout.files;
    const edited = this.contents.changedAmong(touched);
    this.project.refresh(touched && [...touched, ...edited]);
    const now = this.project.layout.files;
    if (now === before) return edited;
    const [removed, added] = [without(before, now), without(now, before)];
    this.contents.forget(removed);
    return [...new Set([...edited, ...removed, ...added])];
  }

  private loaderSetup(): LoaderSetup {
    const { root } = this.project;
    return {
      ...loaderSetupOf(this.project),
      onImport: (absolute) => {
        if (!this.imported.has(absolute)) this.imported.set(absolute, projectPath(root, absolute));
      },
    };
  }

  private sendPrepared(): Promise<void> {
    const { layout } = this.project;
    const others = [
      "package.json",
      ".gitignore",
      ...this.project.otherInputs(),
      ...this.imported.values(),
    ];
    const inputs = without([...new Set(others)], layout.files);
    this.contents.track([...layout.files, ...inputs]);
    const modules = this.transformer.entries().filter(([, module]) => !this.sent.has(module));
    for (const [, module] of modules) this.sent.add(module);
    const { sourceRoot } = layout;
    const imports = importRulesOf(layout);
    return this.host.send({ type: "prepared", sourceRoot, inputs, imports, modules });
  }
}

function without(files: readonly string[], others: readonly string[]): string[] {
  const unwanted = new Set(others);
  return files.filter((file) => !unwanted.has(file));
}
