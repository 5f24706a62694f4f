import { useCallback, useLayoutEffect, useRef, useState } from "react";
import { sourceLinesIn } from "../../src/explain/source-lines.js";
import type { LiveProject } from "../../src/watch/live-state.js";
import type { Effect } from "../navigation/keys.js";
import type { Size } from "../navigation/layout.js";
import { type Action, reduce } from "../navigation/reduce.js";
import { settle } from "../navigation/settle.js";
import { type ExplorerState, initialState } from "../navigation/state.js";
import { useInputs } from "./use-inputs.js";

/** Carries out an effect, and may answer with a message for the footer. */
export type Perform = (effect: Effect) => Promise<string | undefined>;

/** Feeds the project, the keys and the size to the reducer. */
export function useExplorer(project: LiveProject, size: Size, perform: Perform): ExplorerState {
  const [state, setState] = useState(() =>
    settle(initialState(project.state(), sourceLinesIn(project.root), size)),
  );
  // Keys can come faster than frames, and each must see what the one before it did.
  const latest = useRef(state);

  const dispatch = useCallback(
    (actions: readonly Action[]): void => {
      for (const action of actions) {
        const { state: next, effect } = reduce(latest.current, action);
        latest.current = next;
        if (effect)
          void perform(effect).then((text) => text && dispatch([{ kind: "message", text }]));
      }
      setState(latest.current);
    },
    [perform],
  );

  useInputs(dispatch);
  useLayoutEffect(() => {
    function update(): void {
      const live = project.state();
      if (live !== latest.current.live)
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
