import { useCallback, useLayoutEffect, useRef, useState } from "react";
import { sourceLinesIn } from "../../src/explain/source-lines.js";
import type { LiveProject } from "../../src/watch/live-state.js";
import { followEntries } from "../dialogs/entries.js";
import type { Effect } from "../navigation/keys.js";
import type { Size } from "../navigation/layout.js";
import { type Action, reduce } from "../navigation/reduce.js";
import { settle } from "../navigation/settle.js";
import { type ExplorerState, initialState } from "../navigation/state.js";
import type { Outcome } from "../project-effects.js";
import { useInputs } from "./use-inputs.js";

export type Perform = (effect: Effect) => Outcome;

/** Feeds the project, the keys and the size to the reducer. */
export function useExplorer(project: LiveProject, size: Size, perform: Perform): ExplorerState {
  const [state, setState] = useState(() =>
    settle(
      followEntries(undefined, initialState(project.state(), sourceLinesIn(project.root), size)),
    ),
  );
  // Keys can come faster than frames, and each must see what the one before it did.
  const latest = useRef(state);

  const dispatch = useCallback(
    (actions: readonly Action[]): void => {
      function take(action: Action): void {
        const { state: next, effect } = reduce(latest.current, action);
        latest.current = next;
        const outcome = effect && perform(effect);
        if (outcome instanceof Promise) void outcome.then((late) => late && dispatch([late]));
        else if (outcome) take(outcome);
      }
      actions.forEach(take);
      setState(latest.current);
    },
    [perform],
  );

  useInputs(dispatch);
  useLayoutEffect(() => {
    function update(): void {
      const live = project.state();
      if (live !== latest.current.real)
        dispatch([{ kind: "live", live, sources: sourceLinesIn(project.root) }]);
    }
    update();
    return project.subscribe(update);
  }, [project, dispatch]);
  const { columns, rows } = size;
  useLayoutEffect(() => {
    const known = latest.current.size;
    if (known.columns !== columns || known.rows !== rows)
      dispatch([{ kind: "resize", size: { columns, rows } }]);
  }, [columns, rows, dispatch]);

  return state;
}
