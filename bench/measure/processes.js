// What a process and those below it hold and do. It reads /proc, so it runs on Linux only.
import fs from "node:fs";
import { setTimeout as pause } from "node:timers/promises";

/**
 * @param {number} pid
 * @param {(pid: number) => boolean} isCounted A process that is not takes its children with it.
 * @returns {number[]} The process and all below it.
 */
export function familyOf(pid, isCounted = () => true) {
  if (!isCounted(pid)) return [];
  const children = list(pid, "task").flatMap(
    (task) => read(pid, `task/${task}/children`).match(/\d+/g) ?? [],
  );
  return [pid, ...children.flatMap((child) => familyOf(Number(child), isCounted))];
}

/** @type {(pid: number) => string[]} */
export const argumentsOf = (pid) => read(pid, "cmdline").split("\0");

/** @type {(pid: number) => number} */
export const openFilesOf = (pid) => list(pid, "fd").length;

/** @type {(pid: number) => number} Resident megabytes. */
export const memoryOf = (pid) => megabytes(pid, "VmRSS");

/** @type {(pid: number) => number} The most resident megabytes that it has ever had. */
export const peakMemoryOf = (pid) => megabytes(pid, "VmHWM");

/**
 * Waits until these families have stopped working, so that what one does after its answer, such as
 * starting a spare process, is not charged to the next thing that is timed.
 * @param {number[]} pids
 * @returns {Promise<void>}
 */
export async function untilIdle(pids) {
  const giveUpAt = performance.now() + 120_000;
  for (let before = NaN; performance.now() < giveUpAt; await pause(250)) {
    const states = pids.flatMap((pid) => familyOf(pid)).map(stateOf);
    const ticks = states.reduce((sum, state) => sum + state.ticks, 0);
    if (Math.abs(ticks - before) <= 2 && !states.some(({ isRunning }) => isRunning)) return;
    before = ticks;
  }
  throw new Error("A watcher was still working two minutes after its answer.");
}

/** @type {(pid: number) => { isRunning: boolean, ticks: number }} A tick is 10 ms of processor time. */
function stateOf(pid) {
  const fields = read(pid, "stat")
    .replace(/^.*\) /s, "")
    .split(" ");
  return { isRunning: fields[0] === "R", ticks: Number(fields[11] ?? 0) + Number(fields[12] ?? 0) };
}

/** @type {(pid: number, field: string) => number} */
const megabytes = (pid, field) =>
  Number(new RegExp(`${field}:\\s*(\\d+)`).exec(read(pid, "status"))?.[1] ?? 0) / 1024;

/** @type {(pid: number, file: string) => string} */
const read = (pid, file) => unlessGone(() => fs.readFileSync(`/proc/${pid}/${file}`, "utf8")) ?? "";

/** @type {(pid: number, folder: string) => string[]} */
const list = (pid, folder) => unlessGone(() => fs.readdirSync(`/proc/${pid}/${folder}`)) ?? [];

/** @type {<T>(look: () => T) => T | undefined} A process may end at any moment. */
function unlessGone(look) {
  try {
    return look();
  } catch (error) {
    if (/^(ENOENT|ESRCH)$/.test(Object(error).code)) return undefined;
    throw error;
  }
}
