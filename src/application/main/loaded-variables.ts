// The variables that `--env-file` and the main file add to the shell's.
import os from "node:os";
import path from "node:path";
import type { Property } from "../../environment/property.js";
import type { Constant } from "../../model/annotation.js";
import type { Links } from "../../model/links.js";
import type { UnknownSetting } from "../../plan/main-file.js";
import { IN_PROJECT, type StartStep } from "../../source/facts.js";
import type { Fault } from "../../source/fault.js";
import { projectPath } from "../../source/files.js";
import { type Position, wholeProject } from "../../source/position.js";
import type { Project } from "../../source/project.js";
import { oversized, unreadableFile } from "../../source/read-file.js";
import { type EnvReader, readEnvFile } from "./env-file.js";
import type { Variables } from "./main-call.js";
import { scopeAt } from "./read-run-call.js";

export class LoadedVariables {
  /** By name. Those that lose to the shell's are not among them. */
  readonly byName = new Map<string, Property>();
  readonly unknowns: UnknownSetting[] = [];
  readonly faults: Fault[] = [];
  readonly warnings: Fault[] = [];

  constructor(
    private readonly project: Project,
    private readonly shell: Variables,
  ) {}

  valueOf(name: string): string | undefined {
    return (
      this.byName.get(name)?.value ??
      (Object.hasOwn(this.shell, name) ? this.shell[name] : undefined)
    );
  }

  /** As with Node's flag, a later file wins over an earlier one, and the shell over all. */
  addNamedFiles(absolutePaths: readonly string[]): void {
    for (const absolute of absolutePaths.toReversed()) {
      const file = projectPath(this.project.root, absolute);
      if (this.load(file, "--env-file", false)) continue;
      const message = `--env-file names ${file}, and there is no such file`;
      this.faults.push({ code: "missing-resource", message, at: wholeProject });
    }
  }

  follow(step: StartStep, links: Links): void {
    const { at } = step;
    const before = [...this.byName.values()];
    const argument =
      "argument" in step && step.argument
        ? links.constants.evaluate(step.argument, scopeAt(at))
        : undefined;
    if (step.kind === "dotenv") this.followDotenv(argument);
    if (step.kind === "loadEnvFile") this.loadEach(argument, "loadEnvFile", false);
    if (step.kind === "variable")
      this.noteUnknown(`${at.file} sets ${step.name ?? "variables"} when it runs`, at, step.name);
    if (step.kind === "import") this.followImport(step.specifier, at);
    if (!("isConditional" in step && step.isConditional)) return;
    const added = [...this.byName.values()].find((each) => !before.includes(each));
    const message = `whether ${at.file} loads ${added?.at?.file} is decided when it runs`;
    if (added) this.unknowns.push({ kind: "loading", message, at });
  }

  private followImport(specifier: string, at: Position): void {
    if (/^dotenv\/config(\.js)?$/.test(specifier)) {
      const file = this.valueOf("DOTENV_CONFIG_PATH") ?? ".env";
      this.load(this.locate(file), "dotenv", Boolean(this.valueOf("DOTENV_CONFIG_OVERRIDE")));
    } else if (/^(dotenv[-a-z]|@dotenvx\/)/.test(specifier)) {
      this.noteUnknown(`${specifier} sets variables by rules of its own`, at);
    }
  }

  private followDotenv(options: Constant | undefined): void {
    if (!options) return this.loadEach(undefined, "dotenv", false);
    const entries = options.kind === "object" ? options.entries : undefined;
    // It then fills that object, and not the process's variables.
    if (entries?.has("processEnv")) return;
    const override = entries?.get("override");
    if (!entries || (override && override.kind !== "literal"))
      return this.noteUnknown("the options of dotenv are not constants", options.at);
    this.loadEach(entries.get("path"), "dotenv", Boolean(override?.value));
  }

  private loadEach(paths: Constant | undefined, reader: EnvReader, overrides: boolean): void {
    if (!paths) return void this.load(this.locate(".env"), reader, overrides);
    for (const each of paths.kind === "array" ? paths.items : [paths]) {
      if (each.kind === "literal")
        this.load(this.locate(String(each.value ?? ".env")), reader, overrides);
      else this.noteUnknown(`the path that ${reader} is given is not a constant`, each.at);
    }
  }

  /** The application runs in its module's folder. */
  private locate(written: string): string {
    const { root, layout } = this.project;
    const absolute = written.startsWith(IN_PROJECT)
      ? path.join(root, written.slice(IN_PROJECT.length))
      : path.resolve(root, layout.modules[0].dir, written.replace(/^~(?=\/)/, os.homedir));
    return projectPath(root, absolute);
  }

  /** Tells whether the file is there. */
  private load(file: string, reader: EnvReader, overrides: boolean): boolean {
    try {
      const bytes = this.project.read(file);
      if (!bytes) return false;
      const excess = oversized(file, bytes, "settingsBytes");
      if (excess) this.faults.push(excess);
      else this.take(readEnvFile(file, bytes, reader), overrides);
    } catch (error) {
      this.faults.push(unreadableFile(file, error));
    }
    return true;
  }

  private take({ variables, warnings }: ReturnType<typeof readEnvFile>, overrides: boolean): void {
    this.warnings.push(...warnings);
    for (const each of variables)
      if (overrides || this.valueOf(each.key) === undefined) this.byName.set(each.key, each);
  }

  private noteUnknown(message: string, at: Position, key?: string): void {
    this.unknowns.push({ kind: "variables", key, message, at });
  }
}
