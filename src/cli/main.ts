#!/usr/bin/env node
import { CommanderError } from "commander";
import { withPortsSpelledOut } from "./inspect-flags.js";
import { refuseMistypedCommand } from "./mistyped-command.js";
import { program } from "./program.js";

// A reader that has seen enough, as `head` has, is no failure.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
  process.exit();
});

try {
  const args = withPortsSpelledOut(process.argv.slice(2));
  refuseMistypedCommand(program(), args);
  await program().parseAsync(args, { from: "user" });
} catch (error) {
  if (!(error instanceof CommanderError)) throw error;
  process.exitCode = error.exitCode === 0 ? 0 : 2;
}
