// Writes a generated application out.
import path from "node:path";
import type { Files } from "../support/project.js";
import { type Design, fieldOf, type Need, type Part } from "./generated-project.js";

export function filesOf(design: Design): Files {
  const { parts, wiring } = design;
  const apis = new Set(parts.flatMap(({ api }) => api ?? []));
  const methods = parts.filter(({ isMade }) => isMade).map(methodText);
  const bodies = new Map<string, string>([
    ["shop/app/App", entryText(design)],
    ["marks/Legacy", "export const Legacy = defineAnnotation();"],
    [`${wiring.folder}/Wiring`, classText(wiring, methods)],
    ...parts.map((part) => [`${part.folder}/${part.name}`, classText(part, [])] as const),
    ...[...apis].map(
      (api) => [`api/${api}`, `export interface ${api} {\n  work${api}(): number;\n}`] as const,
    ),
  ]);
  const compilerOptions = {
    target: "es2023",
    strict: true,
    noUnusedLocals: true,
    verbatimModuleSyntax: true,
    experimentalDecorators: design.isLegacy,
  };
  return Object.fromEntries([
    ["tsconfig.json", JSON.stringify({ compilerOptions })],
    ...[...bodies].map(([file, body]) => [
      `src/${file}.ts`,
      `${importsFor(file, body, [...bodies.keys()], design.ending)}\n${body}\n`
        .replaceAll('"', design.quote)
        .replaceAll("\n", design.lineEnd),
    ]),
  ]);
}

const standard =
  "{ type: FilterType.CUSTOM, classes: [TypeExcludeFilter, AutoConfigurationExcludeFilter] }";

function entryText({ packages, excludeFilters, hasStandardFilters, exclude, brackets }: Design) {
  const filters = [...(hasStandardFilters ? [standard] : []), ...excludeFilters];
  const options = [
    ...(packages.length > 0 ? [`basePackages: ${JSON.stringify(packages)}`] : []),
    ...(filters.length > 0 ? [`excludeFilters: [${filters.join(", ")}]`] : []),
  ];
  const hasScan = packages.length + excludeFilters.length > 0 || !hasStandardFilters;
  return [
    `@Application${exclude ? `({ exclude: [${exclude}] })` : brackets}`,
    ...(hasScan ? [`@ComponentScan({ ${options.join(", ")} })`] : []),
    "export class App {}",
  ].join("\n");
}

const slotOf = ({ name, type, qualifier }: Need, mark = "") =>
  `${name}${mark}: ${qualifier ? `Qualifier<${type}, "${qualifier}">` : type}`;

function methodText({ name, api, decorators, needs, isStatic }: Part) {
  const parameters = needs.map((need) => slotOf(need)).join(", ");
  return [
    ...decorators.map((each) => `  @${each}`),
    `  ${isStatic ? "static " : ""}${fieldOf(name)}(${parameters}): ${api ?? name} {`,
    `    return new ${name}(${needs.map((need) => need.name).join(", ")});`,
    "  }",
  ].join("\n");
}

function classText({ name, api, decorators, needs, isMade, isHidden }: Part, methods: string[]) {
  const parameters = needs.filter(({ byField }) => !byField);
  return [
    "/** A part. */",
    ...(isMade ? [] : decorators.map((each) => `@${each}`)),
    `${isHidden ? "" : "export "}class ${name}${api ? ` implements ${api}` : ""} {`,
    ...needs.filter(({ byField }) => byField).map((it) => `  @Autowired() ${slotOf(it, "!")};`),
    `  constructor(${parameters.map((need) => `readonly ${slotOf(need)}`).join(", ")}) {}`,
    `  work${api ?? name}(): number {\n    return 1; // für später\n  }`,
    ...methods,
    "}",
    ...(isHidden ? [`void ${name};`] : []),
  ].join("\n");
}

const ours =
  /(?<=@)(?!Legacy)\w+|FilterType|defineAnnotation|Qualifier|(Type|AutoConfiguration)ExcludeFilter/g;

function importsFor(file: string, body: string, all: readonly string[], ending: string) {
  const names = [...new Set(body.match(ours))].sort();
  const code = body.replace(/".*?"|\/\w+\//g, "");
  const lines = all.flatMap((other) => {
    const name = path.posix.basename(other);
    if (other === file || !new RegExp(`\\b${name}\\b`).test(code)) return [];
    const isValue = new RegExp(`(new |@|(classes|exclude): \\[?)${name}\\b`).test(code);
    const relative = path.posix.relative(path.posix.dirname(file), other).replace(/^\w/, "./$&");
    return [`import ${isValue ? "" : "type "}{ ${name} } from "${relative}${ending}";\n`];
  });
  return (
    (names.length > 0 ? `import { ${names.join(", ")} } from "beanscope";\n` : "") + lines.join("")
  );
}
