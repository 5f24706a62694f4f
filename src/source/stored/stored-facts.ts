// How a file's facts are stored. Every release has to read what version 1 wrote, so a new fact gets
// a new key, with a meaning for its absence, and a key that exists keeps its meaning.
import type {
  Declaration,
  Declared,
  EnumFacts,
  FileFacts,
  ImportedName,
  MethodFacts,
  OwnCall,
  SlotFacts,
} from "../facts.js";
import { type Codec, flag, items, list, optional, optionalOf, table, text } from "./codec.js";
import { type Fields, record, variants } from "./shapes.js";
import {
  call,
  classExpression,
  expression,
  position,
  shape,
  signature,
  signatures,
  type,
  typeParameters,
  value,
} from "./stored-syntax.js";

const named = { name: ["name", text], at: ["at", position] } as const;
const decorators = ["decorators", list(expression)] as const;

const slot = record<SlotFacts>({
  ...named,
  decorators,
  type: ["type", optional(type)],
  initial: [
    "initial",
    optional(record<NonNullable<SlotFacts["initial"]>>({ likelyType: ["type", optional(type)] })),
  ],
  typeAt: ["typeAt", optional(position)],
  isOptional: ["optional", flag],
  isStatic: ["static", flag],
  isRest: ["rest", flag],
});

const method = record<MethodFacts>({
  ...named,
  decorators,
  parameters: ["parameters", list(slot)],
  returnType: ["returns", optional(type)],
  returnsNew: ["returnsNew", optional(type)],
  returnedValues: ["returnsValues", optional(list(value))],
  typeParameters: ["typeParameters", optionalOf(typeParameters, [])],
  isStatic: ["static", flag],
  isAsync: ["async", flag],
  mayReturnPromise: ["promise", flag],
  calls: ["calls", list(record<OwnCall>({ ...named, isConditional: ["conditional", flag] }))],
  lookUps: ["lookUps", list(text)],
});

const enumMember = record<EnumFacts["members"][number]>({
  name: ["name", text],
  value: ["value", optional(expression)],
});

const declared: Fields<Declared> = {
  ...named,
  namespaces: ["namespaces", list(text)],
  exported: ["exported", flag],
};
const generic = { ...declared, typeParameters: ["typeParameters", typeParameters] } as const;
const mixin = ["mixin", optional(classExpression)] as const;

const declaration = variants<Declaration>({
  class: [
    "class",
    {
      ...generic,
      isAbstract: ["abstract", flag],
      isLocal: ["local", flag],
      decorators,
      superclass: ["extends", optional(type)],
      heritage: ["extendsValue", optional(classExpression)],
      interfaces: ["implements", list(type)],
      constructorParameters: ["parameters", optional(items(slot))],
      fields: ["fields", list(slot)],
      methods: ["methods", list(method)],
      signatures,
      // These serve only warnings.
      assignedFields: "not stored",
      earlyReads: "not stored",
      getterNames: ["getters", optionalOf(list(text), [])],
    },
  ],
  interface: [
    "interface",
    {
      ...generic,
      interfaces: ["extends", list(type)],
      memberNames: ["members", list(text)],
      shape: ["shape", shape],
      signatures,
    },
  ],
  alias: ["type", { ...generic, type: ["type", type] }],
  variable: [
    "variable",
    {
      ...declared,
      value: ["value", optional(expression)],
      holds: ["holds", optional(value)],
      mixin,
    },
  ],
  enum: ["enum", { ...declared, members: ["members", list(enumMember)] }],
  shorthand: ["importAlias", { ...declared, path: ["path", items(text)] }],
  function: ["function", { ...declared, signature: ["signature", optional(signature)], mixin }],
  namespace: ["namespace", { ...declared, signature: "not stored", mixin: "not stored" }],
});

const imported = record<ImportedName>({ specifier: ["from", text], name: ["name", text] });

const exported: Codec<string | ImportedName> = {
  write: (target) => (typeof target === "string" ? target : imported.write(target)),
  read: (json, file) => (typeof json === "string" ? json : imported.read(json, file)),
};

export const storedFacts = record<FileFacts>({
  imports: ["imports", table(imported)],
  exports: ["exports", table(exported)],
  starExports: ["exportsAll", list(text)],
  typeOnlyExports: ["exportsTypes", optionalOf(list(text), [])],
  assignsExports: ["assignsExports", optionalOf(flag, false)],
  loads: ["loads", optionalOf(list(text), [])],
  awaits: ["awaits", optionalOf(flag, false)],
  hasTypeForms: ["forms", optionalOf(flag, false)],
  declarations: ["declarations", list(declaration)],
  typeCalls: ["typeCalls", list(call)],
  // A built application has been started by its main file already.
  startSteps: "not stored",
  // No index is built from a file with a fault, and a warning is for whoever can edit the file.
  fault: "not stored",
  warning: "not stored",
  constructions: "not stored",
});
