import type { Property } from "./property.js";

/** One place that properties come from. */
export type PropertySource = (key: string) => Property | undefined;

export type Variables = Readonly<Record<string, string | undefined>>;

/** As in Spring Boot, asking for `pool.max-size` also finds `pool.maxSize` and `pool.max_size`. */
export function sourceOf(properties: readonly Property[]): PropertySource {
  const exact = new Map(properties.map((property) => [property.key, property]));
  const relaxed = new Map(properties.map((property) => [uniform(property.key), property]));
  return (key) =>
    exact.get(key) ?? (/^[a-z][a-z\d.[\]-]*$/.test(key) ? relaxed.get(uniform(key)) : undefined);
}

export function uniform(key: string): string {
  return key.replace(/[-_]/g, "").toLowerCase();
}

/** `loaded` tells where those variables come from that are not the shell's. */
export function variableSource(
  variables: Variables,
  loaded: readonly Property[] = [],
): PropertySource {
  return (key) => {
    for (const name of variableNames(key)) {
      const value = Object.hasOwn(variables, name) ? variables[name] : undefined;
      if (value !== undefined) return { ...variableProperty(name, value, loaded), key };
    }
    return undefined;
  };
}

export function variableProperty(
  name: string,
  value: string,
  loaded: readonly Property[] = [],
): Property {
  const known = loaded.find((each) => each.key === name && each.value === value);
  return known ?? { key: name, value, origin: `the variable ${name}` };
}

function variableNames(key: string): Set<string> {
  const flat = key.replace(/\[(\d+)\]/g, ".$1").replaceAll(".", "_");
  const snake = flat.replaceAll("-", "_");
  const spellings = [flat.replaceAll("-", ""), snake, snake.replace(/([a-z\d])([A-Z])/g, "$1_$2")];
  return new Set([key, ...spellings.map((name) => name.toUpperCase()), snake]);
}

/** The values of `key[0]`, `key[1]` and so on, up to the first that is missing. */
export function elementsIn(source: PropertySource, key: string): Property[] {
  const elements: Property[] = [];
  for (;;) {
    const element = source(`${key}[${elements.length}]`);
    if (!element) return elements;
    elements.push(element);
  }
}

/** The value of `key`, or the elements of that list joined with commas. */
export function valueIn(source: PropertySource, key: string): Property | undefined {
  const single = source(key);
  if (single) return single;
  const elements = elementsIn(source, key);
  const [first] = elements;
  if (!first) return undefined;
  const value = elements.map((element) => element.value).join(",");
  const meaning = elements.map((element) => element.meaning ?? element.value).join(",");
  return { ...first, key, value, meaning: meaning === value ? undefined : meaning };
}

/** The value in the first of the sources that has one. */
export function firstIn(sources: readonly PropertySource[], key: string): Property | undefined {
  for (const source of sources) {
    const found = valueIn(source, key);
    if (found) return found;
  }
  return undefined;
}
