// An event is recognised by its classes at run time, so some types fit no event.
import type { Model } from "../../model/model.js";
import { fits, showType, type Type } from "../../model/type.js";
import { isPackageFile } from "../../source/packages/package-file.js";
import { beanTypeOf } from "../bean-type.js";
import type { Startup } from "../blueprint.js";
import { classTitle } from "../namesakes.js";
import type { Planning } from "../planning.js";
import { isOfApplication } from "./written.js";

export function warnOfUnreachableListeners(planning: Planning, { listeners }: Startup): void {
  const { model, registry, problems } = planning;
  for (const { bean, method, event } of listeners) {
    const draft = registry.get(bean);
    if (!draft || mayBeMet(model, event)) continue;
    for (const { owner } of model.ancestorsOf(beanTypeOf(draft, model).actual)) {
      const declared = owner.methods.find(({ name }) => name === method);
      if (!declared) continue;
      if (isOfApplication(owner))
        problems.warning({
          code: "unreachable-listener",
          message: `${classTitle(owner)}.${method}() is never called: no class of the project is or implements ${showType(event)}`,
          at: declared.parameters[0]?.typeAt ?? declared.at,
          notes: [
            {
              reason:
                "An event is matched by its class, so a plain object or value fits no interface, object type or literal",
            },
          ],
          advice: "Make the event a class, and publish an instance of it.",
          link: { kind: "bean", name: bean },
        });
      break;
    }
  }
}

function mayBeMet(model: Model, event: Type): boolean {
  switch (event.kind) {
    case "any":
      return true;
    case "literal":
      return false;
    case "union":
      return event.members.some((member) => mayBeMet(model, member));
    case "intersection":
      return event.members.every((member) => mayBeMet(model, member));
    case "named": {
      const isDeclaredHere = !isPackageFile(event.id) && model.packageOfType(event) !== undefined;
      if (model.classOf(event) || !(event.isOpaque || isDeclaredHere)) return true;
      return model.classes.some(({ supertypes }) => fits(supertypes, event, true));
    }
  }
}
