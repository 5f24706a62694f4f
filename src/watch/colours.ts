// Takes the colours out of the application's output. Every other escape sequence stays in the text.

/** A stretch of a line in one style. */
export interface Stretch {
  readonly text: string;
  /** The parameters of the escape sequence that sets the style, such as `1;31`. Made by us. */
  readonly style: string;
}

// eslint-disable-next-line no-control-regex -- Finding escape sequences is the point.
const sequence = /\x1b\[([\d;]{0,100})m/g;
const byte = "(?:25[0-5]|2[0-4]\\d|1?\\d?\\d)";
const parameter = new RegExp(`[34]8;5;${byte}\\b|[34]8;2(?:;${byte}){3}\\b|\\d+`, "g");

/** Each part of a style, with the codes that set it and the one that ends it. Blinking and hiding are not here. */
const parts: readonly { readonly on: RegExp; readonly off: string }[] = [
  { on: /^1$/, off: "22" },
  { on: /^2$/, off: "22" },
  { on: /^3$/, off: "23" },
  { on: /^4$/, off: "24" },
  { on: /^7$/, off: "27" },
  { on: /^9$/, off: "29" },
  { on: /^([39][0-7]$|38;)/, off: "39" },
  { on: /^((4|10)[0-7]$|48;)/, off: "49" },
];

type Style = readonly (string | undefined)[];

/** Reads one stream, in which a colour lasts from line to line. */
export class Colours {
  private style: Style = [];

  stretchesOf(line: string): Stretch[] {
    const stretches: Stretch[] = [];
    let from = 0;
    const take = (end: number): void => {
      const style = this.style.filter(Boolean).join(";");
      if (end > from) stretches.push({ text: line.slice(from, end), style });
    };
    for (const { 0: whole, 1: codes = "", index } of line.matchAll(sequence)) {
      const next = applied(this.style, codes);
      if (!next) continue;
      take(index);
      this.style = next;
      from = index + whole.length;
    }
    take(line.length);
    return stretches;
  }
}

/** Gives nothing if a code is not one of ours. */
function applied(before: Style, codes: string): Style | undefined {
  let style = before;
  const plain = codes.replace(/(^|;)0+(?=\d)/g, "$1").replace(/(^|;)(?=;|$)/g, "$10");
  for (const code of plain.match(parameter) ?? []) {
    if (code !== "0" && !parts.some(({ on, off }) => on.test(code) || off === code))
      return undefined;
    style = parts.map(({ on, off }, place) => {
      if (on.test(code)) return code;
      return code === "0" || code === off ? undefined : style[place];
    });
  }
  return style;
}
