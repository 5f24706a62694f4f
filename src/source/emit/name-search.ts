// Follows names through imports, barrels, namespaces and aliases, and keeps the statements it passes.
import { ts } from "ts-morph";
import { decodeText } from "../decode.js";
import { isDeclarationFile } from "../files.js";
import { readBounded } from "../read-file.js";
import { dottedName, hasModifier } from "../syntax/nodes.js";
import { excerptOf } from "./excerpt-text.js";
import { type Step, stepsFor, usesIn } from "./name-steps.js";

/** The file that declares what a specifier names, and the paths that were tried in vain. */
export type FindDeclarations = (
  specifier: string,
  from: string,
) => { readonly file?: string; readonly tried?: readonly string[] };

/** How much of a declaration is needed: that it is there, what type it is, or its members too. */
export type Depth = "name" | "type" | "members";

type Scope = ts.SourceFile | ts.ModuleBlock;

/** A syntax tree is large, so it is kept only until the garbage collector comes. */
const trees = new Map<string, WeakRef<ts.SourceFile>>();

export function parsed(file: string, text: string): ts.SourceFile {
  const known = trees.get(file)?.deref();
  if (known?.text === text) return known;
  const languageVersion = ts.ScriptTarget.Latest;
  const options = { languageVersion, jsDocParsingMode: ts.JSDocParsingMode.ParseNone };
  const source = ts.createSourceFile(file, text, options, true);
  trees.set(file, new WeakRef(source));
  return source;
}

export class NameSearch {
  /** The text of each file that the answers depend on. */
  readonly reads = new Map<string, string>();
  /** Whether a value has led to a `const enum` for which no JavaScript is emitted. */
  hasFoundDeclaredEnum = false;
  private readonly kept = new Set<ts.Statement>();
  private readonly linked = new Map<string, [string, string, string]>();
  private readonly answers = new Map<Scope, Map<string, boolean>>();
  private readonly contents = new Map<string, string>();
  /** The files behind an `export *` that did not have the name. */
  private passedOver: string[] = [];

  constructor(
    private readonly start: ts.SourceFile,
    private readonly find: FindDeclarations,
  ) {}

  followValue(path: readonly string[]): void {
    this.follow(this.start, path, "name");
  }

  followType(type: ts.TypeNode): void {
    this.followUses(type, scopeAround(type), "type");
  }

  texts(): [string, string][] {
    const sources = new Set([...this.kept].map((each) => each.getSourceFile()));
    sources.delete(this.start);
    return [...sources].map((source) => [source.fileName, excerptOf(source, this.kept)]);
  }

  links(): [string, string, string][] {
    return [...this.linked.values()];
  }

  private followUses(node: ts.Node, scope: Scope, depth: Depth): void {
    for (const { path, from, needsMembers } of usesIn(node)) {
      const wanted = needsMembers ? "members" : depth;
      if (from === undefined) this.follow(scope, path, wanted);
      else this.enter(scope, { from, path }, wanted);
    }
  }

  /** Looks from a scope outwards. A name that is not found may yet be added to any barrel's file. */
  private follow(scope: Scope, path: readonly string[], depth: Depth): boolean {
    const outer = this.passedOver;
    this.passedOver = [];
    let isFound = this.lookIn(scope, path, depth, "local");
    for (let at = scope; !isFound && !ts.isSourceFile(at);)
      isFound = this.lookIn((at = scopeAround(at)), path, depth, "local");
    if (!isFound) for (const file of this.passedOver) this.reads.set(file, this.textOf(file));
    this.passedOver = outer;
    return isFound;
  }

  private lookIn(
    scope: Scope,
    path: readonly string[],
    depth: Depth,
    as: "local" | "exported",
  ): boolean {
    const answers = this.answers.get(scope) ?? new Map<string, boolean>();
    this.answers.set(scope, answers);
    const question = [as, depth, ...path].join(" ");
    const known = answers.get(question);
    // `import A = A.B` would make the path grow for ever.
    if (known !== undefined || path.length > 16) return known ?? false;
    answers.set(question, false);
    let isFound = false;
    for (const step of stepsFor(scope.statements, path, as)) {
      if (step.kind === "star" && isFound) break;
      if (!this.take(step, scope, depth)) continue;
      this.kept.add(step.statement);
      isFound = true;
    }
    answers.set(question, isFound);
    return isFound;
  }

  private take(step: Step, scope: Scope, depth: Depth): boolean {
    switch (step.kind) {
      case "import":
      case "star":
        return this.enter(scope, step, depth, step.kind === "star");
      case "alias":
        return this.follow(scope, step.path, depth);
      case "namespace":
        return step.path.length === 0 || this.lookIn(step.body, step.path, depth, "exported");
      case "declaration":
        this.reach(step.statement, step.node, scope, depth);
        return true;
    }
  }

  private enter(
    scope: Scope,
    { from: specifier, path }: { from: string; path: readonly string[] },
    depth: Depth,
    isStar = false,
  ): boolean {
    const from = scope.getSourceFile().fileName;
    const { file, tried = [] } = this.find(specifier, from);
    for (const each of tried) this.reads.set(each, "");
    if (file === undefined) return false;
    const text = this.textOf(file);
    const mayHaveIt =
      !isStar || text.includes(path[0] ?? "") || /\bexport\s+(type\s+)?\*/.test(text);
    const source = file === this.start.fileName ? this.start : mayHaveIt && parsed(file, text);
    const isFound = source && this.lookIn(source, path, depth, "exported");
    if (isFound) this.linked.set(`${from}\0${specifier}`, [from, specifier, file]);
    if (!isFound && isStar) this.passedOver.push(file);
    else if (source !== this.start) this.reads.set(file, text);
    return isFound;
  }

  /** Follows as much of a declaration as decides what kind of value or type it is. */
  private reach(statement: ts.Statement, node: ts.Node, scope: Scope, depth: Depth): void {
    if (ts.isEnumDeclaration(node)) {
      const isConst = hasModifier(node, ts.SyntaxKind.ConstKeyword);
      this.hasFoundDeclaredEnum ||= depth === "name" && isConst && isAmbient(statement);
      for (const { initializer } of node.members)
        if (initializer) this.followUses(initializer, scope, depth);
    } else if (ts.isClassLike(node) || ts.isInterfaceDeclaration(node)) {
      // An interface is a function if one that it extends can be called.
      if (depth === "name" || (depth === "type" && ts.isClassLike(node))) return;
      for (const { expression } of node.heritageClauses?.flatMap(({ types }) => types) ?? [])
        this.follow(scope, dottedName(expression) ?? [], depth);
      for (const member of depth === "members" ? node.members : []) {
        const isField = ts.isPropertyDeclaration(member) || ts.isPropertySignature(member);
        if (isField && member.type) this.followUses(member.type, scope, "type");
      }
    } else if (depth !== "name") this.followUses(node, scope, depth);
  }

  private textOf(file: string): string {
    let text = this.contents.get(file);
    if (text === undefined) this.contents.set(file, (text = textOrNothing(file)));
    return text;
  }
}

/** If the file is needed at run time, loading it reports the fault. */
export function textOrNothing(file: string): string {
  try {
    return decodeText(readBounded(file));
  } catch {
    return "";
  }
}

function scopeAround(node: ts.Node): Scope {
  const { parent } = node;
  return ts.isSourceFile(parent) || ts.isModuleBlock(parent) ? parent : scopeAround(parent);
}

function isAmbient(node: ts.Node): boolean {
  if (ts.isSourceFile(node)) return isDeclarationFile(node.fileName);
  return hasModifier(node, ts.SyntaxKind.DeclareKeyword) || isAmbient(node.parent);
}
