import { type Command, InvalidArgumentError } from "commander";
import type { Inspector } from "../application/inspector.js";

export interface InspectFlags {
  readonly inspect?: number;
  readonly inspectBrk?: number;
}

const usualPort = 9229;

export function withInspectFlags(command: Command): Command {
  return command
    .option("--inspect [port]", "explorer, run: let a debugger attach to the application", readPort)
    .option("--inspect-brk [port]", "the same, and wait for it", readPort);
}

/** Without this, the folder or command that follows a bare `--inspect` would be taken for its port. */
export function withPortsSpelledOut(args: readonly string[]): string[] {
  const end = args.includes("--") ? args.indexOf("--") : args.length;
  return args.map((arg, index) => {
    const isBare = /^--inspect(-brk)?$/.test(arg) && !/^\d+$/.test(args[index + 1] ?? "");
    return index < end && isBare ? `${arg}=${usualPort}` : arg;
  });
}

export function inspectorOf(command: Command, flags: InspectFlags): Inspector | undefined {
  const port = flags.inspectBrk ?? flags.inspect;
  if (port === undefined) return undefined;
  if (command.parent && command.name() !== "run")
    command.error(`error: ${command.name()} starts no application, so there is none to inspect.`);
  return { port, waits: flags.inspectBrk !== undefined };
}

function readPort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65_535)
    throw new InvalidArgumentError(
      "Write a port, or 0 for a free one. The host is always this machine.",
    );
  return Number(text);
}
