// Turns a definition that the user's code describes into a draft. A faulty one is thrown.
import type { BeanArgument, BeanDefinitionOptions, BeanSettings } from "../../annotations/index.js";
import type { ProjectClass } from "../../model/project-class.js";
import type { Position } from "../../source/position.js";
import { obstacleTo } from "../constructible.js";
import { classDraft, type Draft, draftOf, type Given } from "../draft.js";
import type { Planning } from "../planning.js";

type Identity = Pick<Draft, "name" | "route" | "origin">;

export function givenDraft(
  planning: Planning,
  options: BeanDefinitionOptions,
  { at, ...identity }: Identity & { at: Position },
): Draft {
  // As in Spring, a definition that is made by hand does not take its scope from annotations.
  const plain = { scope: "singleton", lazy: false, primary: false, dependsOn: [] };
  const draft = { ...classDraft(beanClassOf(planning, options), identity), ...plain };
  return configured(planning, draft, options, at);
}

/** It stands where the scanned class does, and takes its settings from that class's annotations. */
export function factoryDraft(
  planning: Planning,
  given: unknown,
  { at, product, ...identity }: Identity & { at: Position; product: ProjectClass },
): Draft {
  if (!isDefinition(given))
    throw new Error(`factory() gave no definition with a beanClass for ${product.name}`);
  const of = beanClassOf(planning, given);
  if (!planning.model.implemented(of.type, "FactoryBean"))
    throw new Error(`${of.name} does not say "implements FactoryBean"`);
  const source = { kind: "class", of, product } as const;
  const draft = draftOf({ ...identity, at: product.at, annotations: product.annotations, source });
  return configured(planning, draft, given, at);
}

function isDefinition(given: unknown): given is BeanDefinitionOptions {
  return typeof given === "object" && given !== null && "beanClass" in given;
}

function beanClassOf({ extensions }: Planning, { beanClass }: BeanDefinitionOptions): ProjectClass {
  const subject = extensions.classOf(beanClass);
  const obstacle = obstacleTo(subject);
  if (obstacle) throw new Error(`${subject.name} cannot be registered: it is ${obstacle.summary}`);
  return subject;
}

function configured(
  planning: Planning,
  draft: Draft,
  options: BeanDefinitionOptions,
  at: Position,
): Draft {
  applySettings(draft, options, at);
  draft.arguments = Object.entries(options.arguments ?? {}).flatMap(([name, argument]) =>
    argument ? [{ name, value: argumentOf(planning, draft, argument, at) }] : [],
  );
  return draft;
}

function argumentOf(
  { extensions }: Planning,
  { source }: Draft,
  argument: BeanArgument,
  at: Position,
): Given {
  const keys = Object.keys(argument).join();
  if (keys !== "value" && keys !== "ref" && keys !== "class")
    throw new Error("an argument is written { value }, { ref } or { class }");
  if ("value" in argument) return { kind: "data", value: structuredClone(argument.value), at };
  if ("ref" in argument) return { kind: "ref", name: String(argument.ref), at };
  // Two files of one folder may each have a class of the name. The scanned one is meant.
  const product = source.kind === "class" ? source.product : undefined;
  const { name, exportRef } =
    product?.name === argument.class ? product : extensions.classOf(argument.class);
  if (!exportRef) throw new Error(`${name} cannot be an argument: it is not exported`);
  return { kind: "class", name, of: exportRef, at };
}

/** References, lists and inner beans from XML are handed out sealed, and survive being set again. */
const sealed = new WeakMap<object, Given>();

export function plainValueOf(given: Given): unknown {
  if (given.kind === "text") return given.text;
  if (given.kind === "data") return given.value;
  const token = Object.freeze({ kind: given.kind });
  sealed.set(token, given);
  return token;
}

export function applySettings(
  draft: Draft,
  { dependsOn, properties, ...plain }: Partial<BeanSettings>,
  at: Position,
): void {
  draft.scope = plain.scope ?? draft.scope;
  draft.lazy = plain.lazy ?? draft.lazy;
  draft.primary = plain.primary ?? draft.primary;
  if ("initMethod" in plain) draft.initMethod = plain.initMethod;
  if ("destroyMethod" in plain) draft.destroyMethod = plain.destroyMethod;
  if (dependsOn) draft.dependsOn = dependsOn.map((text) => ({ text, at }));
  if (!properties) return;
  draft.properties = Object.entries(properties).map(([name, value]) => ({
    name,
    value:
      typeof value === "string"
        ? { kind: "text", text: value, at }
        : (sealed.get(Object(value)) ?? { kind: "data", value: structuredClone(value), at }),
  }));
}
