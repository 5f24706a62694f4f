/** What `@ConditionalOnProperty` asks of one property. */
export interface PropertyTest {
  readonly key: string;
  readonly havingValue?: string;
  readonly matchIfMissing: boolean;
}

export function valuePasses({ havingValue }: PropertyTest, value: string): boolean {
  return havingValue ? plainly(value) === plainly(havingValue) : plainly(value) !== "false";
}

/** `off` and `no` are `false` here, as they are wherever a property is read as a boolean. */
function plainly(value: string): string {
  return value
    .trim()
    .toLowerCase()
    .replace(/^(yes|on)$/, "true")
    .replace(/^(no|off)$/, "false");
}
