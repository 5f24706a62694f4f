// What one file says, from its syntax alone. Plain data, in which no name has been linked yet.
import type { Fault } from "./fault.js";
import type { Position } from "./position.js";
import type {
  ShapeFacts,
  Signature,
  TypeParameter,
  TypeSyntax,
  ValueSyntax,
} from "./type-facts.js";

export type { ShapeFacts, TypeParameter, TypeSyntax };

export interface FileFacts {
  /** By local name. */
  readonly imports: ReadonlyMap<string, ImportedName>;
  /** By exported name: the dotted name of something in this file, or a name from another. */
  readonly exports: ReadonlyMap<string, string | ImportedName>;
  /** The specifiers of `export * from`. */
  readonly starExports: readonly string[];
  /** The exported names that are gone at run time, as after `export type { A }`. */
  readonly typeOnlyExports?: readonly string[];
  /** It has `export =`. The value is then `default`, or each name of an object literal an export. */
  readonly assignsExports?: boolean;
  /** The specifiers that are sure to be evaluated with it, since more than types come from them. */
  readonly loads?: readonly string[];
  /** It has a top-level `await`. */
  readonly awaits?: boolean;
  /** Absent in an index of the first release, which says less about types. */
  readonly hasTypeForms?: boolean;
  readonly declarations: readonly Declaration[];
  /** Calls shaped like `typeOf<T>()`, wherever they stand. */
  readonly typeCalls: readonly CallExpression[];
  readonly constructions?: readonly Construction[];
  /** What it does that bears on how the application starts, in source order. */
  readonly startSteps?: readonly StartStep[];
  readonly fault?: Fault;
  /** What may have been misread, though the file parses. */
  readonly warning?: Fault;
}

/** A `new X(…)`. */
export interface Construction {
  readonly path: readonly string[];
  readonly at: Position;
  /** False where syntax shows that no function gives the object as its result. */
  readonly mayBeReturned: boolean;
  /** The members that its file assigns on any object but `this`. */
  readonly assigned: readonly string[];
}

export type StartStep = { readonly at: Position } & (
  | {
      readonly kind: "run";
      /** A name, where it was taken out of an `import()`. */
      readonly source?: Expression | ImportedName;
      readonly options?: Expression;
    }
  /** dotenv's `config(options)`, or `process.loadEnvFile(path)`. */
  | {
      readonly kind: "dotenv" | "loadEnvFile";
      readonly argument?: Expression;
      readonly isConditional: boolean;
    }
  /** It writes to `process.env`. With no name, any variable may be meant. */
  | { readonly kind: "variable"; readonly name?: string }
  /** An `import()` or a `require` of a literal. */
  | { readonly kind: "import"; readonly specifier: string; readonly isConditional?: boolean }
);

/** Starts a path in a start step that is relative to the project's folder, as `__dirname` gives. */
export const IN_PROJECT = "\0project/";

export interface ImportedName {
  readonly specifier: string;
  /** `default`, a name, or `*` for the whole module. */
  readonly name: string;
}

export type Declaration =
  | ClassFacts
  | InterfaceFacts
  | AliasFacts
  | VariableFacts
  | EnumFacts
  | ShorthandFacts
  | OtherFacts;

export interface Declared {
  readonly name: string;
  /** The namespaces around it, outermost first. */
  readonly namespaces: readonly string[];
  /** Whether it has an `export` modifier. */
  readonly exported: boolean;
  readonly at: Position;
}

export interface ClassFacts extends Declared {
  readonly kind: "class";
  readonly isAbstract: boolean;
  /** Declared inside a function or an expression, where no import can reach it. */
  readonly isLocal: boolean;
  readonly decorators: readonly Expression[];
  readonly typeParameters: readonly TypeParameter[];
  /** For `extends Loud(Base)`, a guess from this file alone: `Base`. */
  readonly superclass?: TypeSyntax;
  /** What it extends, where that is a call, or something local to the function around it. */
  readonly heritage?: ClassSyntax;
  readonly interfaces: readonly TypeSyntax[];
  /** Absent where the class declares no constructor. */
  readonly constructorParameters?: readonly SlotFacts[];
  readonly fields: readonly SlotFacts[];
  /** The `this.name` that it assigns. Read only where a field of it may be injected. */
  readonly assignedFields?: readonly string[];
  /** The `this.name` that its constructor and its fields' initial values read, likewise. */
  readonly earlyReads?: readonly { readonly name: string; readonly at: Position }[];
  readonly getterNames?: readonly string[];
  readonly methods: readonly MethodFacts[];
  /** Of the methods that have no body, such as overloads. */
  readonly signatures?: readonly Signature[];
}

/** A field, a set accessor or a parameter. */
export interface SlotFacts {
  readonly name: string;
  readonly at: Position;
  readonly decorators: readonly Expression[];
  readonly type?: TypeSyntax;
  readonly typeAt?: Position;
  /** Present if it has an initial value. Where it declares no type, that value may suggest one. */
  readonly initial?: { readonly likelyType?: TypeSyntax };
  readonly isOptional: boolean;
  readonly isStatic: boolean;
  readonly isRest: boolean;
}

export interface MethodFacts {
  readonly name: string;
  readonly at: Position;
  readonly decorators: readonly Expression[];
  readonly parameters: readonly SlotFacts[];
  readonly returnType?: TypeSyntax;
  /** The `X`, if every `return` gives a plain `new X(...)`, or a `const` that holds one. */
  readonly returnsNew?: TypeSyntax;
  /** What a method that may make a bean returns, where neither of those two says it. */
  readonly returnedValues?: readonly ValueSyntax[];
  readonly typeParameters?: readonly TypeParameter[];
  readonly isStatic: boolean;
  readonly isAsync: boolean;
  /** Also where it declares no type and returns what syntax cannot tell. */
  readonly mayReturnPromise: boolean;
  /** The `this.name()` calls of a decorated method, outside nested functions, as they evaluate. */
  readonly calls: readonly OwnCall[];
  /** The names in the `getBean("name")` calls that a listener or a runner is sure to make. */
  readonly lookUps: readonly string[];
}

export interface OwnCall {
  readonly name: string;
  readonly at: Position;
  /** Whether it stands in a branch, so that it may not happen. */
  readonly isConditional: boolean;
}

export interface InterfaceFacts extends Declared {
  readonly kind: "interface";
  readonly typeParameters: readonly TypeParameter[];
  readonly interfaces: readonly TypeSyntax[];
  /** Those that it requires. */
  readonly memberNames: readonly string[];
  readonly shape: ShapeFacts;
  readonly signatures?: readonly Signature[];
}

export interface AliasFacts extends Declared {
  readonly kind: "alias";
  readonly typeParameters: readonly TypeParameter[];
  readonly type: TypeSyntax;
}

export interface VariableFacts extends Declared {
  readonly kind: "variable";
  /** Absent for a `let` or `var`. */
  readonly value?: Expression;
  /** What its type follows from. */
  readonly holds?: ValueSyntax;
  /** What it returns, if it is a function that may be a mixin. */
  readonly mixin?: ClassSyntax;
}

/** `import Name = a.b.Name`. */
export interface ShorthandFacts extends Declared {
  readonly kind: "shorthand";
  readonly path: readonly string[];
}

export interface EnumFacts extends Declared {
  readonly kind: "enum";
  readonly members: readonly { readonly name: string; readonly value?: Expression }[];
}

export interface OtherFacts extends Declared {
  readonly kind: "function" | "namespace";
  /** Absent where it declares no return type, and for the body behind overloads. */
  readonly signature?: Signature;
  /** What the function returns, if it may be a mixin. */
  readonly mixin?: ClassSyntax;
}

/** An expression that gives a class. */
export type ClassSyntax =
  | Exclude<Expression, CallExpression>
  /** A parameter of the function around it. */
  | { readonly kind: "parameter"; readonly index: number; readonly at: Position }
  /** The local class that is declared at this position. */
  | { readonly kind: "class"; readonly at: Position }
  | {
      readonly kind: "call";
      /** Empty if it is more than a name. */
      readonly callee: readonly string[];
      readonly args: readonly ClassSyntax[];
      readonly at: Position;
    };

export type Literal = string | number | boolean | null | undefined;

export type Expression = { readonly at: Position } & (
  | { readonly kind: "literal"; readonly value: Literal }
  | { readonly kind: "regex"; readonly source: string; readonly flags: string }
  | { readonly kind: "name"; readonly path: readonly string[] }
  | { readonly kind: "member"; readonly of: Expression; readonly key: Expression }
  | { readonly kind: "array"; readonly items: readonly Expression[] }
  | { readonly kind: "object"; readonly entries: readonly ObjectEntry[] }
  | { readonly kind: "spread"; readonly of: Expression }
  | { readonly kind: "template"; readonly parts: readonly Expression[] }
  | {
      readonly kind: "arithmetic";
      readonly operator: "+" | "-" | "*" | "/";
      readonly left: Expression;
      readonly right: Expression;
    }
  | CallExpression
  | { readonly kind: "other"; readonly what: string }
);

export interface CallExpression {
  readonly kind: "call";
  readonly at: Position;
  readonly callee: readonly string[];
  readonly args: readonly Expression[];
  readonly typeArgs: readonly TypeSyntax[];
}

export interface ObjectEntry {
  /** Absent for a spread. */
  readonly key?: Expression;
  readonly value: Expression;
}
