import { describe, expect, test } from "vitest";
import { started } from "../support/application.js";
import { planned, ts, withApplication } from "../support/plan.js";

const latin1 = (text: string) => Buffer.from(text, "latin1");
const utf16 = (text: string) => Buffer.from(text, "utf16le");

const project = {
  "package.json": `{\n"name": "café",\n"imports": { "#data/*": "./src/données/*.ts" }\n}\n`,
  "tsconfig.json": `{\n// Réglages\n"compilerOptions": { "paths": { "@/*": ["./src/données/*"] } }\n}\n`,
  "application.properties": "a.name : caf\\u00e9 \\\n  crème  \na.open = YES\n",
  "application.yml": "base: &base { name: café }\nb: { <<: *base, open: no }\n---\nb.open: on\n",
  "application.json": `{\n"c": { "name": "café", "open": " TRUE " }\n}\n`,
  "beans.xml": `<?xml version="1.0"?>
    <s:beans xmlns:s="http://www.springframework.org/schema/beans">
      <s:bean id="pool" class="données.Pool"><s:property name="name" value="café"/></s:bean>
    </s:beans>\n`,
  "src/données/Pool.ts": `export class Pool {\n name!: string;\n}\n`,
  "src/App.ts": ts`
    import { Pool } from "#data/Pool";
    import { Pool as Same } from "@/Pool";
    @Application @ImportResource("beans.xml")
    export class App {
      @Value("\${a.name} \${b.name} \${c.name}") names!: string;
      @Value("\${a.open},\${b.open},\${c.open}") open!: boolean[];
      @Autowired pool!: Pool;
      @Autowired same!: Same;
      @PostConstruct show() { log([this.names, ...this.open, this.same.name, "größe"]); }
    }`,
};

test.each<[string, (text: string) => string | Uint8Array]>([
  ["as they are", (text) => text],
  ["with a byte-order mark", (text) => `\ufeff${text}`],
  ["in UTF-16LE", (text) => utf16(`\ufeff${text}`)],
  ["in UTF-16BE without a mark", (text) => utf16(text).swap16()],
  ["with CRLF", (text) => text.replaceAll("\n", "\r\n")],
  ["with CR", (text) => text.replaceAll("\n", "\r")],
  ["with no last newline", (text) => text.trimEnd()],
])("files of every kind give the same application when saved %s", async (_, save) => {
  const files = Object.entries(project).map(([name, text]) => [name, save(text)]);
  const { codes, logged, bean } = await started(Object.fromEntries(files));
  expect(codes).toEqual([]);
  expect(logged).toEqual([["café crème café café", true, true, true, "café", "größe"]]);
  expect([bean("app").at.line, bean("pool").at.line]).toEqual([5, 3]);
});

describe("source in a legacy code page", () => {
  test("is read as TypeScript reads it, with a warning at the first letter that is lost", async () => {
    const { beans, messages } = await planned({
      "src/App.ts": latin1(withApplication(`// caf\xe9\n@Service export class Menu {}`)),
    });
    expect(beans).toEqual(["app", "menu"]);
    expect(messages).toMatchInlineSnapshot(`
      "warning legacy-encoding: The file is not valid UTF-8, so its letters outside ASCII are lost

        src/App.ts:3
        3 │ // caf�
          │       ^

        Save it as UTF-8."
    `);
  });

  test("is blamed for a name that does not parse", async () => {
    const { plan } = await planned({
      "src/App.ts": withApplication(""),
      "src/Menu.ts": latin1(ts`@Service export class Café {}`),
    });
    expect(plan.problems).toMatchObject([
      { code: "syntax-error", message: "The file is not valid UTF-8", at: { line: 2, column: 26 } },
    ]);
  });
});

describe("a .properties file that is not UTF-8", () => {
  const problemsWith = async (line: string) => {
    const files = {
      "src/App.ts": withApplication(""),
      "application.properties": latin1(`a=1\n${line}`),
    };
    return (await planned(files)).plan.problems;
  };

  test.each([
    ["GBK", "\xd6\xd0\xce\xc4"],
    ["GBK, of one character", "\xca\xc7"],
    ["GBK, amid ASCII", "my\xd6\xd0\xce\xc4app"],
    ["Shift JIS", "\x83\x65\x83\x58\x83\x67"],
    ["Windows-1251", "\xec\xe8\xf0"],
    ["UTF-8 and Latin-1 at once", "caf\xc3\xa9 cr\xe8me"],
  ])("is refused at a value in %s", async (_, value) => {
    expect(await problemsWith(`name=${value}`)).toMatchObject([
      {
        message: "The file is not UTF-8, and this line does not read as Latin-1 either",
        advice: "If it is in a code page such as GBK, save it as UTF-8, or write \\u escapes.",
        at: { file: "application.properties", line: 2 },
      },
    ]);
  });

  test.each(["name=Größe", "name=à çà ação", "name=jäääär, 20 °C, «oui»", "# \xd6\xd0\xce\xc4"])(
    "may have the line %s",
    async (line) => expect(await problemsWith(line)).toEqual([]),
  );
});

test.each(["a:\u00a0b\nc: d", "x:\n  a:\u00a0b"])(
  "a no-break space in YAML is named: %j",
  async (text) => {
    const { plan } = await planned({ "src/App.ts": withApplication(""), "application.yml": text });
    expect(plan.problems).toMatchObject([{ message: expect.stringContaining("no-break space") }]);
  },
);

test("an import that package.json does not provide is called by its own name", async () => {
  const { plan } = await planned({
    "src/App.ts": ts`
      import { Page } from "#web/Page";
      @Application export class App { constructor(page: Page) {} }`,
  });
  expect(plan.problems).toMatchObject([{ message: "App needs a Page, and there is no such bean" }]);
});
