import fs from "node:fs";
import { Writable } from "node:stream";
import { StringDecoder } from "node:string_decoder";
import { codeOf } from "../../loader/load-error.js";
import { type Report, REPORT_MARK } from "../messages.js";

/** Small enough for one write, so that no other writer to the pipe can come in between. */
const longestPiece = 2000;
const { writeSync } = fs;

export function report(what: Report): void {
  write(Buffer.from(`${REPORT_MARK}${JSON.stringify(what)}\n`));
}

/**
 * Sends both output streams down the pipe that carries the reports, which keeps all three in order.
 * Node's own streams would also queue a flood in memory, and lose it on exit.
 */
export function mergeOutput(): void {
  const decoder = new StringDecoder();
  replaceStream("stdout", 1, write);
  replaceStream("stderr", 2, (bytes) => {
    for (let from = 0; from < bytes.length; from += longestPiece)
      report({ type: "stderr", text: decoder.write(bytes.subarray(from, from + longestPiece)) });
  });
}

function replaceStream(name: string, fd: number, take: (bytes: Buffer) => void): void {
  const stream = new Writable({
    write(bytes: Buffer, _encoding, done) {
      take(bytes);
      done();
    },
  });
  Object.defineProperty(process, name, { value: Object.assign(stream, { fd }) });
}

function write(bytes: Buffer): void {
  for (let written = 0; written < bytes.length;) {
    try {
      written += writeSync(1, bytes, written);
    } catch (error) {
      // Any other error means that the explorer has gone, and the reaper is on its way.
      if (codeOf(error) !== "EAGAIN") return;
      // A child that inherited the pipe has made it non-blocking, and it is full.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}
