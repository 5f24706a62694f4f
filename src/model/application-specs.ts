// The annotations of the application layer: auto-configuration, conditions and bound properties.
import type { AnnotationSpec } from "./built-ins.js";

type Attributes = AnnotationSpec["attributes"];

function onClass(attributes: Attributes, shorthand = "value"): AnnotationSpec {
  return { on: ["class"], shorthand, attributes };
}

function onClassOrMethod(attributes: Attributes, shorthand = "value"): AnnotationSpec {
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
  ConditionalOnProperty: onClassOrMethod({
    value: "texts",
    prefix: "text",
    name: "texts",
    havingValue: "text",
    matchIfMissing: "boolean",
  }),
  ConditionalOnBean: onClassOrMethod(beanSearch),
  ConditionalOnMissingBean: onClassOrMethod({
    ...beanSearch,
    ignored: "types",
    ignoredType: "texts",
  }),
  ConditionalOnSingleCandidate: onClassOrMethod({ value: "class", type: "text" }),
  ConditionalOnResource: onClassOrMethod({ resources: "texts" }, "resources"),
  ConditionalOnPackage: onClassOrMethod({ value: "texts" }),
  ConditionalOnMissingPackage: onClassOrMethod({ value: "texts" }),
  ConfigurationProperties: onClassOrMethod(
    { prefix: "text", ignoreUnknownFields: "boolean", ignoreInvalidFields: "boolean" },
    "prefix",
  ),
  EnableConfigurationProperties: onClass({ value: "classes" }),
  ConfigurationPropertiesScan: onClass(
    { basePackages: "texts", basePackageClasses: "types" },
    "basePackages",
  ),
} satisfies Record<string, AnnotationSpec>;
