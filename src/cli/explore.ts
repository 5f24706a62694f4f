import { inspect } from "node:util";
import { Lifetime } from "../../components/terminal/lifetime.js";
import { printable } from "../explain/printable.js";
import { watchProject } from "../watch/watch-project.js";
import { complain } from "./output.js";
import type { Invocation } from "./shared-options.js";

export async function explore({
  dir,
  planOptions,
  mayStart,
  mayExecute,
}: Invocation): Promise<number> {
  const variables = process.env;
  // The project is read while the screen and Ink load.
  const project = watchProject({ dir, planOptions, mayStart, mayExecute, variables });
  const { Screen } = await import("../../components/terminal/screen.js");
  const screen = new Screen(process.stdin, process.stdout);
  const lifetime = new Lifetime(screen);

  import("../../components/open-explorer.js")
    .then(
      ({ openExplorer }) =>
        lifetime.isOver || openExplorer(project, { screen, lifetime, variables }),
    )
    .catch(lifetime.crash);

  const { status, error } = await lifetime.ended;
  if (error !== undefined) {
    const lines = inspect(error).split("\n").map(printable);
    complain(["The explorer crashed. This is a fault in beanscope.", ...lines].join("\n"));
  }
  await project.close();
  return status;
}
