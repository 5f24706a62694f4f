// Texts are generated along with what they must give. The tests of each parser feed it noise.
import { expect, it } from "vitest";
import { parseProperties } from "../../src/environment/formats/properties.js";
import { jumble, type Random, seeded } from "../support/random.js";
import { environmentOf } from "./in-memory.js";

/** One of the many ways to write the text in a `.properties` file. */
function written(random: Random, text: string, newline: string) {
  const named: Record<string, string> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };
  const spell = (sign: string) => {
    if (random.chance(0.2)) return `\\u${sign.charCodeAt(0).toString(16).padStart(4, "0")}`;
    return named[sign] ?? (/[\\ =:#!]/.test(sign) ? `\\${sign}` : sign);
  };
  const continuation = () =>
    random.chance(0.1) ? `\\${newline}${random.pick(["", "  ", "\t"])}` : "";
  return [...text].map((sign, index) => (index > 0 ? continuation() : "") + spell(sign)).join("");
}

it("reads properties back, however they are escaped, separated and continued", () => {
  const signs = [..."abu0=:#! \\\t\n\ré中"];
  for (let seed = 0; seed < 2000; seed++) {
    const random = seeded(seed);
    const newline = random.pick(["\n", "\r\n", "\r"]);
    const entries = [1, 2, 3].map(() => [
      random.pick(signs) + jumble(random, signs, 5),
      jumble(random, signs, 8),
    ]);
    const lines = entries.flatMap(([key, value]) => [
      random.pick(["", "# note \\", "  ! note"]),
      written(random, key!, newline) +
        random.pick(["=", " = ", ":", " : ", " "]) +
        written(random, value!, newline) +
        random.pick(["", " "]),
    ]);
    const { documents, faults } = parseProperties("a.properties", lines.join(newline));
    const read = documents.flat().map(({ key, value }) => [key, value]);
    expect({ read, faults }, `seed ${seed}`).toEqual({ read: entries, faults: [] });
  }
});

/** A text and what it resolves to. The properties that it needs are added to `set`. */
function placeholder(random: Random, set: Record<string, string>, depth: number): [string, string] {
  const plain = jumble(random, [..."ab: $é"], 3).replace(/\$$/, "");
  if (depth === 0) return [plain, plain];
  const [text, value] = placeholder(random, set, depth - 1);
  const key = `k${Object.keys(set).length}`;
  const forms = [
    () => `\${unset:${text}}`,
    () => ((set[key] = text), `\${${key}}`),
    () => ((set[key] = text), `\${${key}:\${unset}}`),
    () => ((set[key] = text), `\${k\${unset:${key.slice(1)}}}`),
  ];
  const whole = random.pick(forms)();
  const [more, moreValue] = placeholder(random, set, random.int(depth));
  return [plain + whole + more, plain + value + moreValue];
}

it("resolves placeholders that nest in keys, defaults and values", () => {
  for (let seed = 0; seed < 500; seed++) {
    const set = {};
    const [text, value] = placeholder(seeded(seed), set, 4);
    expect(environmentOf(set).resolve(text), `seed ${seed}`).toMatchObject({ ok: true, value });
  }
});
