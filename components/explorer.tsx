import { Box } from "ink";
import type { ReactElement } from "react";
import type { LiveProject } from "../src/watch/live-state.js";
import { Body } from "./body.js";
import { Footer } from "./footer.js";
import { Header } from "./header.js";
import { type Perform, useExplorer } from "./hooks/use-explorer.js";
import { LooksContext } from "./looks-context.js";
import { isTooSmall, type Size } from "./navigation/layout.js";
import { Tabs } from "./tabs.js";
import type { Looks } from "./text/looks.js";
import { TooSmall } from "./too-small.js";

interface Props {
  readonly project: LiveProject;
  readonly size: Size;
  readonly looks: Looks;
  readonly perform: Perform;
}

export function Explorer({ project, size, looks, perform }: Props): ReactElement {
  const state = useExplorer(project, size, perform);
  return (
    <LooksContext value={looks}>
      {isTooSmall(state.size) ? (
        <TooSmall size={state.size} />
      ) : (
        <Box flexDirection="column" width={state.size.columns}>
          <Header state={state} />
          <Tabs state={state} />
          <Body state={state} />
          <Footer state={state} />
        </Box>
      )}
    </LooksContext>
  );
}
