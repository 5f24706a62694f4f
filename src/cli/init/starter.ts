// The files of a new project.
import type { Existing } from "./existing.js";

type Files = Record<string, string>;

export function applicationFiles({ sourceRoot, isModule }: Existing): Files {
  return below(sourceRoot, {
    "main.ts": `import { run } from "beanscope";
import { HelloApp } from "./hello/HelloApp.js";

${isModule ? "await" : "void"} run(HelloApp);
`,
    "hello/HelloApp.ts": `import { Application } from "beanscope";

// It scans its own folder, and those below, for classes with @Service or @Component.
@Application()
export class HelloApp {}
`,
    "hello/Audience.ts": `import { Component, type Value } from "beanscope";

export interface Audience {
  readonly name: string;
}

@Component()
export class ConfiguredAudience implements Audience {
  constructor(readonly name: Value<string, "\${audience.name:world}">) {}
}
`,
    "hello/Greeter.ts": `import { type CommandLineRunner, Service } from "beanscope";
import type { Audience } from "./Audience.js";

@Service()
export class Greeter implements CommandLineRunner {
  constructor(private readonly audience: Audience) {}

  greeting(): string {
    return \`Hello, \${this.audience.name}!\`;
  }

  run(): void {
    console.log(this.greeting());
  }
}
`,
  });
}

export function testFiles({ sourceRoot }: Existing): Files {
  return below(sourceRoot, {
    "hello/Greeter.test.ts": `import { typeOf } from "beanscope";
import { createTestContext, replace } from "beanscope/testing";
import { expect, test } from "vitest";
import type { Audience } from "./Audience.js";
import { Greeter } from "./Greeter.js";
import { HelloApp } from "./HelloApp.js";

test("greets the audience", async () => {
  await using context = await createTestContext(HelloApp, {
    replacements: [replace(typeOf<Audience>(), { name: "Ada" })],
  });

  expect(context.getBean(Greeter).greeting()).toBe("Hello, Ada!");
});
`,
  });
}

export const vitestConfig = `import { tsconfigDecorators } from "beanscope/vitest";
import { defineConfig } from "vitest/config";

export default defineConfig({
  // It compiles decorators as tsconfig.json says. Vite alone leaves standard ones as they are.
  plugins: [tsconfigDecorators()],
  test: { exclude: ["**/node_modules", "dist"] },
});
`;

export function tsconfig({ sourceRoot }: Existing): string {
  const root = JSON.stringify(sourceRoot || ".");
  return `{
  "compilerOptions": {
    "target": "es2023",
    "lib": ["es2023", "esnext.disposable"],
    "module": "nodenext",
    "types": ["node"],
    "strict": true,
    "skipLibCheck": true,
    "sourceMap": true,
    "rootDir": ${root},
    "outDir": "dist"
  },
  "include": [${root}],
  "exclude": ["**/*.test.ts"${sourceRoot ? "" : ', "node_modules", "dist"'}]
}
`;
}

function below(folder: string, files: Files): Files {
  const prefix = folder && `${folder}/`;
  return Object.fromEntries(Object.entries(files).map(([name, text]) => [prefix + name, text]));
}
