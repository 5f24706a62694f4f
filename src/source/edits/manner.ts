import { ts } from "ts-morph";

/** How a file is written, so that what is added to it looks the same. */
export interface Manner {
  readonly lineEnd: string;
  readonly quote: '"' | "'";
  readonly semicolon: ";" | "";
  /** What stands just inside the braces of an import or an object. */
  readonly padding: " " | "";
  /** Whether the import of a type says `type`. */
  readonly marksTypes: boolean;
}

export function mannerOf(
  source: ts.SourceFile,
  compilerOptions: Readonly<Record<string, unknown>>,
): Manner {
  const imports = source.statements.filter(ts.isImportDeclaration).map((each) => each.getText());
  const firstString = (node: ts.Node): ts.Node | undefined =>
    ts.isStringLiteral(node) ? node : ts.forEachChild(node, firstString);
  const { verbatimModuleSyntax, isolatedModules } = compilerOptions;
  return {
    lineEnd: /\r\n|\r|\n/.exec(source.text)?.[0] ?? "\n",
    quote: firstString(source)?.getText().startsWith("'") ? "'" : '"',
    semicolon: (imports[0]?.endsWith(";") ?? true) ? ";" : "",
    padding: imports.some((each) => /\{\S/.test(each.replace("{}", ""))) ? "" : " ",
    marksTypes:
      Boolean(verbatimModuleSyntax || isolatedModules) ||
      imports.some((each) => /\btype\s+[\w${]/.test(each)),
  };
}
