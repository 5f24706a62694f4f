import { stripVTControlCharacters } from "node:util";
import { render } from "ink-testing-library";
import { act } from "react";
import { onTestFinished } from "vitest";
import { Explorer } from "../../components/explorer.js";
import type { Effect } from "../../components/navigation/keys.js";
import type { LiveProject, LiveState } from "../../src/watch/live-state.js";
import { demoFiles } from "../explorer/demo.js";
import { planned } from "../support/plan.js";
import { type Files, writeFiles } from "../support/project.js";

Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true });

export const keys = { enter: "\r", back: "\x7f", pageDown: "\x1b[6~", up: "\x1b[A" };
export const click = (x: number, y: number) =>
  `\x1b[<0;${x + 1};${y + 1}M\x1b[<0;${x + 1};${y + 1}m`;
export const wheelDown = (x: number, y: number) => `\x1b[<65;${x + 1};${y + 1}M`;

interface Options {
  columns?: number;
  rows?: number;
  isAscii?: boolean;
  live?: Partial<LiveState>;
}

/** The explorer on a real plan of these files, with a live state that the test controls. */
export async function explorerOn(files: Files = demoFiles(), options: Options = {}) {
  const { columns = 100, rows = 24, isAscii = false } = options;
  const { plan, project: source } = await planned(files);
  let live: LiveState = {
    plan,
    isStale: false,
    isPlanning: false,
    application: "ready",
    problems: [],
    log: [],
    ...options.live,
  };
  let notify = () => {};
  const project: LiveProject = {
    root: source.root,
    state: () => live,
    subscribe: (listener) => ((notify = listener), () => {}),
    restart() {},
    async close() {},
  };
  const effects: Effect[] = [];
  const perform = async (effect: Effect) => void effects.push(effect);
  const looks = { hasColour: true, isAscii };

  let ink!: ReturnType<typeof render>;
  act(() => {
    ink = render(
      <Explorer project={project} size={{ columns, rows }} looks={looks} perform={perform} />,
    );
  });
  onTestFinished(() => act(() => ink.unmount()));

  const frame = () => stripVTControlCharacters(ink.lastFrame() ?? "");
  function update(changes: Partial<LiveState>) {
    live = { ...live, ...changes };
    act(notify);
  }
  /** The rows of the left pane, with runs of spaces closed up. */
  const tree = () =>
    [...frame().matchAll(/^│(.*?)[│┃]│/gm)]
      .map(([, row]) => row!.replace(/ +/g, " ").trim())
      .filter(Boolean);
  return {
    effects,
    frame,
    tree,
    update,
    styled: () => ink.lastFrame() ?? "",
    selected: () => tree().find((row) => row.startsWith("›")),
    titles: () => [...frame().matchAll(/╭─ (.*?) ─/g)].map(([, title]) => title),
    press: (text: string) => act(() => ink.stdin.write(text)),
    /** An Esc counts once it is clear that no sequence follows, which an unbound key shows. */
    escape: () => act(() => ink.stdin.write("\x1b\0")),
    async save(next: Files) {
      writeFiles(source.root, next);
      update({ plan: (await planned(next)).plan });
    },
  };
}

/** The demo with one text replaced. */
export function editedDemo(file: string, text: string, replacement: string): Files {
  const files = demoFiles();
  const name = `src/shop/${file}`;
  return { ...files, [name]: String(files[name]).replace(text, replacement) };
}
