// The commands and their flags. Each command's code is loaded only when it is called.
import { Command } from "commander";
import { printable } from "../explain/printable.js";
import { withInspectFlags } from "./inspect-flags.js";
import { finish } from "./output.js";
import { ownManifest } from "./own-package.js";
import {
  formatOption,
  type Invocation,
  invocationOf,
  readWholeNumber,
  withSharedOptions,
} from "./shared-options.js";

type Handler = (invocation: Invocation) => Promise<number>;

export function program(): Command {
  const root = new Command("beanscope")
    .description(
      "Shows why each class is or is not a bean. With no command it opens the explorer,\nor prints the report if there is no terminal.",
    )
    .version(ownManifest.version)
    .exitOverride()
    .configureHelp({ showGlobalOptions: true })
    .configureOutput({
      outputError: (text, write) => write(text.split("\n").map(printable).join("\n")),
    })
    .helpCommand(true);

  function handledBy(command: Command, example: string, load: () => Promise<Handler>): Command {
    return withExample(command, example).action(async () => {
      const invocation = invocationOf(command);
      await finish(await (await load())(invocation));
    });
  }
  const dir = ["[dir]", "the project's folder", "."] as const;
  const json = ["--json", "print JSON"] as const;

  handledBy(
    withInspectFlags(withSharedOptions(root)).argument(...dir),
    "--profile dev",
    async () => {
      const hasTerminal = process.stdin.isTTY && process.stdout.isTTY;
      return hasTerminal
        ? (await import("./explore.js")).explore
        : (await import("./report.js")).report;
    },
  );
  handledBy(
    root
      .command("report")
      .description("print the plan")
      .argument(...dir)
      .addOption(formatOption("text", "json"))
      .option(...json),
    "report --json",
    async () => (await import("./report.js")).report,
  );
  handledBy(
    root
      .command("check")
      .description("print the problems, and exit with 1 on an error")
      .argument(...dir)
      .option("--strict", "exit with 1 on a warning too")
      .option("--all-profiles", "also plan each profile that the project names")
      .addOption(formatOption("text", "json", "github"))
      .option(...json),
    "check --strict",
    async () => (await import("./check.js")).check,
  );
  handledBy(
    root
      .command("why")
      .description("print every decision about a class or a bean")
      .argument("<name>", "a class, bean, alias, interface, file or package")
      .argument(...dir)
      .addOption(formatOption("text", "json"))
      .option(...json),
    "why FaxNotifier",
    async () => (await import("./why.js")).why,
  );
  handledBy(
    root
      .command("graph")
      .description("draw the beans and what each needs")
      .argument(...dir)
      .addOption(formatOption("mermaid", "dot", "svg"))
      .option("--bean <name or class>", "draw only what it needs and what needs it")
      .option("--depth <n>", "how many edges away from that bean (default: 1)", readWholeNumber),
    "graph --bean orderService --depth 2 --format svg > orders.svg",
    async () => (await import("./graph.js")).graph,
  );
  handledBy(
    root
      .command("diff")
      .description("print the beans gained, lost and rewired since a commit")
      .argument("<ref>", "a git branch, tag or commit")
      .argument(...dir)
      .addOption(formatOption("text", "markdown", "json"))
      .option(...json),
    "diff main --format markdown",
    async () => (await import("./diff.js")).diff,
  );
  handledBy(
    root
      .command("run")
      .description("start the application")
      .argument(...dir)
      .argument("[args...]", "for the runners, after --")
      .option("--once", "close it when it is ready")
      .option("--events", "print lifecycle events on standard error"),
    "run --once -- --greeting=hello",
    async () => (await import("./run.js")).run,
  );
  handledBy(
    root
      .command("fix")
      .description("show the safe fixes as diffs, and list the choices")
      .argument(...dir)
      .option("--write", "apply the safe fixes, and exit with 1 if an error is left")
      .option("--choose <n>", "with --write, apply the choice of that number too", readWholeNumber),
    "fix --write",
    async () => (await import("./fix.js")).fix,
  );
  handledBy(
    root
      .command("build")
      .description("write the index, with which compiled code starts and a library is scanned")
      .argument(...dir)
      .option("--check", "write nothing, and exit with 1 if the index is missing or stale")
      .option("--library", "build a library's index, although there is an application"),
    "build --check",
    async () => (await import("./build.js")).build,
  );
  withExample(root.command("init"), "init my-app")
    .description("write a starter project, or add what is missing to one")
    .argument(...dir)
    .configureHelp({ showGlobalOptions: false })
    .action(async (folder: string) => finish(await (await import("./init.js")).init(folder)));
  return root;
}

function withExample(command: Command, example: string): Command {
  return command.addHelpText("after", `\nExample:\n  beanscope ${example}`);
}
