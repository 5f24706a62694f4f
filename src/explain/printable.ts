// eslint-disable-next-line no-control-regex -- Finding control characters is the point.
const unsafe = /[\u0000-\u001f\u007f-\u009f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g;

/** One line of the user's text, with whatever a terminal would act on shown as an escape. */
export function printable(text: string): string {
  return text.replace(unsafe, (character) => {
    if (character === "\t") return "  ";
    if (character === "\n") return "\\n";
    const code = character.charCodeAt(0);
    return code < 0x100 ? `\\x${code.toString(16).padStart(2, "0")}` : `\\u${code.toString(16)}`;
  });
}

/** JSON that is as safe on a terminal: `JSON.stringify` leaves some control characters as they are. */
export function printableJson(value: unknown): string {
  const escape = (character: string): string =>
    character === "\n" ? character : `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(value, undefined, 2).replace(unsafe, escape);
}
