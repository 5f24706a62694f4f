// Where everything lies on the screen, for drawing and for the mouse alike.
import { clamp } from "./scroll.js";
import { type ExplorerState, type View, views } from "./state.js";

export interface Size {
  readonly columns: number;
  readonly rows: number;
}

export const smallest: Size = { columns: 60, rows: 12 };

export function isTooSmall({ columns, rows }: Size): boolean {
  return columns < smallest.columns || rows < smallest.rows;
}

export const tabsRow = 1;
/** The first row inside the panes, below the header, the tabs and the border. */
export const firstPaneRow = 3;
/** The two borders of a pane. */
export const borders = 2;

export interface Layout {
  /** With their borders. */
  readonly treeWidth: number;
  readonly detailWidth: number;
  /** How many rows a pane shows. */
  readonly paneRows: number;
  readonly stripRows: number;
}

export function layoutOf({ size: { columns, rows }, view }: ExplorerState): Layout {
  const hasSentences = view === "Events" || view === "Problems" || view === "Changes";
  const forNames = Math.min(clamp(Math.floor(columns * 0.42), 52, 84), Math.ceil(columns * 0.52));
  const treeWidth = hasSentences
    ? Math.floor(columns * (view === "Events" ? 0.55 : 0.5))
    : forNames;
  const stripRows = view === "Events" ? 0 : clamp(Math.floor(rows / 7), 1, 10);
  const paneRows = Math.max(1, rows - firstPaneRow - stripRows - borders);
  return { treeWidth, detailWidth: columns - treeWidth, paneRows, stripRows };
}

/** The inside of a pane that takes the place of both, and of the events below them. */
export function dialogSize(state: ExplorerState): { width: number; height: number } {
  const { paneRows, stripRows } = layoutOf(state);
  return { width: state.size.columns - borders, height: paneRows + stripRows };
}

export interface Tab {
  readonly view: View;
  readonly text: string;
  /** The column after its last. */
  readonly end: number;
}

export function tabsOf({ size, view: current, problems, changes = [] }: ExplorerState): Tab[] {
  const counts: Partial<Record<View, number>> = {
    Problems: problems.length,
    Changes: changes.length,
  };
  const textsWith = (nameOf: (view: View) => string): string[] =>
    views.map((view, index) => ` ${index + 1} ${nameOf(view)}`);
  const starred = (view: View, name: string = view): string => name + (counts[view] ? "*" : " ");
  const texts =
    [
      textsWith((view) => (counts[view] ? `${view} (${counts[view]}) ` : `${view} `)),
      textsWith(starred),
    ].find((each) => each.join("").length <= size.columns) ??
    textsWith((view) => starred(view, view === current ? view : view.slice(0, 4)));
  return views.map((view, index) => ({
    view,
    text: texts[index] ?? "",
    end: texts.slice(0, index + 1).join("").length,
  }));
}
