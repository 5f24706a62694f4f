import { titleOf } from "../draft.js";
import { unsetNotes } from "../properties/key-notes.js";
import { readText, type TextRequest } from "./read-text.js";
import { collectionOf } from "./request.js";
import { type BeanWiring, type Choice, type Request, unresolved } from "./wiring.js";

/** What a point gets for `@Value` or XML text. */
export function injectText(
  wiring: BeanWiring,
  request: Request,
  text: string,
  { mayBeUnset } = { mayBeUnset: false },
): Choice {
  const { name, at, type, fallback } = request;
  const owner = titleOf(wiring.draft);
  if (/#\{.*\}/s.test(text)) {
    const message = `${name} of ${owner} has a #{…} expression, and only \${…} placeholders are supported`;
    return unresolved(wiring, {
      code: "invalid-value",
      message,
      at,
      advice: "Compute the value in a @Bean method.",
    });
  }
  const collection = collectionOf(type);
  const wanted =
    collection?.shape === "array" || collection?.shape === "set"
      ? { shape: collection.shape, type: collection.element }
      : { type };
  const asked: TextRequest = { name, text, fallback, mayBeUnset, ...wanted };
  if (wiring.ahead) return { injection: wiring.ahead.inject(asked), reason: "read at start-up" };
  const read = readText(wiring.environment, wiring.model, asked, owner);
  const hints = read.unset.flatMap((key) => unsetNotes(wiring, key));
  const reason = [read.reason, ...hints.map((note) => note.reason)].join("; ");
  if (!("fault" in read)) return { injection: read.injection, reason };
  const notes = [...(read.fault.notes ?? []), ...hints];
  return unresolved(wiring, { ...read.fault, at, notes }, reason);
}
