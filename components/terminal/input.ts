// Bytes from the terminal to keys. Ink's own parser knows no mouse, and joins fast keys into one.

export interface MouseInput {
  readonly kind: "mouse";
  readonly button: "left" | "wheel-up" | "wheel-down";
  /** From 0. */
  readonly x: number;
  readonly y: number;
}

export type Input =
  /** One character, or a name such as `page-up` or `ctrl-c`. */
  | { readonly kind: "key"; readonly key: string }
  | { readonly kind: "paste"; readonly text: string }
  | MouseInput;

const controls: Record<string, string> = {
  "\r": "enter",
  "\n": "enter",
  "\t": "tab",
  "\b": "backspace",
  "\x7f": "backspace",
  "\x1b": "escape",
};

const sequences: Record<string, string> = {
  A: "up",
  B: "down",
  C: "right",
  D: "left",
  H: "home",
  F: "end",
  Z: "shift-tab",
  "1~": "home",
  "7~": "home",
  "4~": "end",
  "8~": "end",
  "5~": "page-up",
  "6~": "page-down",
};

const buttons: Record<string, MouseInput["button"]> = {
  0: "left",
  64: "wheel-up",
  65: "wheel-down",
};

/* eslint-disable no-control-regex -- These are the terminal's own sequences. */
const token =
  /\x1b\[200~(?<pasted>.*?)(?:\x1b\[201~|$)|\x1b(?:\[(?<numbers>[0-?]*)|O)(?<final>[@-~])|./gsu;
const unfinished = /\x1b(?:\[200~(?:(?!\x1b\[201~).)*|\[[0-?]*|O)?$/s;
/* eslint-enable no-control-regex */

/** Where a sequence starts that the next read may complete, or else the end of the text. */
export function endOfWholeInputs(text: string): number {
  return unfinished.exec(text)?.index ?? text.length;
}

export function parseInputs(text: string): Input[] {
  return [...text.matchAll(token)].flatMap((match): Input | Input[] => {
    const { pasted, numbers = "", final } = match.groups ?? {};
    if (pasted !== undefined) return { kind: "paste", text: pasted };
    if (final === undefined) return { kind: "key", key: nameOf(match[0]) };
    if (numbers.startsWith("<")) return final === "M" ? mouse(numbers.slice(1)) : [];
    const key = sequences[final === "~" ? `${parseInt(numbers)}~` : final];
    return key ? { kind: "key", key } : [];
  });
}

function nameOf(character: string): string {
  const code = character.charCodeAt(0);
  return controls[character] ?? (code < 32 ? `ctrl-${String.fromCharCode(code + 96)}` : character);
}

function mouse(numbers: string): MouseInput[] {
  const [code = "", column, row] = numbers.split(";");
  const button = buttons[code];
  const [x, y] = [Number(column) - 1, Number(row) - 1];
  return button && x >= 0 && y >= 0 ? [{ kind: "mouse", button, x, y }] : [];
}
