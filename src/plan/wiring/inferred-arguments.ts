import { showType } from "../../model/type.js";
import { type Draft, titleOf } from "../draft.js";
import { withArticle } from "../words.js";
import type { BeanWiring, Request } from "./wiring.js";

/**
 * For a bean that fits only because its type arguments are open. After `return new Repo(User)` they
 * are not open to the compiler, which infers them, and may find others than the point asks for.
 */
export function warnOfInferredArguments(
  wiring: BeanWiring,
  offered: Draft,
  request: Request,
): void {
  const method = offered.source.kind === "method" ? offered.source.method : undefined;
  const made = method && !method.returnType ? method.returnsNew : undefined;
  if (made?.kind !== "reference" || made.args.length > 0) return;
  const taken = withArticle(showType(request.type));
  wiring.problems.warning({
    code: "untyped-bean-method",
    message: `${titleOf(offered)} does not give the type arguments of its ${made.path.join(".")}, so it fits whatever they are`,
    at: offered.at,
    notes: [{ reason: `${titleOf(wiring.draft)} takes it for ${taken}`, at: request.at }],
    advice: "Declare its return type.",
    link: { kind: "bean", name: offered.name },
  });
}
