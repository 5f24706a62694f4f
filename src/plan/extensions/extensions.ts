import { secretMasker } from "../../environment/secret-values.js";
import { invoke } from "../../model/invoke.js";
import type { ProjectClass, Slot } from "../../model/project-class.js";
import { isExport, loadExport, type ProjectCode } from "../../model/project-code.js";
import type { Position } from "../../source/position.js";
import type { ImportedClass } from "../configuration/configuration.js";
import type { Planning } from "../planning.js";
import { messageOf } from "../words.js";

export interface PlanningCode extends ProjectCode {
  /** Where in the user's files an error was thrown. */
  positionOf(error: unknown): Position | undefined;
}

/** One use of the user's code, for saying what failed or what never came back. */
export interface ExtensionUse {
  /** `the filter LongNames`. */
  readonly title: string;
  readonly at: Position;
}

/** `reason` completes "unknown, since …". */
export type Answer<T> =
  { readonly ok: true; readonly value: T } | { readonly ok: false; readonly reason: string };

type Shared = Pick<Planning, "model" | "environment" | "problems" | "ledger" | "asked">;

/** The one place where planning runs the user's code. A failure there is a problem, not a crash. */
export class Extensions {
  /** Whether anything was left undecided because no code may run. */
  hasSkippedCode = false;
  /** The registrars that did not run to their end, and why. What they would register is unknown. */
  readonly silentRegistrars: (ImportedClass & { readonly reason: string })[] = [];
  private readonly instances = new Map<ProjectClass, Answer<object>>();
  private readonly failed = new Set<string>();

  constructor(
    private readonly shared: Shared,
    readonly code: PlanningCode | undefined,
    private readonly onUse: (use: ExtensionUse) => void = () => undefined,
    private readonly onReturn: () => void = () => undefined,
  ) {}

  /** One instance for each class and plan. */
  async instance(of: ProjectClass, use: ExtensionUse): Promise<Answer<object>> {
    let instance = this.instances.get(of);
    if (instance) return instance;
    const loaded = await this.loadClass(of, use);
    instance = loaded.ok ? this.guard(use, () => this.construct(of, loaded.value)) : loaded;
    this.instances.set(of, instance);
    this.shared.ledger.note(of, {
      outcome: "noted",
      reason: `used while planning, as ${use.title}`,
      at: use.at,
    });
    return instance;
  }

  async loadClass(of: ProjectClass, use: ExtensionUse): Promise<Answer<object>> {
    const { code } = this;
    if (!code) {
      this.hasSkippedCode = true;
      const message = `${use.title} was not run, so what it decides is unknown`;
      this.shared.problems.warning({ code: "not-executed", message, at: use.at });
      return { ok: false, reason: "no project code is run" };
    }
    return this.guardAsync(use, async () => {
      const value = of.exportRef && (await loadExport(code, of.exportRef));
      if (typeof value !== "function")
        throw new Error(`${of.at.file} does not export ${of.simpleName}`);
      return value;
    });
  }

  /** Calls a method of the user's. `check` turns its result into ours, or throws. */
  call<T>(
    target: Answer<object>,
    { use, method, args }: { use: ExtensionUse; method: string; args: readonly unknown[] },
    check: (result: unknown) => T,
  ): Answer<T> {
    if (!target.ok) return target;
    return this.guard(use, () => {
      const result = invoke(target.value, method, args);
      if (!(result instanceof Promise)) return check(result);
      result.catch(() => undefined);
      throw new Error(`${method}() returned a promise, and has to answer at once`);
    });
  }

  async guardAsync<T>(use: ExtensionUse, work: () => Promise<T>): Promise<Answer<T>> {
    this.onUse(use);
    try {
      return { ok: true, value: await work() };
    } catch (error) {
      return this.fail(use, error);
    } finally {
      this.onReturn();
    }
  }

  /** The project's class that the user's code gave, as itself or by its qualified name. */
  classOf(value: unknown): ProjectClass {
    const { model } = this.shared;
    const { code } = this;
    const found =
      typeof value === "string"
        ? model.classNamed(value)
        : model.classes.find(
            ({ exportRef }) => code && exportRef && value && isExport(code, exportRef, value),
          );
    if (found) return found;
    const name = typeof value === "function" ? value.name : String(value);
    throw new Error(`${name} is not a class that the project exports`);
  }

  /** While planning there is no bean yet, so only the environment can be given. */
  argumentsFor(parameters: readonly Slot[], { scope }: ProjectClass): unknown[] {
    const { model, environment } = this.shared;
    return parameters
      .filter(({ isRest }) => !isRest)
      .map(({ type, name, isOptional }) => {
        if (model.implemented(model.types.resolve(type, scope), "Environment")) return environment;
        if (isOptional) return undefined;
        throw new Error(
          `it asks for ${name}, but while planning only the Environment can be injected`,
        );
      });
  }

  private guard<T>(use: ExtensionUse, work: () => T): Answer<T> {
    this.onUse(use);
    try {
      return { ok: true, value: work() };
    } catch (error) {
      return this.fail(use, error);
    } finally {
      this.onReturn();
    }
  }

  private construct(of: ProjectClass, constructor: object): object {
    const { model, environment, asked } = this.shared;
    const made = asked?.instanceOf(of);
    if (made) return made;
    const { owner } = model
      .ancestorsOf(of.type)
      .find((each) => each.owner.constructorParameters) ?? { owner: of };
    const args = this.argumentsFor(owner.constructorParameters ?? [], owner);
    const instance: object = Reflect.construct(constructor as new () => object, args);
    if (model.implemented(of.type, "EnvironmentAware"))
      invoke(instance, "setEnvironment", [environment]);
    return instance;
  }

  private fail(use: ExtensionUse, error: unknown): Answer<never> {
    const thrownAt = this.code?.positionOf(error);
    const message = secretMasker(this.shared.environment.toData())(messageOf(error));
    if (!this.failed.has(use.title)) {
      this.failed.add(use.title);
      this.shared.problems.error({
        code: "extension-failed",
        message: `${use.title} failed: ${message}`,
        at: thrownAt ?? use.at,
        notes: thrownAt ? [{ reason: "It is used here", at: use.at }] : [],
      });
    }
    return { ok: false, reason: `it failed: ${message}` };
  }
}
