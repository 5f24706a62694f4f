import type { Command } from "commander";
import { didYouMean } from "../plan/near-spellings.js";
import { isFolder } from "../source/files.js";

/**
 * The first word may be a command or a folder, so commander takes a mistyped command for a folder, and
 * complains of the words after it. This looks first. It uses `root` up.
 */
export function refuseMistypedCommand(root: Command, args: string[]): void {
  const [first, second] = root.parseOptions(args).operands;
  const word = first === "help" ? second : first;
  const names = [...root.commands.map((each) => each.name()), "help"];
  if (word === undefined || names.includes(word)) return;
  if (first !== "help" && isFolder(word)) return;
  const what = first === "help" ? "not a command" : "neither a command nor a folder";
  const advice = didYouMean(word, names) ?? "beanscope --help lists the commands.";
  root.error(`error: ${word} is ${what}. ${advice}`);
}
