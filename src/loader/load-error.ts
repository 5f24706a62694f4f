/** A place in a file that is named by its absolute path. Lines and columns count from 1. */
export interface Place {
  readonly path: string;
  readonly line: number;
  readonly column: number;
  readonly length?: number;
}

/** A file that cannot be found or understood, as opposed to an error that the user's code threw. */
export class LoadError extends Error {
  override readonly name = "LoadError";

  constructor(
    /** Node's own code where it has one, because programs test for it around an optional import. */
    readonly code: string,
    message: string,
    readonly place?: Place,
  ) {
    super(message);
    // The loader's own frames would tell the user nothing.
    if (place) {
      this.stack = `${this.name}: ${message}\n    at ${place.path}:${place.line}:${place.column}`;
    }
  }
}

export function syntaxError(message: string, place: Place): LoadError {
  return new LoadError("ERR_SYNTAX", message, place);
}

export function codeOf(error: unknown): unknown {
  return Reflect.get(Object(error), "code");
}
