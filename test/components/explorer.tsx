import { stripVTControlCharacters } from "node:util";
import { render } from "ink-testing-library";
import { act } from "react";
import { onTestFinished } from "vitest";
import { Explorer } from "../../components/explorer.js";
import type { Effect } from "../../components/navigation/keys.js";
import { performOn } from "../../components/project-effects.js";
import { findFixes, type FixTarget } from "../../src/fix/fixes.js";
import { planProject } from "../../src/plan/planner.js";
import type { WhatIf } from "../../src/plan/planning.js";
import { loaderSetupOf, projectLoader } from "../../src/application/project-loader.js";
import { Project } from "../../src/source/project.js";
import type { FixAnswer, LiveProject, LiveState } from "../../src/watch/live-state.js";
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
  let search: { target: FixTarget; resolve: (answer: FixAnswer) => void } | undefined;
  let supposed: WhatIf | undefined;
  let notify = () => {};
  const project: LiveProject = {
    root: source.root,
    state: () => live,
    subscribe: (listener) => ((notify = listener), () => {}),
    restart() {},
    chooseEntry() {},
    findFixes: (target) => new Promise((resolve) => (search = { target, resolve })),
    cancelFixes() {},
    suppose: (whatIf) => void (supposed = whatIf),
    async close() {},
  };
  const effects: Effect[] = [];
  function perform(effect: Effect) {
    effects.push(effect);
    const { kind } = effect;
    if (kind === "edit" || kind === "copy" || kind === "quit") return undefined;
    return kind === "suspend" || kind === "redraw" ? undefined : performOn(project, effect);
  }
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
  async function planOnDisk(options = {}) {
    const project = new Project(source.root);
    const host = { code: projectLoader(loaderSetupOf(project)) };
    return { project, options, host, plan: await planProject(project, options, host) };
  }
  return {
    root: source.root,
    /** Ends the search that `f` began, by default with the real fixes. */
    async answer(given?: FixAnswer) {
      const fixes = given ? [] : await findFixes(await planOnDisk(), search!.target);
      await act(async () => search!.resolve(given ?? { kind: "found", fixes, isCutShort: false }));
    },
    /** Plans the what-if that was last asked for. */
    async planWhatIf() {
      const { plan } = await planOnDisk({ whatIf: supposed });
      update({ whatIf: supposed && { isPlanning: false, plan, without: live.plan } });
    },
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
