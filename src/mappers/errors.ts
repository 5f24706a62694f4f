/** A failed connection may be several errors, one for each address, with no message of its own. */
export function messageOf(error: unknown): string {
  if (error instanceof AggregateError && !error.message)
    return error.errors.map(messageOf).join("; ");
  return error instanceof Error ? error.message : String(error);
}

/** What is wrong with a mapper's method, found while planning. */
export class MapperFault extends Error {
  constructor(
    message: string,
    readonly advice: string,
  ) {
    super(message);
  }
}
