import { fit } from "../text/fit.js";
import { gap, type Span, span, toneOf, type Tone } from "../text/span.js";

type Section = readonly [
  title: string,
  ...entries: (readonly [key: string, does: string, tone?: Tone])[],
];

const left: readonly Section[] = [
  [
    "Move",
    ["1-7", "switch view"],
    ["↑ ↓  k j", "up, down"],
    ["PgUp PgDn", "a page"],
    ["g G", "first, last"],
    ["Tab", "other pane"],
    ["Enter", "follow a link"],
    ["Backspace", "go back"],
    ["mouse", "click, wheel"],
  ],
  [
    "Narrow",
    ["← →  h l", "fold, unfold"],
    ["Space", "fold; pause Events"],
    ["- +", "fold all, unfold all"],
    ["/", "search; Enter accepts"],
    ["o", "only beans, or rejected"],
    ["Esc", "clear"],
  ],
];

const right: readonly Section[] = [
  [
    "Act",
    ["e", "edit at this line"],
    ["y", "copy the name or line"],
    ["f  u", "fix; undo the last fix"],
    ["w  W", "what-if; clear it"],
    ["r  a", "restart; other application"],
    ["t", "start-up timeline"],
    ["Ctrl-Z", "suspend"],
    ["Ctrl-L", "redraw"],
    ["q  Ctrl-C", "quit"],
  ],
  [
    "Marks",
    ["✔", "a bean, or passed", toneOf.passed],
    ["✘", "turned away, or an error", toneOf.failed],
    ["·", "a plain class", toneOf.noted],
    ["?", "unknown, or a warning", toneOf.unknown],
    ["*", "changed by save or what-if", "special"],
  ],
];

const columnWidth = 38;

export function helpRows(columns: number): Span[][] {
  if (columns < 2 * columnWidth + 2) return rowsOf([...left, ...right]);
  const beside = rowsOf(right);
  return rowsOf(left).map((row, index) => [...fit(row, columnWidth), ...(beside[index] ?? [])]);
}

function rowsOf(sections: readonly Section[]): Span[][] {
  return sections.flatMap(([title, ...entries]) => [
    [],
    [gap(1), span(title, { isBold: true })],
    ...entries.map(([key, does, tone = "accent"]) => [
      gap(1),
      span(key.padEnd(11), { tone }),
      span(does),
    ]),
  ]);
}
