import fs from "node:fs";
import type { ObservedCall } from "../application/main/main-call.js";
import { ApplicationSlot } from "./application-slot.js";
import { Changes } from "./changes.js";
import { FixSearch } from "./fix-search.js";
import type { LiveOptions, LiveProject } from "./live-state.js";
import { LiveStore } from "./live-store.js";
import type { PlanRequest } from "./messages.js";
import { OwnWrites } from "./own-writes.js";
import { PlanningLoop } from "./planning-loop.js";
import { Reaper } from "./reaper.js";
import { Restarts } from "./restarts.js";
import { defaultLimits } from "./time-limits.js";
import { WhatIfPlanning } from "./what-if-planning.js";

/** Keeps a project planned and its application running as the files change. Returns at once. */
export function watchProject(options: LiveOptions): LiveProject {
  const { mayExecute, variables, inspector } = options;
  const mayStart = options.mayStart && mayExecute;
  const limits = { ...defaultLimits, ...options.limits };
  const { extensionMs } = limits;
  const root = fs.realpathSync(options.dir);
  const store = new LiveStore();
  const reaper = new Reaper();
  const ownWrites = new OwnWrites(root);
  let { planOptions } = options;
  const request = (): PlanRequest => ({
    type: "plan",
    root,
    planOptions,
    mayExecute,
    mayStart,
    extensionMs,
  });
  const fixSearch = new FixSearch({ reaper, variables }, request);

  const planning = new PlanningLoop(store, {
    reaper,
    variables,
    request,
    onPlanned(changed) {
      if (changed?.length !== 0) fixSearch.cancel();
      const { plan } = store.state();
      if (plan) restarts?.onPlanned(plan, changed);
    },
    onPrepared(prepared, askedAt) {
      changes.follow(prepared, askedAt);
      changes.noteRead(prepared);
      restarts?.onPrepared(prepared);
    },
    onModules: (modules) => slot?.addModules(modules),
    onFailed() {
      fixSearch.cancel();
      changes.follow({ isComplete: false });
      restarts?.onPlanningFailed();
    },
  });
  const whatIf = new WhatIfPlanning(store, {
    reaper,
    variables,
    request,
    onInputs: (inputs, askedAt) => changes.follow({ inputs }, askedAt),
  });
  function touch(path?: string): void {
    planning.touch(path);
    whatIf.touch(path);
  }
  const changes = new Changes(root, {
    onTouched: touch,
    onProblem: (problem) => store.setProblem("watching", problem),
  });
  const slot = mayStart
    ? new ApplicationSlot(store, {
        reaper,
        variables,
        limits,
        onCalled: () => restarts?.answerCall(),
        onWriting: (file, time) => ownWrites.note(file, time),
        onImported(file) {
          planning.track(file);
          changes.follow({ inputs: [file] });
        },
      })
    : undefined;
  function onObserved(observed: ObservedCall): void {
    planOptions = { ...planOptions, observed };
    planning.planAgain();
    whatIf.planAgain();
  }
  const restarts: Restarts | undefined =
    slot && new Restarts({ root, inspector, onObserved }, store, slot, ownWrites);
  touch();

  let closing: Promise<void> | undefined;
  async function close(): Promise<void> {
    await Promise.allSettled(
      [changes, planning, whatIf, fixSearch, slot].map((each) => each?.close()),
    );
    await reaper.close();
  }

  return {
    root,
    state: () => store.state(),
    subscribe: (listener) => store.subscribe(listener),
    restart: () => touch(),
    chooseEntry(entry) {
      planOptions = { ...planOptions, entries: [entry] };
      touch();
    },
    findFixes: (target) => fixSearch.find(target),
    cancelFixes: () => fixSearch.cancel(),
    suppose: (supposed) => whatIf.set(supposed),
    close: () => (closing ??= close()),
  };
}
