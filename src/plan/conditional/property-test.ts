/** What `@ConditionalOnProperty` asks of one property. */
export interface PropertyTest {
  readonly key: string;
  readonly havingValue?: string;
  readonly matchIfMissing: boolean;
}

/** Either spelling of a YAML number will do: `10_000` and `10000`. */
export function valuePasses(
  { havingValue }: PropertyTest,
  { value, meaning = value }: { readonly value: string; readonly meaning?: string },
): boolean {
  if (!havingValue) return plainly(value) !== "false";
  return [value, meaning].some((each) => plainly(each) === plainly(havingValue));
}

/** `off` and `no` are `false` here, as they are wherever a property is read as a boolean. */
function plainly(value: string): string {
  return value
    .trim()
    .toLowerCase()
    .replace(/^(yes|on)$/, "true")
    .replace(/^(no|off)$/, "false");
}
