// The current request and response can be injected by the types that servers give them.
import { showType } from "../../model/type.js";
import type { HttpObject } from "../scopes/blueprint.js";
import { eligible } from "./candidates.js";
import type { BeanWiring, Choice, Request } from "./wiring.js";

const httpObjects = new Map<string, HttpObject>([
  ["http#IncomingMessage", "raw request"],
  ["http#ServerResponse", "raw response"],
  ["http2#Http2ServerRequest", "raw request"],
  ["http2#Http2ServerResponse", "raw response"],
  ["express#Request", "request"],
  ["express#Response", "response"],
  ["fastify#FastifyRequest", "request"],
  ["fastify#FastifyReply", "response"],
]);

/** A bean of such a type goes first. */
export function httpObjectFor(wiring: BeanWiring, request: Request): Choice | undefined {
  const { type, qualifier } = request;
  if (type.kind !== "named" || qualifier !== undefined) return undefined;
  const object = httpObjects.get(type.id.replace(/^node:/, "").replace("#default.", "#"));
  if (!object || eligible(wiring, request, true, () => false).length > 0) return undefined;
  return {
    injection: { kind: "container", object },
    reason: `the ${showType(type)} of the request under way`,
  };
}
