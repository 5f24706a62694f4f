import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import { inspect } from "node:util";
import { Lifetime } from "../../components/terminal/lifetime.js";
import { looksIn } from "../../components/text/looks.js";
import { type Inspector, loopback } from "../application/inspector.js";
import { printable } from "../explain/printable.js";
import { watchProject } from "../watch/watch-project.js";
import { complain } from "./output.js";
import type { Invocation } from "./shared-options.js";

export async function explore(invocation: Invocation): Promise<number> {
  const { dir, planOptions, mayStart, mayExecute } = invocation;
  const variables = process.env;
  const inspector = invocation.inspector && (await withFixedPort(invocation.inspector));
  // The project is read while the screen and Ink load.
  const project = watchProject({
    dir,
    planOptions,
    mayStart,
    mayExecute,
    inspector,
    variables: askingForColours(variables),
  });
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

/** The application writes to a pipe, for which libraries leave their colours out. */
function askingForColours(variables: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  // Node takes even an empty one of these for a refusal, and warns if it is overruled.
  const isRefused = (variables.NO_COLOR ?? variables.NODE_DISABLE_COLORS) !== undefined;
  if (isRefused || !looksIn(variables).hasColour) return variables;
  const level = { 8: "2", 24: "3" }[process.stdout.getColorDepth()] ?? "1";
  return { FORCE_COLOR: level, ...variables };
}

/** Port 0 stands for a free one, which has to be the same at each start. */
async function withFixedPort(inspector: Inspector): Promise<Inspector> {
  if (inspector.port !== 0) return inspector;
  const server = createServer().listen(0, loopback);
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  server.close();
  return { ...inspector, port };
}
