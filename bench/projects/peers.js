import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { digest, peerPackage, peersFolder, unlessDone } from "./folders.js";

/** @returns {string} The digest of the versions that the peers are pinned to. */
export function peersLock() {
  return digest([fs.readFileSync(path.join(peersFolder, "package-lock.json"))]);
}

/** @returns {Promise<void>} */
export function installPeers() {
  return unlessDone(peerPackage(".installed"), peersLock(), () => {
    console.error("Installing the peers…");
    // The npm that runs us hands its own flags and its own folder down.
    const flags = "--prefix . --ignore-scripts --no-audit --no-fund --no-global --no-dry-run";
    const { status } = spawnSync(`npm ci ${flags}`, {
      cwd: peersFolder,
      shell: true,
      stdio: ["ignore", 2, 2],
    });
    if (status !== 0) throw new Error(`npm could not install the peers in ${peersFolder}.`);
  });
}

/** @returns {Record<string, string>} */
export function peerVersions() {
  return JSON.parse(fs.readFileSync(path.join(peersFolder, "package.json"), "utf8")).dependencies;
}
