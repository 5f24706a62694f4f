import os from "node:os";
import path from "node:path";
import type { Property } from "./property.js";

/** Java's system properties, spelled as Java does, so that a condition from Spring carries over. */
const values = new Map<string, () => string>([
  ["os.name", () => osName(os.type(), os.release())],
  ["os.arch", () => osArch(process.arch, process.platform)],
  ["os.version", () => os.release()],
  ["user.name", () => os.userInfo().username],
  ["user.home", () => os.homedir()],
  ["user.dir", () => process.cwd()],
  ["file.separator", () => path.sep],
  ["path.separator", () => path.delimiter],
  ["line.separator", () => os.EOL],
  ["node.version", () => process.versions.node],
]);

export function systemSource(key: string): Property | undefined {
  try {
    const value = values.get(key)?.();
    return value === undefined ? undefined : { key, value, origin: "the system" };
  } catch {
    // A container may run as a user who has neither a name nor a home.
    return undefined;
  }
}

export function osName(type: string, release: string): string {
  if (type === "Darwin") return "Mac OS X";
  if (type !== "Windows_NT") return type;
  // Windows 11 still calls itself 10.0, and differs only in the build number.
  return Number(release.split(".")[2]) >= 22000 ? "Windows 11" : "Windows 10";
}

export function osArch(arch: string, platform: string): string {
  if (arch === "x64") return platform === "darwin" ? "x86_64" : "amd64";
  if (arch === "ia32") return platform === "linux" ? "i386" : "x86";
  return arch === "arm64" ? "aarch64" : arch;
}
