// Asks the user's conditions without the planner. Should that be needed after all, it is given the
// same instances and the answers so far, so a condition is made and asked no more often for this.
import type { ConditionContext, Environment } from "../../annotations/index.js";
import { invoke } from "../../model/invoke.js";
import { addTo } from "../../model/multimap.js";
import { type ExportRef, loadExport, type ProjectCode } from "../../model/project-code.js";
import type { Asked } from "../../plan/ahead.js";

type Outcome<T> = { readonly result: T } | { readonly error: unknown };

interface Call {
  /** What it asked of the environment, which the planner quotes as its reason. */
  readonly lookUps: [method: keyof Environment, args: unknown[]][];
  readonly outcome: Outcome<unknown>;
}

const environmentMethods: readonly (keyof Environment)[] = [
  "getProperty",
  "containsProperty",
  "getActiveProfiles",
  "acceptsProfiles",
  "resolvePlaceholders",
];

export class AskedConditions implements Asked {
  private readonly instances = new Map<string, Outcome<object>>();
  private readonly calls = new Map<string, Call[]>();
  private hasOverreached = false;
  /** Stands for the registry and the metadata, which only the planner has. */
  private readonly beyondReach = new Proxy(
    {},
    Object.fromEntries(
      ["get", "has", "ownKeys"].map((trap) => [
        trap,
        () => {
          this.hasOverreached = true;
          throw new Error("this needs the planner, which will ask again");
        },
      ]),
    ),
  );

  constructor(
    private readonly code: ProjectCode,
    private readonly environment: Environment,
  ) {}

  /** Gives nothing if it has no proper answer. The planner will say why. */
  async ask(id: string, of: ExportRef): Promise<boolean | undefined> {
    const made = this.instances.get(id) ?? (await this.make(id, of));
    if (!made || "error" in made) return undefined;
    const lookUps: Call["lookUps"] = [];
    const context = { environment: this.noting(lookUps), registry: this.beyondReach };
    const outcome = attempt(() => invoke(made.result, "matches", [context, this.beyondReach]));
    const result = "result" in outcome ? outcome.result : undefined;
    if (result instanceof Promise) result.catch(() => undefined);
    if (this.hasOverreached) return undefined;
    addTo(this.calls, id, { lookUps, outcome });
    const match: unknown = typeof result === "boolean" ? result : Object(result).match;
    return typeof match === "boolean" ? match : undefined;
  }

  instanceOf({ id }: { id: string }): object | undefined {
    const made = this.instances.get(id);
    return made && repeated(made);
  }

  repeat({ id }: { id: string }): object | undefined {
    const call = this.calls.get(id)?.shift();
    if (!call) return undefined;
    return {
      matches({ environment }: ConditionContext): unknown {
        for (const [method, args] of call.lookUps) attempt(() => invoke(environment, method, args));
        return repeated(call.outcome);
      },
    };
  }

  private async make(id: string, of: ExportRef): Promise<Outcome<object> | undefined> {
    const constructor = await loadExport(this.code, of).catch(() => undefined);
    if (typeof constructor !== "function") return undefined;
    const made = attempt<object>(() => Reflect.construct(constructor, []));
    this.instances.set(id, made);
    return made;
  }

  private noting(lookUps: Call["lookUps"]): object {
    return Object.fromEntries(
      environmentMethods.map((method) => [
        method,
        (...args: unknown[]) => {
          lookUps.push([method, args]);
          return invoke(this.environment, method, args);
        },
      ]),
    );
  }
}

function attempt<T>(work: () => T): Outcome<T> {
  try {
    return { result: work() };
  } catch (error) {
    return { error };
  }
}

function repeated<T>(outcome: Outcome<T>): T {
  if ("error" in outcome) throw outcome.error;
  return outcome.result;
}
