/** What the terminal can show. */
export interface Looks {
  readonly hasColour: boolean;
  readonly isAscii: boolean;
}

export function looksIn(variables: NodeJS.ProcessEnv): Looks {
  const locale = variables.LC_ALL || variables.LC_CTYPE || variables.LANG;
  return {
    hasColour: !variables.NO_COLOR && variables.TERM !== "dumb",
    // Containers and Windows often set no locale, and their terminals show UTF-8 all the same.
    isAscii: !!locale && !/utf-?8/i.test(locale),
  };
}
