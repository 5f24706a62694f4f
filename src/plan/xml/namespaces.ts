/** The namespace of each prefix in scope. The default namespace has the empty prefix. */
export type Namespaces = ReadonlyMap<string, string>;

const spring = "http://www.springframework.org/schema";

const usualPrefixes = new Map([
  ["", ""],
  [`${spring}/beans`, ""],
  [`${spring}/context`, "context:"],
  [`${spring}/aop`, "aop:"],
  [`${spring}/p`, "p:"],
  [`${spring}/c`, "c:"],
  ["http://www.w3.org/2001/XMLSchema-instance", "xsi:"],
]);

export function withDeclared(outer: Namespaces, attributes: Record<string, string>): Namespaces {
  const declared = Object.entries(attributes)
    .filter(([name]) => isDeclaration(name))
    .map(([name, uri]) => [name.slice("xmlns:".length), uri.trim()] as const);
  return declared.length > 0 ? new Map([...outer, ...declared]) : outer;
}

export function isDeclaration(attribute: string): boolean {
  return /^xmlns(:|$)/.test(attribute);
}

/**
 * The name under its usual prefix, or as `{namespace}name` if we do not know the namespace.
 * A prefix that is not declared stands for itself.
 */
export function usualName(written: string, namespaces: Namespaces): string {
  const colon = written.indexOf(":");
  const uri = namespaces.get(written.slice(0, Math.max(0, colon)));
  if (uri === undefined) return written;
  return `${usualPrefixes.get(uri) ?? `{${uri}}`}${written.slice(colon + 1)}`;
}
