// Spring Boot reads YAML 1.1, which has more ways to write a number or a boolean than JavaScript.

const yes = /^(yes|Yes|YES|on|On|ON)$/;
const no = /^(no|No|NO|off|Off|OFF)$/;
/** Longer than any number that is meant as one. `BigInt` takes more than linear time. */
const longest = 1000;

/** The number or boolean that an unquoted scalar stands for, if its text does not say so plainly. */
export function meaningOf(text: string): string | undefined {
  if (yes.test(text)) return "true";
  if (no.test(text)) return "false";
  if (text.length > longest) return undefined;
  const size = sizeOf(text.replace(/^[+-]/, ""));
  if (size === undefined) return undefined;
  const meaning = text.startsWith("-") && size !== "0" ? `-${size}` : size;
  return meaning === text ? undefined : meaning;
}

function sizeOf(text: string): string | undefined {
  const digits = text.replaceAll("_", "");
  if (/^0_*[0-7][0-7_]*$/.test(text)) return String(BigInt(`0o${digits}`));
  if (/^(0b_*[01][01_]*|0x_*[\da-fA-F][\da-fA-F_]*|0|[1-9][\d_]*)$/.test(text))
    return String(BigInt(digits));
  // Base 60, as in 1:30 for ninety.
  if (/^([1-9][\d_]*(:[0-5]?\d)+|\d[\d_]*(:[0-5]?\d)+\.[\d_]*)$/.test(text))
    return String(digits.split(":").reduce((sum, part) => sum * 60 + Number(part), 0));
  if (/^\.(inf|Inf|INF)$/.test(text)) return "Infinity";
  const isFraction = /^(\d[\d_]*\.[\d_]*|\.\d[\d_]*|\d[\d_]*(?=[eE]))([eE][+-]?\d+)?$/.test(text);
  return isFraction && digits !== text ? digits : undefined;
}
