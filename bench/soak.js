// Keeps one explorer open through many saves and keys, and watches what it and its children hold.
// Usage: node bench/soak.js [saves]
import fs from "node:fs";
import path from "node:path";
import { ExplorerTerminal, temporaryFolder } from "../scripts/terminal.js";
import { familyOf, memoryOf, openFilesOf, untilIdle } from "./measure/processes.js";
import { writeProject } from "./projects/folders.js";
import { beanscope } from "./tools/beanscope.js";

const saves = Number(process.argv[2] ?? 500);
const settledAfter = 50;
/** Ten keys for each save. Each round ends in Packages, where the event output shows. */
const keyRounds = ["jjlj2jj4j1", "khk3j5j6j1", "G7kk4jlj1g"];

/**
 * @param {number} pid The explorer's.
 * @param {number} save
 * @returns {Promise<{ explorer: number, total: number, processes: number, files: number }>}
 */
async function sample(pid, save) {
  // The spare process for the next run takes a moment to load.
  await untilIdle([pid]);
  const family = familyOf(pid);
  const sum = (/** @type {(pid: number) => number} */ of) =>
    family.reduce((total, each) => total + of(each), 0);
  const held = {
    explorer: memoryOf(pid),
    total: sum(memoryOf),
    processes: family.length,
    files: sum(openFilesOf),
  };
  const each = family.map((member) => memoryOf(member).toFixed(0)).join(" + ");
  console.log(
    `save ${String(save).padStart(4)}: ${each} = ${held.total.toFixed(0)} MB, ${held.processes} processes, ${held.files} open files`,
  );
  return held;
}

const dir = temporaryFolder();
writeProject(dir, beanscope, 100);
const explorer = new ExplorerTerminal([dir], { columns: 120, rows: 36 });
await explorer.until(/● ready/);

const samples = [];
for (let save = 1; save <= saves; save++) {
  // Every other save adds or removes a bean, and each runs a condition of the project's.
  const lines = [
    `import { Conditional, Service, type CommandLineRunner } from "beanscope";`,
    `export class OnOddSaves { matches() { return ${save % 2 === 1}; } }`,
    `@Service() @Conditional(OnOddSaves) export class Sometimes {}`,
    `@Service() export class Always implements CommandLineRunner { run() { console.log("save ${save} is running"); } }`,
  ];
  fs.writeFileSync(path.join(dir, "src/app/Changing.ts"), lines.join("\n"));
  for (const key of keyRounds[save % keyRounds.length] ?? "") {
    explorer.process.write(key);
    await new Promise((resolve) => setTimeout(resolve, 10));
  }
  await explorer.until(new RegExp(`● ready[^]*save ${save} is running`));
  if (save % settledAfter === 0) samples.push(await sample(explorer.process.pid, save));
}
await explorer.quit();

const [first, last] = [samples[0], samples.at(-1)];
if (!first || !last) throw new Error(`A soak needs at least ${settledAfter} saves.`);
console.log(`\n${saves} saves and ${saves * 10} keys, the end against save ${settledAfter}:`);
for (const key of /** @type {const} */ (["explorer", "total", "processes", "files"])) {
  console.log(`${key.padEnd(10)} ${(last[key] / first[key]).toFixed(2)}`);
}
