import {
  type Annotation,
  type AnnotationMetadata,
  type BeanDefinitionRegistry,
  type BeanNameGenerator,
  type Class,
  type ClassMetadata,
  defineAnnotation,
  Import,
  type ImportBeanDefinitionRegistrar,
  type OneOrMany,
  type RegistrarContext,
  type TypeRef,
} from "beanscope";
import { Mapper } from "./annotations.js";
import { DefaultDataSourceSelector } from "./default-data-source.js";
import { MapperFactoryBean } from "./mapper-factory-bean.js";
import { statementsOf } from "./statements.js";

export interface MapperScanOptions {
  /** Naming any package replaces the default, which is that of the declaring class. */
  basePackages?: OneOrMany<string>;
  /** Each stands for its package. */
  basePackageClasses?: OneOrMany<Class | TypeRef>;
  nameGenerator?: Class<BeanNameGenerator>;
  /** A bean's name. By default, the only `DataSource`, or the primary one. */
  dataSource?: string;
}

export class MapperRegistrar implements ImportBeanDefinitionRegistrar {
  registerBeanDefinitions(
    importing: ClassMetadata,
    _registry: BeanDefinitionRegistry,
    context: RegistrarContext,
  ): void {
    for (const annotation of importing.getAnnotations(MapperScan)) {
      checkOptions(annotation, context);
      const { dataSource } = annotation.attributes;
      context.scan({
        annotation,
        includeFilters: { classes: Mapper },
        factory: (type) => ({
          beanClass: MapperFactoryBean,
          arguments: {
            type: { class: type.className },
            statements: { value: statementsOf(type, context) },
            dataSource: dataSource === undefined ? undefined : { ref: String(dataSource) },
          },
        }),
      });
    }
  }
}

const options = ["basePackages", "basePackageClasses", "nameGenerator", "dataSource"];

/** A misspelt `dataSource` would otherwise send the rows to the wrong database. */
function checkOptions({ attributes, at }: AnnotationMetadata, context: RegistrarContext): void {
  for (const key of Object.keys(attributes)) {
    if (key === "value" || options.includes(key)) continue;
    const message = `@MapperScan has no option ${key}`;
    const advice = `Its options are ${options.join(", ")}.`;
    context.report({ code: "invalid-annotation", message, at, advice });
  }
}

/** Makes a bean of each `@Mapper` class in some packages. Repeat it for each data source. */
export const MapperScan: Annotation<[options?: OneOrMany<string> | MapperScanOptions]> =
  defineAnnotation<OneOrMany<string> | MapperScanOptions>(
    Import([MapperRegistrar, DefaultDataSourceSelector]),
  );
