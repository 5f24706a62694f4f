import type { WhatIf } from "../plan/planning.js";
import type { Surroundings } from "./child.js";
import { LiveStore } from "./live-store.js";
import type { PlanRequest } from "./messages.js";
import { PlanningLoop } from "./planning-loop.js";

export interface WhatIfSetup extends Surroundings {
  /** For the real plan. */
  request(): PlanRequest;
  /** A what-if can read files that the real plan does not, such as another profile's. */
  onInputs(inputs: readonly string[], askedAt: number): void;
}

/**
 * Keeps a second plan, in a planner of its own. Nothing leads from there to the application, and
 * code that only the what-if reaches cannot hold up the real plan.
 */
export class WhatIfPlanning {
  private whatIf?: WhatIf;
  private current?: { readonly loop: PlanningLoop; readonly store: LiveStore };
  private retired: Promise<unknown> = Promise.resolve();
  private isClosed = false;

  constructor(
    private readonly real: LiveStore,
    private readonly setup: WhatIfSetup,
  ) {
    real.subscribe(() => this.publish());
  }

  set(whatIf: WhatIf | undefined): void {
    this.whatIf = whatIf;
    if (whatIf && !this.isClosed) {
      this.current ??= this.begin();
      this.current.store.update({ isPlanning: true });
      this.current.loop.touch();
      this.publish();
    } else {
      this.retired = Promise.all([this.retired, this.current?.loop.close()]);
      this.current = undefined;
      this.real.update({ whatIf: undefined });
    }
  }

  touch(path?: string): void {
    this.current?.loop.touch(path);
  }

  planAgain(): void {
    this.current?.loop.planAgain();
  }

  async close(): Promise<void> {
    this.isClosed = true;
    this.set(undefined);
    await this.retired;
  }

  private begin(): { loop: PlanningLoop; store: LiveStore } {
    const { reaper, variables, request, onInputs } = this.setup;
    const store = new LiveStore();
    store.subscribe(() => this.publish());
    const loop = new PlanningLoop(store, {
      reaper,
      variables,
      request: () => {
        const real = request();
        return {
          ...real,
          mayStart: false,
          planOptions: { ...real.planOptions, whatIf: this.whatIf },
        };
      },
      onPlanned: () => undefined,
      onPrepared: ({ inputs }, askedAt) => onInputs(inputs, askedAt),
      onFailed: () => undefined,
    });
    return { loop, store };
  }

  /** The two plans are shown only as a pair, or a save would look like the what-if's doing. */
  private publish(): void {
    if (!this.current) return;
    const [own, real] = [this.current.store.state(), this.real.state()];
    const known = real.whatIf;
    if (own.isPlanning || real.isPlanning) {
      if (!known?.isPlanning) this.real.update({ whatIf: { ...known, isPlanning: true } });
      return;
    }
    const [problem] = own.problems;
    const [plan, without] = [problem ? undefined : own.plan, real.plan];
    const isSame =
      known?.isPlanning === false &&
      known.plan === plan &&
      known.without === without &&
      known.problem === problem;
    if (!isSame) this.real.update({ whatIf: { isPlanning: false, plan, without, problem } });
  }
}
