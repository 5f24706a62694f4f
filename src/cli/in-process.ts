// The one-shot commands run the project's extension points in their own process. This keeps what
// that code does from passing for the command's own output or exit status.
import { unlessIdle } from "../application/unless-idle.js";
import type { PlanningCode } from "../plan/extensions/extensions.js";

/** While `work` runs, standard output goes to standard error, and `process.exit` throws. */
export async function contained<T>(work: () => Promise<T>): Promise<T> {
  const [{ write }, { exit }] = [process.stdout, process];
  process.stdout.write = process.stderr.write.bind(process.stderr);
  process.exit = (code) => {
    throw new Error(`it called process.exit(${code ?? ""})`);
  };
  try {
    return await work();
  } finally {
    process.stdout.write = write;
    process.exit = exit;
  }
}

/** A load that is still pending when Node has nothing left to do fails, where Node would just exit. */
export function neverStalling(code: PlanningCode): PlanningCode {
  return {
    loaded: (file) => code.loaded(file),
    fileAt: (absolute) => code.fileAt(absolute),
    positionOf: (error) => code.positionOf(error),
    load: (file) =>
      unlessIdle(code.load(file), () => {
        throw new Error("it awaits something that can never happen");
      }),
  };
}
