// The ways in which a dependency can come out.
import type { Injection, Point } from "../plan/blueprint.js";
import type { Request } from "./requests.js";
import { packageOfType } from "./tokens.js";

export type Settled = Pick<Point, "injection" | "reason" | "candidates">;

export function fromPackage({ token, element }: Request, given = token?.from): Settled | undefined {
  if (given !== undefined) return open("external", `it comes from ${given}`);
  const from = element.kind === "named" ? packageOfType(element) : undefined;
  return from === undefined ? undefined : open("external", `its type comes from ${from}`);
}

export function found({ isMany }: Request, name: string, reason: string): Settled {
  return { injection: isMany ? listOfBeans([name]) : bean(name), reason };
}

export function bean(name: string): Injection {
  return { kind: "bean", name, isFactory: false };
}

export function listOfBeans(names: readonly string[]): Injection {
  const entries = names.map((name, key) => ({ key, injection: bean(name) }));
  return { kind: "collection", shape: "array", entries };
}

export function open(standing: "external" | "unknown", reason: string): Settled {
  return { injection: { kind: "unresolved", message: reason, standing }, reason };
}
