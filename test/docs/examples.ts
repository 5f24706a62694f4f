// Reads the examples out of a page of the manual. docs/architecture.md describes the convention.
export interface Example {
  title: string;
  files: Record<string, string>;
  /** Those that it does not have from the example before it. */
  ownFiles: string[];
  /** The `console` blocks. */
  transcripts: string[];
  /** A project of this repository that the files are added to. */
  fixture?: string;
  flags: string[];
  notRunBecause?: string;
  explorer?: { hasWatches: boolean };
}

interface Block {
  language: string;
  text: string;
}

interface Section {
  title: string;
  blocks: Block[];
  directives: string[];
}

const fileName = /^(?:\/\/|#|<!--) ((?:[\w@.-]+\/)*[\w.-]*\.[a-z]+)(?: -->)?$/;
const typeScript = /^([cm]?tsx?|typescript)$/i;

export function examplesOf(page: string, markdown: string): Example[] {
  const examples: Example[] = [];
  for (const section of sectionsOf(page, markdown))
    if (section.directives.length > 0 || section.blocks.some(isTypeScript))
      examples.push(exampleOf(section, examples.at(-1)));
  return examples;
}

function isTypeScript({ language }: Block) {
  return typeScript.test(language);
}

function sectionsOf(page: string, markdown: string) {
  const sections: Section[] = [{ title: page, blocks: [], directives: [] }];
  const parts =
    /^(?<indent>[ >]*)(?<fence>`{3,}|~{3,}) *(?<language>\w*).*\n(?<text>[^]*?)^[ >]*\k<fence>$|^#+ (?<heading>.*)|^<!-- example: (?<directive>.*) -->$/gm;
  for (const { groups } of markdown.matchAll(parts)) {
    const { indent, language, text, heading, directive } = groups!;
    const section = sections.at(-1)!;
    if (heading) sections.push({ title: `${page}: ${heading}`, blocks: [], directives: [] });
    else if (directive) section.directives.push(directive);
    else {
      const block = { language, text: text.replace(RegExp(`^[ >]{0,${indent.length}}`, "gm"), "") };
      if (
        !isTypeScript(block) &&
        /^(import .* from |export (class|const) |@[A-Z])/m.test(block.text)
      )
        throw new Error(`${section.title}: a block of TypeScript is not marked as ts`);
      section.blocks.push(block);
    }
  }
  return sections;
}

function exampleOf({ title, blocks, directives }: Section, previous?: Example) {
  const example: Example = { title, files: {}, ownFiles: [], transcripts: [], flags: [] };
  for (const directive of directives) {
    if (directive === "continued" && previous)
      Object.assign(example, { files: { ...previous.files }, fixture: previous.fixture });
    else if (directive.startsWith("fixtures/")) example.fixture = directive;
    else if (directive.startsWith("-")) example.flags.push(...directive.split(" "));
    else if (directive.startsWith("not run, because ")) example.notRunBecause = directive;
    else if (/^in the explorer(, with no watches left)?$/.test(directive))
      example.explorer = { hasWatches: !directive.includes(",") };
    else throw new Error(`${title}: "example: ${directive}" means nothing`);
  }
  for (const block of blocks) {
    if (block.language === "console") example.transcripts.push(block.text);
    for (const [name, text] of filesOf(block, Object.keys(example.files).length)) {
      if (example.ownFiles.includes(name))
        throw new Error(`${title}: ${name} is there twice, so one is not tested`);
      example.ownFiles.push(name);
      example.files[name] = text;
    }
  }
  return example;
}

/** A file keeps the comment that names it as its first line, but for JSON and XML, which cannot. */
function filesOf(block: Block, earlier: number) {
  const files: [name: string, text: string][] = [];
  for (const line of block.text.split(/(?<=\n)/)) {
    const name = fileName.exec(line.trimEnd())?.[1];
    if (name) files.push([name, /\.(json|xml)$/.test(name) ? "" : line]);
    else if (files.length > 0) files.at(-1)![1] += line;
    else if (isTypeScript(block)) files.push([`src/app/example${earlier + 1}.ts`, `\n${line}`]);
    else break;
  }
  return files;
}
