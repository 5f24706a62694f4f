import { invoke, methodOf } from "../../model/invoke.js";
import { hasRole } from "../bean-type.js";
import { byOrder } from "../blueprint.js";
import { type Draft, titleOf } from "../draft.js";
import type { Answer, ExtensionUse } from "../extensions/extensions.js";
import { registryView } from "../extensions/registry-view.js";
import type { Planning } from "../planning.js";

/** Lets the user's post-processors change the definitions. Gives their bean names, in order. */
export async function runFactoryPostProcessors(planning: Planning): Promise<string[]> {
  const { model, registry } = planning;
  const instances = new Map<Draft, Answer<unknown>>();
  const waiting = (
    role: "BeanDefinitionRegistryPostProcessor" | "BeanFactoryPostProcessor",
  ): Draft[] =>
    byOrder(registry.all().filter((draft) => hasRole(draft, model, role) && !instances.has(draft)));

  async function call(draft: Draft, method: string, isOptional = false): Promise<void> {
    const use = { title: `the post-processor ${titleOf(draft)}`, at: draft.at };
    const instance = instances.get(draft) ?? (await instantiate(planning, draft, use));
    instances.set(draft, instance);
    if (!instance.ok || (isOptional && !methodOf(instance.value, method))) return;
    await planning.extensions.guardAsync(use, async () =>
      invoke(instance.value, method, [registryView(planning, use)]),
    );
  }

  // One of these may register another.
  for (let batch; (batch = waiting("BeanDefinitionRegistryPostProcessor")).length > 0;) {
    for (const draft of batch) await call(draft, "postProcessBeanDefinitionRegistry");
  }
  for (const draft of [...instances.keys()]) await call(draft, "postProcessBeanFactory", true);
  for (const draft of waiting("BeanFactoryPostProcessor"))
    await call(draft, "postProcessBeanFactory");
  return [...instances.keys()]
    .filter((draft) => registry.get(draft.name) === draft)
    .map(({ name }) => name);
}

async function instantiate(
  { extensions }: Planning,
  { source }: Draft,
  use: ExtensionUse,
): Promise<Answer<unknown>> {
  if (source.kind === "class") return extensions.instance(source.of, use);
  const { method, of, declaredIn } = source;
  const owner = await (method.isStatic
    ? extensions.loadClass(of, use)
    : extensions.instance(of, use));
  if (!owner.ok) return owner;
  return extensions.guardAsync(use, async () =>
    invoke(owner.value, method.name, extensions.argumentsFor(method.parameters, declaredIn.owner)),
  );
}
