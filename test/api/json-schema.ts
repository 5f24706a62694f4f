// Turns the types of the commands' JSON into a JSON schema.
import path from "node:path";
import ts from "typescript";
import { repository } from "../support/command.js";

type Schema = Record<string, unknown>;

/** A closed schema refuses a field that it does not know. The published one leaves room for new ones. */
export function jsonSchema({ isClosed }: { isClosed: boolean }) {
  const file = path.join(repository, "src/explain/json.ts");
  const program = ts.createProgram([file], { strict: true, lib: ["lib.es5.d.ts"], types: [] });
  const checker = program.getTypeChecker();
  const $defs: Record<string, Schema> = {};

  function schemaOf(type: ts.Type): Schema {
    if (type.flags & (ts.TypeFlags.String | ts.TypeFlags.Number | ts.TypeFlags.Boolean))
      return { type: checker.typeToString(type) };
    const members = type.isUnion() ? type.types : [type];
    if (members.every(({ flags }) => flags & ts.TypeFlags.Literal))
      return { enum: members.map((each) => JSON.parse(checker.typeToString(each))) };
    if (checker.isArrayType(type))
      return {
        type: "array",
        items: schemaOf(checker.getTypeArguments(type as ts.TypeReference)[0]),
      };
    if (type.isUnion()) return { anyOf: members.map(schemaOf) };
    if (!type.isClassOrInterface()) return objectSchema(type);
    $defs[type.symbol.name] ??= { ...described(type.symbol), ...objectSchema(type) };
    return { $ref: `#/$defs/${type.symbol.name}` };
  }

  function objectSchema(type: ts.Type): Schema {
    const fields = type.getProperties();
    const properties = fields.map((field) => [
      field.name,
      { ...described(field), ...schemaOf(checker.getTypeOfSymbol(field).getNonNullableType()) },
    ]);
    return {
      type: "object",
      required: fields
        .filter(({ flags }) => !(flags & ts.SymbolFlags.Optional))
        .map(({ name }) => name),
      properties: Object.fromEntries(properties),
      ...(isClosed && { additionalProperties: false }),
    };
  }

  function described(symbol: ts.Symbol) {
    const description = ts.displayPartsToString(symbol.getDocumentationComment(checker));
    return description ? { description } : {};
  }

  const exported = checker.getExportsOfModule(
    checker.getSymbolAtLocation(program.getSourceFile(file)!)!,
  );
  const anyOf = exported
    .filter(({ name }) => /^Report$|Json$/.test(name))
    .map((symbol) => schemaOf(checker.getDeclaredTypeOfSymbol(symbol)));
  return {
    $schema: "http://json-schema.org/draft-07/schema#",
    title: "What beanscope prints with --json",
    anyOf,
    $defs,
  };
}
