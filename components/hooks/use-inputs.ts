import { useStdin } from "ink";
import { useLayoutEffect } from "react";
import { endOfWholeInputs, type Input, parseInputs } from "../terminal/input.js";

/** How long an Esc may wait to become the start of a sequence. */
const escapeMs = 30;

/** Calls back once for each read, with all the keys in it. */
export function useInputs(onInputs: (inputs: readonly Input[]) => void): void {
  const { stdin } = useStdin();
  useLayoutEffect(() => {
    let pending = "";
    let timer: NodeJS.Timeout | undefined;
    function deliver(end: number): void {
      const inputs = parseInputs(pending.slice(0, end));
      pending = pending.slice(end);
      if (inputs.length > 0) onInputs(inputs);
    }
    function onData(text: string): void {
      clearTimeout(timer);
      pending += text;
      deliver(endOfWholeInputs(pending));
      // Anything longer than a bare Esc is surely a sequence, however slow the line is.
      const wait = pending.length === 1 ? escapeMs : 20 * escapeMs;
      if (pending !== "") timer = setTimeout(() => deliver(pending.length), wait);
    }
    stdin.setEncoding("utf8");
    stdin.on("data", onData);
    return () => {
      clearTimeout(timer);
      stdin.off("data", onData);
    };
  }, [stdin, onInputs]);
}
