// Which parameter each given argument is for.
import { isGlobal, showType } from "../../model/type.js";
import { type Given, type GivenArgument, titleOf } from "../draft.js";
import { typedOf } from "./bean-index.js";
import { targetOf } from "./given.js";
import type { BeanWiring, Request } from "./wiring.js";

export interface Placement {
  readonly placed: ReadonlyMap<Request, Given>;
  /** In order. Only a rest parameter can take them. */
  readonly extra: readonly Given[];
}

/**
 * An index, a name or a type picks the parameter. The other arguments go to the first parameter
 * that they suit, as Spring matches them by type, and what is still left is filled in order.
 */
export function placeArguments(wiring: BeanWiring, parameters: readonly Request[]): Placement {
  const all = wiring.draft.arguments;
  const placed = new Map<Request, Given>();
  const free = (): Request[] => parameters.filter((each) => !placed.has(each));
  const beyond = all.filter(({ index = -1 }) => index >= parameters.length);
  const picking = all.filter((each) => precisionOf(each) > 0 && !beyond.includes(each));

  for (const argument of picking.toSorted((a, b) => precisionOf(b) - precisionOf(a))) {
    const picked = parameters.filter((each, index) => picks(argument, each, index));
    const parameter = picked.find((each) => !placed.has(each));
    if (parameter) placed.set(parameter, argument.value);
    else reportUnplaced(wiring, argument, parameters, picked[0]);
  }

  const loose = all.filter((each) => precisionOf(each) === 0).map(({ value }) => value);
  const open = free();
  const mayTake = (parameter: Request, value: Given): boolean =>
    suits(wiring, value, parameter) || !open.some((each) => suits(wiring, value, each));
  for (const accepts of [mayTake, () => true]) {
    for (const parameter of free()) {
      const index = loose.findIndex((value) => accepts(parameter, value));
      const [value] = index < 0 ? [] : loose.splice(index, 1);
      if (value) placed.set(parameter, value);
    }
  }
  for (const { index = 0, value } of beyond.toSorted((a, b) => (a.index ?? 0) - (b.index ?? 0)))
    loose.splice(index - parameters.length, 0, value);
  return { placed, extra: loose };
}

function precisionOf({ index, name, type }: GivenArgument): number {
  return [type, name, index].findLastIndex((each) => each !== undefined) + 1;
}

function picks(
  { index, name, type }: GivenArgument,
  parameter: Request,
  position: number,
): boolean {
  return (
    (index ?? position) === position &&
    (name ?? parameter.name) === parameter.name &&
    (type === undefined || isOfType(parameter, type))
  );
}

const javaTypes: readonly [RegExp, string[]][] = [
  [/^(java\.lang\.)?(String|char|Character)$/, ["string"]],
  [/^(java\.lang\.)?(int|integer|long|short|byte|double|float)$/i, ["number", "bigint"]],
  [/^(java\.lang\.)?Boolean$/, ["boolean"]],
  [/^(java\.util\.)?(List|Collection)$|\[\]$/, ["Array"]],
  [/^(java\.util\.)?(Map|Properties)$/, ["Map", "Record"]],
  [/^java\.util\.Set$/, ["Set"]],
];

function isOfType({ type }: Request, written: string): boolean {
  if (type.kind !== "named") return true;
  const [, globals = []] = javaTypes.find(([pattern]) => pattern.test(written)) ?? [];
  return `.${type.name}`.endsWith(`.${written}`) || isGlobal(type, ...globals);
}

function suits(wiring: BeanWiring, value: Given, { type }: Request): boolean {
  const { model } = wiring;
  if (type.kind === "any" || value.kind === "data" || value.kind === "class") return true;
  if (value.kind === "list") return isGlobal(type, "Array", "Set");
  if (value.kind === "map") return isGlobal(type, "Map", "Record");
  if (value.kind === "text" || value.kind === "idref")
    return type.kind !== "named" || type.id.startsWith("#") || !!model.enumMembers(type);
  const target = targetOf(wiring, value);
  if (!target) return false;
  const { product, supertypes } = typedOf(model, target);
  return model.packages.fits(product?.supertypes ?? supertypes, type, true);
}

function reportUnplaced(
  wiring: BeanWiring,
  { index, name, type, value }: GivenArgument,
  parameters: readonly Request[],
  taken: Request | undefined,
): void {
  const wanted = [name, type && `of the type ${type}`, index !== undefined && `at index ${index}`];
  const fault = taken
    ? `is given ${taken.name} twice`
    : `has no parameter ${wanted.filter(Boolean).join(" ")}`;
  const listed = parameters.map((each) => `${each.name}: ${showType(each.type)}`).join(", ");
  wiring.report({
    code: "invalid-value",
    message: `${titleOf(wiring.draft)} ${fault}`,
    at: value.at,
    advice: listed ? `Its parameters are ${listed}.` : "It has no parameters.",
  });
}
