// A list of plain data in a file: batches, each after its length, and last a hash of them all.
import { createHash } from "node:crypto";
import fs from "node:fs";
import v8 from "node:v8";
import { pack, unpack } from "./packed.js";

const [lengthBytes, sealBytes] = [4, 20];
/** Written all at once, a large project would be in memory twice. */
const batchSize = 200;

/** Lets other work have a turn. With none, no timer or message is handled until the file is written. */
export type Pause = () => Promise<void>;

export async function writeSealed(
  file: string,
  origin: string,
  items: readonly unknown[],
  pause?: Pause,
): Promise<void> {
  const seal = createHash("sha1").update(origin);
  fs.writeFileSync(file, "", { mode: 0o600 });
  for (let from = 0; from < items.length; from += batchSize) {
    const batch = v8.serialize(pack(items.slice(from, from + batchSize)));
    const bytes = Buffer.concat([Buffer.alloc(lengthBytes), batch]);
    bytes.writeUInt32LE(batch.length);
    seal.update(bytes);
    fs.appendFileSync(file, bytes);
    await pause?.();
  }
  fs.appendFileSync(file, seal.digest());
}

/** Empty for a file that is damaged, or was written with another origin. */
export function readSealed<Item>(file: string, origin: string): Item[] {
  const bytes = fs.readFileSync(file);
  let rest = bytes.subarray(0, -sealBytes);
  const seal = createHash("sha1").update(origin).update(rest).digest();
  if (!seal.equals(bytes.subarray(-sealBytes))) return [];
  const items: Item[] = [];
  while (rest.length > 0) {
    const end = lengthBytes + rest.readUInt32LE();
    items.push(...unpack<Item[]>(v8.deserialize(rest.subarray(lengthBytes, end))));
    rest = rest.subarray(end);
  }
  return items;
}
