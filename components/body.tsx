import { Box } from "ink";
import type { ReactElement } from "react";
import { DetailPane } from "./detail-pane.js";
import { DialogPane } from "./dialog-pane.js";
import { EventStrip } from "./event-strip.js";
import { HelpPane } from "./help-pane.js";
import type { ExplorerState } from "./navigation/state.js";
import { NoticePane } from "./notice-pane.js";
import { noticeFor } from "./notices.js";
import { TreePane } from "./tree-pane.js";

/** All between the tabs and the footer. */
export function Body({ state }: { readonly state: ExplorerState }): ReactElement {
  if (state.dialog) return <DialogPane state={state} dialog={state.dialog} />;
  if (state.helpTop !== undefined) return <HelpPane state={state} />;
  const notice = noticeFor(state);
  if (notice) return <NoticePane state={state} notice={notice} />;
  return (
    <>
      <Box flexShrink={0}>
        <TreePane state={state} />
        <DetailPane state={state} />
      </Box>
      <EventStrip state={state} />
    </>
  );
}
