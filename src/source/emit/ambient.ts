import { textOrNothing } from "./name-search.js";

/** A declaration file whose names need no import, or are those of a `declare module`. */
export interface AmbientFile {
  readonly file: string;
  readonly text: string;
  /** Finds any of its `const enum`s in a text. */
  readonly enums?: RegExp;
  /** Finds any of its aliases and interfaces in a text. */
  readonly types?: RegExp;
}

/** Those among the files that can change what another file is transformed to. Paths are absolute. */
export function ambientAmong(files: readonly string[]): AmbientFile[] {
  return files.flatMap((file) => {
    const text = textOrNothing(file);
    const isAmbient = /\bdeclare\s+(global|module)\b/.test(text) || !/^(im|ex)port\b/m.test(text);
    const anyOf = (declaration: RegExp): RegExp | undefined => {
      const names = [...text.matchAll(declaration)].map(([, name]) => name);
      return names.length > 0 ? new RegExp(`\\b(${names.join("|")})\\b`) : undefined;
    };
    const [enums, types] = [/\bconst\s+enum\s+(\w+)/g, /\b(?:type|interface)\s+(\w+)/g].map(anyOf);
    return isAmbient && (enums ?? types) ? { file, text, enums, types } : [];
  });
}
