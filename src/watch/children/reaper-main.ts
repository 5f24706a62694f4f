// Kills the process groups that it was told of when its input ends, as it does when the explorer dies.
import { createInterface } from "node:readline";
import { killGroup } from "../process-group.js";

const leaders = new Set<number>();
for await (const line of createInterface({ input: process.stdin })) {
  const [verb, leader] = line.split(" ");
  if (verb === "add") leaders.add(Number(leader));
  else leaders.delete(Number(leader));
}
for (const leader of leaders) killGroup(leader);
