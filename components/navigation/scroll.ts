export interface Scroll {
  /** The index of the selected row. */
  readonly cursor: number;
  /** The index of the first visible row. */
  readonly top: number;
}

export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(value, most));
}

/** Scrolls as little as brings the cursor into view. */
export function inView({ cursor, top }: Scroll, count: number, height: number): Scroll {
  const row = clamp(cursor, 0, count - 1);
  return { cursor: row, top: clamp(clamp(top, row - height + 1, row), 0, count - height) };
}

/** Moves the window, and the cursor only if it would be left behind. */
export function scrolled(scroll: Scroll, by: number, count: number, height: number): Scroll {
  const top = clamp(scroll.top + by, 0, count - height);
  return { top, cursor: clamp(scroll.cursor, top, top + height - 1) };
}
