/** Most lists of a large project are empty, and they can all be this one. */
export const none: readonly never[] = [];

export function mapped<From, To>(
  items: readonly From[] | undefined,
  convert: (item: From) => To,
): readonly To[] {
  return items?.length ? items.map(convert) : none;
}
