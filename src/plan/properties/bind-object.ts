import type { PropertyNode } from "../../environment/property-tree.js";
import { obstacleTo } from "../constructible.js";
import { classTitle } from "../namesakes.js";
import { bind, deepestBinding } from "./bind.js";
import type { Binding, Place } from "./binding.js";
import type { Bound } from "./blueprint.js";
import { type ObjectShape, shapeOf, type Target } from "./shape.js";

/** Where an object is being bound. */
type Holder = Omit<Place, "target">;

/** A nested object is made only if a property goes into it, unless it `isRequired`. */
export function bindObject(
  binding: Binding,
  place: Place,
  shape: ObjectShape,
  isRequired = false,
): Bound | undefined {
  const { of, parameters } = shape;
  const { node, isFresh } = place;
  const strays = binding.unknown.size;
  passOverOthers(binding, node, shape);
  const isNamed = [...parameters, ...shape.fields].some(
    ({ name }) => node.child(name).entries.length > 0,
  );
  if (!isNamed && !isRequired && !(isFresh && binding.unknown.size > strays)) return undefined;

  const obstacle = of && isFresh ? obstacleTo(of) : undefined;
  if (of && obstacle) {
    const complaint = `${classTitle(of)} is ${obstacle.summary}, so the container cannot make one`;
    const [first] = node.entries;
    return first ? binding.fail(place, first, complaint) : binding.lack(place, undefined);
  }
  const args = parameters.map((each) => bindParameter(binding, place, shape, each));
  const fields = (isFresh ? fieldsLeftBy(shape, binding) : shape.fields).flatMap(
    (field): [[string, Bound]] | [] => {
      // A class has its own defaults. A plain object has only those of what holds it.
      const bound = of
        ? bindTarget(binding, { ...place, isFresh: isFresh && !field.mayBeSet }, field)
        : bindTarget(binding, place, field, isFresh && !field.isOptional);
      return bound ? [[field.name, bound]] : [];
    },
  );
  return { kind: "object", of: of?.exportRef, args, fields };
}

export function bindParameter(
  binding: Binding,
  holder: Holder,
  shape: ObjectShape,
  parameter: Target,
): Bound | undefined {
  if (isBoundAsField(binding, shape, parameter)) return undefined;
  return bindTarget(binding, holder, parameter, holder.isFresh && !parameter.isOptional);
}

/** The fields that the constructor does not get. */
export function fieldsLeftBy(shape: ObjectShape, binding: Pick<Binding, "planning">): Target[] {
  const given = shape.parameters.filter((each) => !isBoundAsField(binding, shape, each));
  return shape.fields.filter(({ name }) => !given.some((each) => each.name === name));
}

/** An object that is a parameter's default can be added to only once the constructor has stored it. */
function isBoundAsField(
  { planning }: Pick<Binding, "planning">,
  { fields }: ObjectShape,
  { name, type, mayBeSet }: Target,
): boolean {
  const kind = type && shapeOf(planning.model, type).kind;
  return (
    Boolean(mayBeSet) &&
    (kind === "object" || kind === "map") &&
    fields.some((each) => each.name === name)
  );
}

export function bindTarget(
  binding: Binding,
  holder: Holder,
  target: Target,
  isRequired = false,
): Bound | undefined {
  const place = { ...holder, node: holder.node.child(target.name), target };
  const { own, below } = place.node;
  const first = own ?? below.find(({ isVariable }) => !isVariable);
  if (!target.type && first) {
    const advice = `Declare it, as in ${target.name}: number.`;
    return binding.fail(place, first, `the source does not show the type of ${target.name}`, {
      advice,
    });
  }
  const faults = binding.faults.length;
  const bound = target.type && bind(binding, place, target.type);
  if (bound || !isRequired || binding.faults.length > faults) return bound;

  // What is required and has no property is empty, if its type has such a value.
  const shape = target.type && shapeOf(binding.planning.model, target.type);
  if (shape?.kind === "list") return { kind: "list", isSet: shape.isSet, items: [] };
  if (shape?.kind === "map")
    return shape.isRecord ? { kind: "object", args: [], fields: [] } : { kind: "map", entries: [] };
  if (shape?.kind === "object" && place.depth < deepestBinding)
    return bindObject(binding, { ...place, depth: place.depth + 1 }, shape, true);
  // An element or a nested object that lacks a key is shown where it is written.
  const siblings = holder.depth > 0 ? holder.node.below : [];
  return binding.lack(
    place,
    siblings.find(({ property }) => property.at),
  );
}

/** Takes note of the properties below the node that no field or parameter is named for. */
export function passOverOthers(
  binding: Binding,
  node: PropertyNode,
  { parameters, fields }: ObjectShape,
): void {
  const children = [...parameters, ...fields].map(({ name }) => node.child(name));
  const taken = new Set(children.flatMap(({ entries }) => entries).map(({ property }) => property));
  binding.passOver(
    node.below.filter(({ property }) => !taken.has(property)),
    children.map(({ key }) => key),
  );
}
