// What a registered value or factory gives, as far as its source shows.
import { callsOf } from "./calls.js";
import { bodyOf, formOf, itemsOf, optionsOf } from "./forms.js";
import { meaningOf, type Value } from "./meaning.js";

export interface Evident {
  /** Absent where the source does not show it. */
  readonly token?: Value;
  readonly isInList?: boolean;
}

const lookUp = /(^c|^ctx|^context|^child|container)\.(get|resolve)$/i;

/** `args` are the tokens of what a factory is called with. */
export function evidentIn(value: Value | undefined, args: readonly Value[] = []): Evident[] {
  const results = value ? (bodyOf(value)?.results ?? [value]).flatMap(optionsOf) : [];
  const parameters = value ? parametersOf(value) : [];

  /** The `X` of `new X()` and of `container.get(X)`, or the token of a parameter. */
  function tokenIn(result: Value): Value | undefined {
    const { expression } = result;
    const place = expression.kind === "name" ? parameters.indexOf(expression.path.join(".")) : -1;
    if (place >= 0) return args[place];
    const last = callsOf(result).at(-1);
    if (formOf(result)?.form.kind === "new") return last?.callee;
    return lookUp.test(`${last?.receiver}.${last?.name}`) ? last?.args[0] : undefined;
  }

  const evident = results.flatMap((result): Evident[] => {
    if (!isList(result)) return [{ token: tokenIn(result) }];
    return itemsOf(result).map((item) => ({ token: tokenIn(item), isInList: true }));
  });
  const [only, other] = results;
  const isAllArguments = only && !other && returnsItsRest(value, only);
  if (isAllArguments && args.length > 0) return args.map((token) => ({ token, isInList: true }));
  return evident.length > 0 ? evident : [{}];
}

function parametersOf(value: Value): (string | undefined)[] {
  const form = formOf(value)?.form;
  if (form?.kind !== "function") return [];
  return form.parameters.map(({ name, isRest }) =>
    isRest || form.locals.has(name) ? undefined : name,
  );
}

/** As `(...handlers) => handlers` does. */
function returnsItsRest(value: Value | undefined, { expression }: Value): boolean {
  const form = value && formOf(value)?.form;
  const [first] = form?.kind === "function" ? form.parameters : [];
  return (
    first?.isRest === true && expression.kind === "name" && expression.path.join(".") === first.name
  );
}

function isList(value: Value): boolean {
  const meaning = meaningOf(value);
  return meaning.kind === "written" && meaning.expression.kind === "array";
}
