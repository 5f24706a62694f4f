// What a blueprint holds for scopes. Plain data.
import type { ExportRef } from "../../model/project-code.js";

export interface ScopedProxy {
  /** The project's class that it stands for, where the source shows one. */
  readonly of?: ExportRef;
  /** The methods that are declared to give a promise. */
  readonly asyncMethods: readonly string[];
}

export interface CustomScopeDefinition {
  readonly name: string;
  /** The `CustomScope` that defines it. */
  readonly bean: string;
}

/** A raw one is Node's own. The others are what the server gave to the middleware. */
export type HttpObject = "request" | "response" | "raw request" | "raw response";

export interface SessionSettings {
  readonly timeoutMs: number;
  readonly maxCount: number;
  readonly cookie: CookieSettings;
}

export interface CookieSettings {
  readonly name: string;
  readonly path: string;
  readonly domain?: string;
  readonly sameSite: "Lax" | "Strict" | "None";
  /** Absent where each request decides, by whether it came over TLS. */
  readonly secure?: boolean;
}
