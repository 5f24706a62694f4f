// A deployed application has no declaration files. Its index holds the parts of them that planning
// can ask for, under any profile. They are found by asking every such question now.
import { allCarried, type Annotation, itemsOf } from "../../model/annotation.js";
import { PACKAGE } from "../../model/built-ins.js";
import type { Sources } from "../../model/linker.js";
import { Model } from "../../model/model.js";
import type { ProjectClass } from "../../model/project-class.js";
import type { Type } from "../../model/type.js";
import { beanTypeOf } from "../../plan/bean-type.js";
import type { Declaration, FileFacts } from "../../source/facts.js";
import type { PackageSources } from "../../source/packages/package-file.js";
import type { PackageFile } from "../../source/stored/index-data.js";
import type { ShapeFacts, Signature } from "../../source/type-facts.js";

export function packageExtracts(
  project: Sources & { readonly packages: PackageSources },
  files: readonly string[],
): PackageFile[] {
  const { packages, layout } = project;
  const names = new Set<string>();
  const read = new Map<string, FileFacts>();
  const links = new Map<string, Map<string, string>>();
  const model = new Model({
    layout: { ...layout, files },
    facts: (file) => project.facts(file),
    resolve: (specifier, from) => project.resolve(specifier, from),
    packages: {
      noteName: (name) => names.add(name),
      facts(file) {
        const facts = packages.facts(file);
        read.set(file, facts);
        return facts;
      },
      resolve(specifier, from) {
        const found = packages.resolve(specifier, from);
        if (found) links.set(from, (links.get(from) ?? new Map()).set(specifier, found));
        return found;
      },
    },
  });
  for (const subject of model.classes)
    for (const type of typesOf(model, subject)) follow(model, type);
  for (const { type } of model.typeCalls()) follow(model, type);

  return [...new Set([...links.keys(), ...read.keys()])].sort().map((path) => ({
    path,
    links: links.get(path) ?? new Map(),
    facts: extractOf(read.get(path), names),
  }));
}

/** XML can make a bean of any class, with any of its members. */
function typesOf(model: Model, of: ProjectClass): Type[] {
  return model.ancestorsOf(of.type).flatMap((declaredIn) => {
    const { owner, bindings } = declaredIn;
    const { constructorParameters = [], fields, methods, annotations, facts, scope } = owner;
    const slots = [...constructorParameters, ...fields, ...methods.flatMap((m) => m.parameters)];
    const written = [...slots.map(({ type }) => type), ...facts.typeParameters.map((p) => p.bound)];
    const beans = methods.map((method) =>
      beanTypeOf({ source: { kind: "method", method, declaredIn, of } }, model),
    );
    return [
      owner.type,
      ...written.map((type) => model.types.resolve(type, scope, bindings)),
      ...beans.flatMap(({ declared, actual }) => [declared, actual]),
      ...[annotations, ...methods.map((each) => each.annotations)].flat().flatMap(typesNamedBy),
    ];
  });
}

function typesNamedBy(annotation: Annotation): Type[] {
  return allCarried([annotation]).flatMap((carried) =>
    ["value", "ignored", "parameterizedContainer"]
      .filter(() => carried.annotation.type.id.startsWith(`${PACKAGE}#ConditionalOn`))
      .flatMap((key) => itemsOf(carried.annotation, key))
      .flatMap((item) => (item.kind === "reference" ? item.type : [])),
  );
}

/** A type argument may be the product of a factory, or the element of a collection. */
function follow(model: Model, type: Type): void {
  if ("members" in type) for (const each of type.members) follow(model, each);
  if (type.kind !== "named") return;
  const product = model.implemented(type, "FactoryBean")?.args ?? [];
  for (const each of [type, ...product]) model.packages.widened(model.hierarchy.supertypesOf(each));
  for (const each of type.args) follow(model, each);
}

function extractOf(facts: FileFacts | undefined, names: ReadonlySet<string>): FileFacts {
  const asked = <T>(table: ReadonlyMap<string, T> = new Map()): Map<string, T> =>
    new Map([...table].filter(([name]) => names.has(name)));
  return {
    imports: asked(facts?.imports),
    exports: asked(facts?.exports),
    starExports: facts?.starExports ?? [],
    assignsExports: facts?.assignsExports,
    declarations: (facts?.declarations ?? [])
      .filter(({ name }) => names.has(name.slice(name.lastIndexOf(".") + 1)))
      .map((each) => withMembers(each, names)),
    typeCalls: [],
  };
}

function withMembers(declaration: Declaration, names: ReadonlySet<string>): Declaration {
  const asked = <T extends { readonly name?: string }>(all: readonly T[] = []): T[] =>
    all.filter(({ name }) => name === undefined || names.has(name));
  const fewer = <T extends { shape?: ShapeFacts; signatures?: readonly Signature[] }>(
    holder: T,
  ): T => ({
    ...holder,
    shape: holder.shape && { ...holder.shape, fields: asked(holder.shape.fields) },
    signatures: holder.signatures && asked(holder.signatures),
  });
  switch (declaration.kind) {
    case "class": {
      const { fields, methods } = declaration;
      return {
        ...fewer(declaration),
        constructorParameters: undefined,
        fields: asked(fields),
        methods: asked(methods),
      };
    }
    case "interface":
      // Of the names that it requires, it matters only whether there are any.
      return { ...fewer(declaration), memberNames: declaration.memberNames.slice(0, 1) };
    case "alias":
      // It counts as a type of its own, whatever it says. Only a function behind it is followed.
      return declaration.type.kind === "opaque" && declaration.type.form?.pattern !== "typeof @"
        ? { ...declaration, type: { ...fewer(declaration.type), text: "", form: undefined } }
        : declaration;
    default:
      return declaration;
  }
}
