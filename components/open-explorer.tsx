import { Writable } from "node:stream";
import { render } from "ink";
import type { ReactElement } from "react";
import { printable } from "../src/explain/printable.js";
import type { LiveProject } from "../src/watch/live-state.js";
import { Explorer } from "./explorer.js";
import type { Perform } from "./hooks/use-explorer.js";
import { performOn } from "./project-effects.js";
import { runEditor } from "./terminal/editor.js";
import type { Lifetime } from "./terminal/lifetime.js";
import type { Screen } from "./terminal/screen.js";
import { looksIn } from "./text/looks.js";

interface Surroundings {
  readonly screen: Screen;
  readonly lifetime: Lifetime;
  readonly variables: NodeJS.ProcessEnv;
}

/** Draws the explorer on the real terminal, until the lifetime ends. */
export function openExplorer(
  project: LiveProject,
  { screen, lifetime, variables }: Surroundings,
): void {
  const perform: Perform = (effect) => {
    // Keys that were typed ahead of a hand-over must not act on a terminal that is no longer ours.
    if (!screen.isTaken) return undefined;
    switch (effect.kind) {
      case "edit":
        return lifetime
          .lend(() => runEditor(project.root, effect.at, variables))
          .then((text) => (text ? { kind: "message", text } : undefined));
      case "copy":
        return void screen.copy(printable(effect.text));
      case "redraw":
        return void screen.redraw();
      case "suspend":
        return void lifetime.suspend();
      case "quit":
        return void lifetime.end({ status: 0 });
      default:
        return performOn(project, effect);
    }
  };
  const looks = looksIn(variables);
  const explorer = (): ReactElement => (
    <Explorer project={project} size={screen.size} looks={looks} perform={perform} />
  );

  screen.take();
  // In debug mode Ink hands over each whole frame at once, and leaves the terminal alone.
  const ink = render(explorer(), {
    stdout: frameSink(screen),
    debug: true,
    patchConsole: false,
    exitOnCtrlC: false,
    isScreenReaderEnabled: false,
  });
  ink.waitUntilExit().catch(lifetime.crash);
  process.stdout.on("resize", () => {
    ink.rerender(explorer());
    screen.redraw();
  });
}

function frameSink(screen: Screen): NodeJS.WriteStream {
  const sink = new Writable({
    decodeStrings: false,
    write(frame: string, _encoding, done): void {
      screen.draw(frame);
      done();
    },
  });
  Object.defineProperty(sink, "columns", { get: () => screen.size.columns });
  // Ink asks for a terminal's type, and uses no more of it than this.
  return sink as NodeJS.WriteStream;
}
