#!/usr/bin/env node
import { CommanderError } from "commander";
import { refuseMistypedCommand } from "./mistyped-command.js";
import { program } from "./program.js";

// A reader that has seen enough, as `head` has, is no failure.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
  process.exit();
});

try {
  refuseMistypedCommand(program(), process.argv.slice(2));
  await program().parseAsync();
} catch (error) {
  if (!(error instanceof CommanderError)) throw error;
  process.exitCode = error.exitCode === 0 ? 0 : 2;
}
