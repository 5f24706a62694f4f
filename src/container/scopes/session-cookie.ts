import type { IncomingMessage } from "node:http";
import type { CookieSettings } from "../../plan/scopes/blueprint.js";

/** A browser may hold several cookies of one name, for different paths or domains. */
export function sessionIdsIn({ headers }: IncomingMessage, { name }: CookieSettings): string[] {
  if (!headers.cookie?.includes(name)) return [];
  return headers.cookie
    .split(";")
    .map((pair) => pair.trim())
    .filter((pair) => pair.startsWith(`${name}=`))
    .map((pair) => pair.slice(name.length + 1));
}

/** The value of a `Set-Cookie` header. With no id, it deletes the cookie. */
export function sessionCookie(
  id: string | undefined,
  request: IncomingMessage,
  { name, path, domain, sameSite, secure }: CookieSettings,
): string {
  return [
    `${name}=${id ?? ""}`,
    `Path=${path}`,
    domain !== undefined && `Domain=${domain}`,
    id === undefined && "Max-Age=0",
    "HttpOnly",
    `SameSite=${sameSite}`,
    (secure ?? cameOverTls(request)) && "Secure",
  ]
    .filter(Boolean)
    .join("; ");
}

/** A proxy's word needs no trust here: a client that lies only loses its own cookie. */
function cameOverTls({ socket, headers }: IncomingMessage): boolean {
  return (
    Reflect.get(socket, "encrypted") === true ||
    /^\s*https\b/i.test(String(headers["x-forwarded-proto"])) ||
    /^[^,]*\bproto="?https\b/i.test(headers.forwarded ?? "")
  );
}
