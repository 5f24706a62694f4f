// The part of Spring's schemas that is supported.

export interface Rule {
  /** Each attribute, with the values that it may have if not any text. */
  readonly attributes?: Readonly<Record<string, readonly string[] | "text">>;
  readonly required?: readonly string[];
  readonly children?: readonly string[];
  readonly hasText?: boolean;
}

function texts(...names: string[]): Record<string, "text"> {
  return Object.fromEntries(names.map((name) => [name, "text"]));
}

function requiring(...names: string[]): Rule {
  return { attributes: texts(...names), required: names };
}

const flag = ["true", "false"];
const flagOrDefault = [...flag, "default"];
/** A parameter that is given nothing is always injected by type, so these come to the same. */
const autowire = ["default", "no", "constructor"];

const values = ["bean", "ref", "idref", "value", "null", "list", "array", "set", "map", "props"];

const filter: Rule = {
  attributes: {
    type: ["annotation", "assignable", "regex", "aspectj", "custom"],
    expression: "text",
  },
  required: ["type", "expression"],
};

export const grammar = new Map<string, Rule>(
  Object.entries<Rule>({
    beans: {
      attributes: {
        ...texts("profile", "default-init-method", "default-destroy-method"),
        "default-lazy-init": flagOrDefault,
        "default-autowire": autowire,
      },
      children: [
        ...["bean", "alias", "import", "beans"],
        ...["context:component-scan", "context:property-placeholder", "context:annotation-config"],
      ],
    },
    bean: {
      attributes: {
        ...texts("id", "name", "class", "parent", "scope", "depends-on"),
        ...texts("init-method", "destroy-method", "factory-bean", "factory-method"),
        abstract: flag,
        primary: flag,
        "lazy-init": flagOrDefault,
        "autowire-candidate": flagOrDefault,
        autowire,
      },
      children: ["constructor-arg", "property", "qualifier", "aop:scoped-proxy"],
    },
    "aop:scoped-proxy": { attributes: { "proxy-target-class": flag } },
    alias: requiring("name", "alias"),
    import: requiring("resource"),
    qualifier: {
      attributes: {
        value: "text",
        type: ["Qualifier", "org.springframework.beans.factory.annotation.Qualifier"],
      },
      required: ["value"],
    },
    property: { attributes: texts("name", "value", "ref"), required: ["name"], children: values },
    "constructor-arg": {
      attributes: texts("index", "name", "type", "value", "ref"),
      children: values,
    },
    ref: requiring("bean"),
    idref: requiring("bean"),
    value: { hasText: true },
    null: {},
    list: { children: values },
    array: { children: values },
    set: { children: values },
    map: { children: ["entry"] },
    entry: { attributes: texts("key", "value", "value-ref"), children: ["key", ...values] },
    key: { children: ["value"] },
    props: { children: ["prop"] },
    prop: { ...requiring("key"), hasText: true },
    "context:annotation-config": {},
    "context:property-placeholder": {
      attributes: { location: "text", "ignore-resource-not-found": flag },
    },
    "context:component-scan": {
      attributes: {
        ...texts("base-package", "resource-pattern", "name-generator", "scope-resolver"),
        "use-default-filters": flag,
        "annotation-config": flag,
        "scoped-proxy": ["no", "interfaces", "targetClass"],
      },
      required: ["base-package"],
      children: ["context:include-filter", "context:exclude-filter"],
    },
    "context:include-filter": filter,
    "context:exclude-filter": filter,
  }),
);
