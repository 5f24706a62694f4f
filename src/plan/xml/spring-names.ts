import { isBuiltInName, PACKAGE } from "../../model/built-ins.js";
import type { NamedType } from "../../model/type.js";

const renamed = new Map([
  ["SpringBootApplication", "Application"],
  ["FullyQualifiedAnnotationBeanNameGenerator", "FullyQualifiedBeanNameGenerator"],
]);

/** Ours for a name such as `org.springframework.stereotype.Service`, `beanscope.Service` or `Service`. */
export function builtInNamed(written: string): NamedType | undefined {
  const simple = /^(?:org\.springframework\.[\w.]+\.|beanscope\.)?(\w+)$/.exec(written)?.[1] ?? "";
  const name = renamed.get(simple) ?? simple;
  return isBuiltInName(name)
    ? { kind: "named", id: `${PACKAGE}#${name}`, name, args: [] }
    : undefined;
}
