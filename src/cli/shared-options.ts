import fs from "node:fs";
import path from "node:path";
import { type Command, InvalidArgumentError, Option } from "commander";
import type { Inspector } from "../application/inspector.js";
import type { LaunchOptions } from "../application/main/launch.js";
import type { Problem } from "../plan/plan.js";
import { isFile, isFolder, projectPath } from "../source/files.js";
import { type InspectFlags, inspectorOf } from "./inspect-flags.js";

/** A command line, checked. */
export interface Invocation {
  readonly dir: string;
  readonly planOptions: LaunchOptions;
  readonly inspector?: Inspector;
  /** False with `--no-run` or `--no-exec`. */
  readonly mayStart: boolean;
  /** False with `--no-exec`. */
  readonly mayExecute: boolean;
  /** What the command prints in place of its JSON, if planning hangs. */
  readonly jsonIfHung?: (problem: Problem) => object;
  /** The name for `why` and `graph`, the ref for `diff`, or the runners' arguments for `run`. */
  readonly operands: readonly string[];
  readonly flags: Readonly<
    Partial<
      Record<
        "json" | "allProfiles" | "strict" | "once" | "events" | "write" | "check" | "library",
        boolean
      >
    >
  > &
    ValueFlags;
}

interface ValueFlags {
  readonly format?: string;
  readonly bean?: string;
  readonly depth?: number;
  readonly choose?: number;
}

interface SharedOptions extends ValueFlags, InspectFlags {
  entry?: string;
  define?: [string, string][];
  profile?: string[];
  scan?: string[];
  envFile?: string[];
  run: boolean;
  exec: boolean;
}

export function withSharedOptions(command: Command): Command {
  const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];
  return command
    .option(
      "--entry <class or file>",
      "start from this class or XML file, not from the @Application",
    )
    .option(
      "-D, --define <key=value>",
      "set a property",
      (text, earlier: [string, string][] = []) => [...earlier, readProperty(text)],
    )
    .option("--profile <name>", "activate a profile", collect)
    .option("--scan <package>", "scan this package too", collect)
    .option("--env-file <file>", "add this file's variables to the shell's", collect)
    .option("--no-run", "plan, but start no application")
    .option("--no-exec", "run no project code at all");
}

function readProperty(text: string): [string, string] {
  const equals = text.indexOf("=");
  if (equals < 1) throw new InvalidArgumentError("Write -D key=value.");
  return [text.slice(0, equals), text.slice(equals + 1)];
}

/** The first is the default. `--json` is short for `--format json`. */
export function formatOption(...names: string[]): Option {
  return new Option("--format <name>", "what to print")
    .choices(names)
    .default(names[0])
    .conflicts("json");
}

export function readWholeNumber(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError("Write a whole number.");
  return Number(text);
}

export function invocationOf(command: Command): Invocation {
  const {
    entry,
    define = [],
    profile = [],
    scan = [],
    envFile = [],
    inspect,
    inspectBrk,
    run,
    exec,
    ...flags
  } = command.optsWithGlobals<SharedOptions>();
  const { dir, operands } = splitOperands(command);
  if (!isFolder(dir)) command.error(`error: ${dir} is not a folder.`);
  for (const file of envFile)
    if (!isFile(file)) command.error(`error: --env-file names ${file}, which is no file.`);
  return {
    dir,
    operands,
    inspector: inspectorOf(command, { inspect, inspectBrk }),
    flags: flags.format === "json" ? { ...flags, json: true } : flags,
    mayStart: run && exec,
    mayExecute: exec,
    planOptions: {
      entries: entry === undefined ? undefined : [inProject(dir, entry)],
      packages: scan,
      envFiles: envFile.map((file) =>
        path.join(fs.realpathSync(path.dirname(file)), path.basename(file)),
      ),
      properties: Object.fromEntries(define),
      profiles: profile
        .flatMap((names) => names.split(","))
        .map((name) => name.trim())
        .filter(Boolean),
    },
  };
}

function splitOperands(command: Command): { dir: string; operands: string[] } {
  const [first, second] = command.args;
  if (command.name() === "why")
    return { dir: second ?? ".", operands: [inProject(second ?? ".", first ?? "")] };
  if (command.name() === "diff") return { dir: second ?? ".", operands: [first ?? ""] };
  if (command.name() === "graph") return graphOperands(first, command.opts<ValueFlags>().bean);
  const dashes = command.name() === "run" ? process.argv.indexOf("--") : -1;
  if (dashes < 0) return { dir: first ?? ".", operands: command.args.slice(1) };
  const passed = process.argv.slice(dashes + 1);
  const [dir = ".", ...operands] = command.args.slice(0, command.args.length - passed.length);
  return { dir, operands: [...operands, ...passed] };
}

/** What is neither a folder nor a path to nothing is taken for the bean. */
function graphOperands(first = ".", bean?: string): { dir: string; operands: string[] } {
  if (bean !== undefined) return { dir: first, operands: [inProject(first, bean)] };
  const isBean = fs.existsSync(first) ? fs.statSync(first).isFile() : !/[/\\]/.test(first);
  return isBean ? { dir: ".", operands: [inProject(".", first)] } : { dir: first, operands: [] };
}

/** A file may be named from the working directory, as the shell completes it, or from the project. */
function inProject(dir: string, name: string): string {
  const namesFile = (file: string): boolean => /\.\w+$/.test(file) && isFile(file);
  const isFromProject = !path.isAbsolute(name) && namesFile(path.join(dir, name));
  return isFromProject || !namesFile(name) || !fs.existsSync(dir)
    ? name
    : projectPath(fs.realpathSync(dir), fs.realpathSync(name));
}
