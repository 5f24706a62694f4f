import { spawnSync } from "node:child_process";

export function killGroup(leader: number): void {
  if (process.platform === "win32") spawnSync("taskkill", ["/pid", String(leader), "/t", "/f"]);
  else signalGroup(leader, "SIGKILL");
}

export function groupExists(leader: number): boolean {
  return signalGroup(leader, 0);
}

function signalGroup(leader: number, signal: NodeJS.Signals | 0): boolean {
  // To the system, 0 and 1 would mean our own group and every process.
  if (!Number.isInteger(leader) || leader <= 1) return false;
  try {
    return process.kill(-leader, signal);
  } catch {
    return false;
  }
}
