import type { ServerResponse } from "node:http";

type Header = readonly [name: unknown, value: unknown];

/**
 * Adds a cookie at the last moment, as the head is written. Set any earlier, it would be lost to a
 * later `setHeader`, or to the headers that Fastify hands to `writeHead`.
 */
export function addCookieToHead(response: ServerResponse, cookie: () => string): void {
  const { writeHead } = response;
  response.writeHead = (status: number, ...rest: unknown[]): ServerResponse => {
    const message = typeof rest[0] === "string" ? [rest[0]] : [];
    const given = message.length > 0 ? rest[1] : (rest[1] ?? rest[0]);
    const headers = headersIn(given);
    // Cookies that are given here replace those that were set before.
    const own = headers.filter(isCookie).map(([, value]) => value);
    const cookies = own.length > 0 ? own : [response.getHeader("set-cookie") ?? []];
    const all: Header[] = [
      ...headers.filter((header) => !isCookie(header)),
      ["Set-Cookie", [...cookies.flat(), cookie()]],
    ];
    const merged: unknown = Array.isArray(given) ? all.flat() : Object.fromEntries(all);
    return Reflect.apply(writeHead, response, [status, ...message, merged]);
  };
}

/** Node takes an object, a list of pairs, or a list of names and values in turn. */
function headersIn(given: unknown): Header[] {
  if (!Array.isArray(given)) return Object.entries(given ?? {});
  if (Array.isArray(given[0])) return given;
  return given.flatMap((name, at): Header[] => (at % 2 === 0 ? [[name, given[at + 1]]] : []));
}

function isCookie([name]: Header): boolean {
  return String(name).toLowerCase() === "set-cookie";
}
