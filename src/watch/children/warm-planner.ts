import { cachedProject } from "../../application/cached-project.js";
import { type Launch, planOrSurvey } from "../../application/main/launch.js";
import { loaderSetupOf, projectLoader } from "../../application/project-loader.js";
import { filesToLoad } from "../../container/container.js";
import type { ModuleLoader } from "../../loader/module-loader.js";
import type { CompiledModule, Transformer } from "../../loader/transformer.js";
import { KeptWork } from "../../plan/kept-work.js";
import { canStart, type Plan } from "../../plan/plan.js";
import type { PlanningHost } from "../../plan/planner.js";
import type { Project } from "../../source/project.js";
import { fitHeapTo } from "../heap-growth.js";
import { type FromPlanner, modulesAtOnce, type PlanRequest, type Prepared } from "../messages.js";
import { changesNothing, patchBetween } from "../plan-patch.js";
import { Chores } from "./chores.js";
import { Inputs } from "./inputs.js";
import { Warming } from "./warming.js";

export interface PlannerHost extends Omit<PlanningHost, "code"> {
  /** Resolves when the message has left this process. */
  send(message: FromPlanner): Promise<void>;
}

const progressEveryMs = 200;

/** Plans one project again and again, keeping the facts and modules of the files that stay. */
export class WarmPlanner {
  loader?: ModuleLoader;
  readonly inputs: Inputs;
  private readonly project: Project;
  private readonly transformer: Transformer;
  private readonly warming: Warming;
  private readonly chores: Chores;
  private readonly sent = new WeakSet<CompiledModule>();
  private readonly kept = new KeptWork();
  private last?: Plan;

  constructor(
    { root, mayExecute }: PlanRequest,
    private readonly host: PlannerHost,
  ) {
    const cached = cachedProject(root, mayExecute);
    this.project = cached.project;
    this.transformer = cached.transformer;
    this.warming = new Warming(cached.transformer);
    this.chores = new Chores(cached);
    this.inputs = new Inputs(this.project);
  }

  /** The next request may come as soon as the plan is sent, and need not wait for the modules. */
  async answer(request: PlanRequest): Promise<void> {
    const { touched, planOptions, mayExecute, mayStart, fixesFor } = request;
    const { project, inputs, host, transformer, warming } = this;
    const changed = this.last ? inputs.refresh(touched) : await this.readAll();
    const setup = Object.assign(loaderSetupOf(project), {
      onImport: (file: string) => inputs.noteImport(file),
    });
    this.loader = projectLoader(setup, transformer);
    const code = mayExecute ? this.loader : undefined;
    const { plan, options, launch } = await planOrSurvey(project, planOptions, {
      ...host,
      code,
      kept: this.kept,
    });
    if (fixesFor) {
      const { searchFixes } = await import("./search-fixes.js");
      const context = { project, plan, options, host: { ...host, code } };
      return host.send(await searchFixes(context, fixesFor));
    }
    const patch = patchBetween(this.last, plan);
    const isSame = changed?.length === 0 && changesNothing(this.last, patch);
    this.last = plan;
    await host.send({ type: "planned", patch: isSame ? undefined : patch, changed });
    inputs.settle();

    warming.outdate(project.layout, changed);
    const toLoad = [
      ...(launch.main ? [launch.main.file] : []),
      ...(canStart(plan) ? filesToLoad(plan) : []),
    ];
    if (mayStart && toLoad.length > 0 && !isSame) warming.begin(setup, toLoad);
    if (toLoad.length > 0) await warming.finished;
    await this.sendModules();
    if (plan !== this.last) return;
    await host.send(this.prepared(launch));
    this.chores.after(plan, mayStart);
  }

  private async readAll(): Promise<undefined> {
    const { files } = this.project.layout;
    fitHeapTo(files.length);
    let nextAt = performance.now() + progressEveryMs;
    for (const [done, file] of files.entries()) {
      if (performance.now() >= nextAt) {
        await this.host.send({ type: "progress", done, total: files.length });
        nextAt = performance.now() + progressEveryMs;
      }
      this.project.facts(file);
    }
  }

  private async sendModules(): Promise<void> {
    const unsent = this.transformer.entries().filter(([, module]) => !this.sent.has(module));
    for (let from = 0; from < unsent.length; from += modulesAtOnce) {
      // The answer to a later request may have sent some meanwhile, or newer ones.
      const modules = unsent
        .slice(from, from + modulesAtOnce)
        .filter(([file, module]) => !this.sent.has(module) && this.transformer.has(file, module));
      for (const [, module] of modules) this.sent.add(module);
      await this.host.send({ type: "modules", modules });
    }
  }

  private prepared(launch: Launch): Prepared {
    const { layout } = this.project;
    return {
      type: "prepared",
      folders: layout.modules
        .filter(({ dir, library }) => !library && !dir.split("/").includes("node_modules"))
        .map(({ dir, sourceRoot }) => ({ dir, sourceRoot })),
      inputs: this.inputs.settle(),
      // A broken tsconfig does not say all that it extends.
      isComplete: layout.faults.length === 0,
      imports: { files: layout.files, modules: layout.modules },
      launch,
    };
  }
}
