// Settings of a bean that its scope or its role overrules.
import { textOf } from "../../model/annotation.js";
import { beanTypeOf } from "../bean-type.js";
import type { Startup } from "../blueprint.js";
import { type Draft, titleOf } from "../draft.js";
import type { Planning } from "../planning.js";
import type { Finding } from "../problems.js";
import type { Needs } from "../wiring/needs.js";
import { hasAny, isOwn, unusedAnnotation, writtenAmong } from "./written.js";

export function warnOfUnusedBeanSettings(planning: Planning, startup: Startup, needs: Needs): void {
  for (const draft of planning.registry.all()) {
    if (!isOwn(draft.source.of)) continue;
    const findings = [
      draft.scope === "prototype" && neverDestroyed(planning, draft, needs),
      draft.scope === "singleton" && unusedProxy(draft),
      draft.lazy && startup.postProcessors.includes(draft.name) && unusedLaziness(draft),
      draft.primary && primaryConfiguration(draft),
    ];
    for (const finding of findings) if (finding) planning.problems.warning(finding);
  }
}

/** An inherited callback, or one of a class that has other beans, may serve those. */
function neverDestroyed({ model }: Planning, draft: Draft, needs: Needs): Finding | undefined {
  const subject = model.classOf(beanTypeOf(draft, model).actual);
  const why = `the container never destroys the prototype ${draft.name}`;
  const advice = "Release what it holds in the code that asks for it, or give it another scope.";
  const [bean] = writtenAmong(draft.annotations, ["Bean"]);
  if (bean && textOf(bean, "destroyMethod"))
    return unusedAnnotation(
      draft.source.of,
      bean.at,
      `destroyMethod has no effect: ${why}`,
      advice,
    );
  if (!subject?.usage.annotations.has("PreDestroy") || !isOwn(subject)) return undefined;
  const [mark] = subject.methods.flatMap((each) => writtenAmong(each.annotations, ["PreDestroy"]));
  const servesAnother = needs.definitions.some(
    ({ scope, classId, supertypes }) =>
      scope !== "prototype" &&
      (classId === subject.id || supertypes.some(({ id }) => id === subject.id)),
  );
  if (!mark || servesAnother) return undefined;
  return unusedAnnotation(subject, mark.at, `@PreDestroy has no effect: ${why}`, advice);
}

function unusedProxy({ scoping, source, name }: Draft): Finding | undefined {
  if (!scoping?.isProxied || scoping.proxyBy || scoping.scope !== "singleton") return undefined;
  if (scoping.by !== "@Scope") return undefined;
  const message = `proxyMode has no effect: ${name} is a singleton, which never has a proxy`;
  return unusedAnnotation(source.of, scoping.at, message, "Name a scope, or remove proxyMode.");
}

function unusedLaziness({ annotations, source, name }: Draft): Finding | undefined {
  const [lazy] = writtenAmong(annotations, ["Lazy"]);
  if (!lazy || (source.kind === "class" && source.of.usage.annotations.has("Bean")))
    return undefined;
  const message = `@Lazy has no effect: ${name} is a post-processor, and those are made first`;
  return unusedAnnotation(source.of, lazy.at, message, "Remove it.");
}

/** A configuration that implements nothing has no rival to win against. */
function primaryConfiguration({ annotations, source }: Draft): Finding | undefined {
  const { of } = source;
  const [primary] = writtenAmong(annotations, ["Primary"]);
  if (!primary || source.kind !== "class" || of.supertypes.length > 1) return undefined;
  if (!hasAny(of, "Configuration") || !of.usage.annotations.has("Bean")) return undefined;
  const message = `@Primary on ${titleOf({ source })} has no effect on the beans that its methods make`;
  return unusedAnnotation(of, primary.at, message, "Put it on the bean methods.");
}
