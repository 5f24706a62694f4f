// The annotations of the application layer: auto-configuration and the built-in conditions.
import type { AnnotationSpec } from "./built-ins.js";

type Attributes = AnnotationSpec["attributes"];

function onClass(attributes: Attributes, shorthand = "value"): AnnotationSpec {
  return { on: ["class"], shorthand, attributes };
}

function condition(attributes: Attributes, shorthand = "value"): AnnotationSpec {
  return { on: ["class", "method"], shorthand, attributes };
}

const beanSearch: Attributes = {
  value: "types",
  type: "texts",
  name: "texts",
  annotation: "types",
  parameterizedContainer: "types",
};

export const applicationSpecs = {
  EnableAutoConfiguration: onClass({ exclude: "classes", excludeName: "texts" }),
  AutoConfiguration: {
    ...onClass(
      {
        name: "text",
        before: "classes",
        beforeName: "texts",
        after: "classes",
        afterName: "texts",
      },
      "name",
    ),
    carries: ["Configuration"],
  },
  AutoConfigureBefore: onClass({ value: "classes", name: "texts" }),
  AutoConfigureAfter: onClass({ value: "classes", name: "texts" }),
  AutoConfigureOrder: onClass({ value: "number" }),
  ConditionalOnProperty: condition({
    value: "texts",
    prefix: "text",
    name: "texts",
    havingValue: "text",
    matchIfMissing: "boolean",
  }),
  ConditionalOnBean: condition(beanSearch),
  ConditionalOnMissingBean: condition({ ...beanSearch, ignored: "types", ignoredType: "texts" }),
  ConditionalOnSingleCandidate: condition({ value: "class", type: "text" }),
  ConditionalOnResource: condition({ resources: "texts" }, "resources"),
  ConditionalOnPackage: condition({ value: "texts" }),
  ConditionalOnMissingPackage: condition({ value: "texts" }),
} satisfies Record<string, AnnotationSpec>;
