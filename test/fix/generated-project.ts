// A random application that works, as a description that a test can break and then write out.
import path from "node:path";
import type { Files } from "../support/project.js";
import type { Random } from "../support/random.js";

export interface Part {
  readonly name: string;
  folder: string;
  /** Whether a bean method of `Wiring` makes it. */
  readonly isMade: boolean;
  decorators: string[];
  readonly needs: readonly { part: Part; byField: boolean }[];
  /** Whether others ask for it by its interface. */
  readonly hasInterface: boolean;
}

export interface Design {
  readonly parts: readonly Part[];
  readonly wiring: Part;
  /** The options of a `@ComponentScan`. With none, the `@Application` scans by default. */
  scan: string[];
  profile: string;
  readonly isLegacy: boolean;
  readonly quote: string;
  readonly lineEnd: string;
  readonly ending: string;
  readonly brackets: string;
}

const subjects = ["Order", "Tax", "Stock", "Mail", "Price", "Audit", "Cart", "Refund", "Ledger"];
const folders = ["shop/app", "shop/app/sales", "shop/app/sales/eu", "shop/app/store"];

export function generate(random: Random): Design {
  const brackets = random.pick(["", "()"]);
  const plain = { needs: [], hasInterface: false };
  const parts: Part[] = [];
  for (const subject of subjects.slice(0, 4 + random.int(6))) {
    const [suffix, stereotype] = random.pick([
      ["Service", "Service"],
      ["Dao", "Repository"],
      ["Desk", "Component"],
    ]);
    const isMade = parts.length > 0 && random.chance(0.2);
    const needed = parts.filter((_, index) => index === parts.length - 1 || random.chance(0.25));
    // The second part needs the first under every profile, so that a switch is sure to show.
    const isGuarded = parts.length === 0 || (parts.length > 1 && random.chance(0.25));
    parts.push({
      ...plain,
      name: subject + suffix,
      folder: random.pick(folders),
      isMade,
      decorators: isMade ? [] : [stereotype + brackets, ...(isGuarded ? ['Profile("dev")'] : [])],
      needs: needed.map((part) => ({ part, byField: !isMade && random.chance(0.3) })),
      hasInterface: random.chance(0.4),
    });
  }
  const decorators = [`Configuration${brackets}`];
  return {
    parts,
    wiring: { ...plain, name: "Wiring", folder: random.pick(folders), isMade: false, decorators },
    scan: random.chance(0.3) ? ['basePackages: "shop.app"'] : [],
    profile: "dev",
    isLegacy: random.chance(0.5),
    quote: random.pick(['"', "'"]),
    lineEnd: random.pick(["\n", "\n", "\r\n"]),
    ending: random.pick([".js", ""]),
    brackets,
  };
}

export function filesOf(design: Design): Files {
  const { parts, wiring, scan, brackets } = design;
  const scans = scan.length > 0 ? `@ComponentScan({ ${scan.join(", ")} })\n` : "";
  const entry = scans ? `@Configuration${brackets}\n${scans}` : `@Application${brackets}\n`;
  const beanMethods = parts
    .filter(({ isMade }) => isMade)
    .map((part) => {
      const args = part.needs.map((need) => fieldOf(need.part));
      const parameters = part.needs.map((need) => `${fieldOf(need.part)}: ${typeOf(need.part)}`);
      const head = `${fieldOf(part)}(${parameters.join(", ")}): ${typeOf(part)}`;
      return `  @Bean${brackets}\n  ${head} {\n    return new ${part.name}(${args.join(", ")});\n  }`;
    });
  const bodies = new Map([
    ["shop/app/App", `${entry}export class App {}`],
    ["marks/Legacy", "export const Legacy = defineAnnotation();"],
    [`${wiring.folder}/Wiring`, classText(wiring, beanMethods)],
    ...parts.map(
      (part) => [`${part.folder}/${part.name}`, classText(part, membersOf(part))] as const,
    ),
    ...parts
      .filter(({ hasInterface }) => hasInterface)
      .map(
        (part) =>
          [
            `api/${typeOf(part)}`,
            `export interface ${typeOf(part)} {\n  ${workOf(part)}: number;\n}`,
          ] as const,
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

const typeOf = ({ name, hasInterface }: Part) => (hasInterface ? `${name}Api` : name);
const fieldOf = ({ name }: Part) => name.charAt(0).toLowerCase() + name.slice(1);
const workOf = ({ name }: Part) => `work${name}()`;

function membersOf(part: Part) {
  const slots = (byField: boolean, write: (name: string, type: string) => string) =>
    part.needs
      .filter((need) => need.byField === byField)
      .map((need) => write(fieldOf(need.part), typeOf(need.part)));
  return [
    ...slots(true, (name, type) => `  @Autowired() ${name}!: ${type};`),
    `  constructor(${slots(false, (name, type) => `readonly ${name}: ${type}`).join(", ")}) {}`,
    `  ${workOf(part)}: number {\n    return 1; // für später\n  }`,
  ];
}

function classText(part: Part, members: readonly string[]) {
  const { name, decorators, hasInterface } = part;
  const head = `class ${name}${hasInterface ? ` implements ${typeOf(part)}` : ""}`;
  const lines = decorators.map((each) => `@${each}\n`).join("");
  return `/** A part. */\n${lines}export ${head} {\n${members.join("\n")}\n}`;
}

const ours =
  /(?<=@)(Application|Autowired|Bean|Component|ComponentScan|Configuration|Profile|Repository|Service)\b|FilterType|defineAnnotation/g;

function importsFor(file: string, body: string, all: readonly string[], ending: string) {
  const names = [...new Set(body.match(ours))].sort();
  const code = body.replace(/".*?"|\/\w+\//g, "");
  const lines = all.flatMap((other) => {
    const name = path.posix.basename(other);
    if (other === file || !new RegExp(`\\b${name}\\b`).test(code)) return [];
    const isValue = new RegExp(`(new |@|classes: \\[?)${name}\\b`).test(code);
    const relative = path.posix.relative(path.posix.dirname(file), other).replace(/^\w/, "./$&");
    return [`import ${isValue ? "" : "type "}{ ${name} } from "${relative}${ending}";\n`];
  });
  return (
    (names.length > 0 ? `import { ${names.join(", ")} } from "beanscope";\n` : "") + lines.join("")
  );
}
