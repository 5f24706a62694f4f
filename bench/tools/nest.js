// One module, no HTTP server and only errors logged, which is the least that Nest can start.
/** @import { Part } from "../application/model.js" */
/** @import { Tool } from "./tool.js" */
import { importsOf, testOf, tokenOf } from "../application/names.js";
import { inspection } from "./inspection.js";

/** @type {Tool} */
export const nest = {
  name: "nest",
  packages: ["@nestjs/common", "@nestjs/core", "reflect-metadata"],
  needsMetadata: true,
  optionalImports: [
    "@nestjs/microservices",
    "@nestjs/platform-express",
    "@nestjs/websockets",
    "class-transformer",
    "class-validator",
  ],
  idiomOf: ({ isPrototype }) => ({
    imports: [`import { Inject, Injectable, Scope } from "@nestjs/common";`],
    decorators: [`@Injectable(${isPrototype ? "{ scope: Scope.TRANSIENT }" : ""})`],
    parameterDecorator: (need) => need.port && `@Inject(${tokenOf(need)})`,
    needsClassValues: true,
  }),
  wiring: (application) => ({
    "src/app.module.ts": [
      `import { Module } from "@nestjs/common";`,
      ...importsOf(application.included),
      ``,
      `// Providers, version ${application.saves.filter}.`,
      `@Module({`,
      `  providers: [`,
      ...application.included.map((part) => `    ${providerOf(part)},`),
      `  ],`,
      `})`,
      `export class AppModule {}`,
    ],
    "src/main.ts": [
      `import "reflect-metadata";`,
      `import { NestFactory } from "@nestjs/core";`,
      `import { AppModule } from "./app.module.js";`,
      ...importsOf([...application.lookedUp, application.prototype]),
      `import { announce, inspect } from "./probe.js";`,
      ``,
      `void NestFactory.createApplicationContext(AppModule, { logger: ["error"] }).then((app) => {`,
      `  announce();`,
      ...inspection(application, {
        singleton: (key) => `app.get(${key})`,
        prototype: `app.resolve(${application.prototype.name})`,
      }).map((line) => `  ${line}`),
      `});`,
    ],
  }),
};

/** @type {Tool} Its watcher writes CommonJS by default, which restarts sooner than ES modules do. */
export const watchedNest = {
  ...nest,
  wiring: (application) => ({
    ...nest.wiring(application),
    "package.json": [JSON.stringify({ name: "app", type: "commonjs" })],
    ".swcrc": [JSON.stringify({ jsc: { target: "es2022" } })],
  }),
};

/** @type {(part: Part) => string} */
function providerOf(part) {
  const provider = part.port ? `{ provide: ${tokenOf(part)}, useClass: ${part.name} }` : part.name;
  return part.condition ? `...(${testOf(part)} ? [${provider}] : [])` : provider;
}
