import { describe, expect, it } from "vitest";
import { inversify, nest, surveyed, tsyringe, typedi } from "./support.js";

describe("which classes are beans", () => {
  it("takes the stereotypes of each of the four frameworks", async () => {
    const { plan, beans } = await surveyed({
      "src/a.ts": nest`
        @Injectable() export class A {}
        @Controller("x") export class B {}
        @Module({}) export class C {}`,
      "src/b.ts": inversify`@injectable() export class D {}`,
      "src/c.ts": tsyringe`@singleton() export class E {}`,
      "src/d.ts": typedi`@Service() export default class F {}`,
    });
    expect(beans).toEqual(["a", "b", "c", "d", "e", "f"]);
    expect(plan.survey).toEqual({ frameworks: ["NestJS", "InversifyJS", "tsyringe", "TypeDI"] });
  });

  it("gives every class a verdict", async () => {
    const { verdicts } = await surveyed({
      "src/a.ts": nest`
        @Injectable() export abstract class Base {}
        @Injectable() class Hidden {}
        @Injectable() class Late {}
        export { Late as Renamed };
        export class Plain extends Base {}`,
    });
    expect(verdicts).toEqual({
      Base: "abstract",
      Hidden: "not-exported",
      Late: "registered",
      Plain: "no-filter-matched",
    });
  });

  it("goes by where a decorator comes from, and not by its spelling", async () => {
    const { beans, why } = await surveyed({
      "src/a.ts": `import { Injectable as Provider } from "@nestjs/common";
import * as di from "inversify";
import { Injectable } from "@angular/core";
import { Service, Configuration } from "./own";
@Provider() export class Renamed {}
@di.injectable() export class Qualified {}
@Injectable() @Service() @Configuration export class Other {}`,
      "src/own.ts": `export const Service = () => (target: unknown) => {};
        export function Configuration(target: unknown) {}`,
    });
    expect(beans).toEqual(["renamed", "qualified"]);
    expect(why("Other")).toMatchInlineSnapshot(`
      "Other
        Not a bean: no stereotype

        ✘ it has no stereotype of NestJS, InversifyJS, tsyringe or TypeDI  src/a.ts:7
            @Injectable from @angular/core is not one                      src/a.ts:7
            @Service applies none, as far as the source shows              src/a.ts:7
            @Configuration applies none, as far as the source shows        src/a.ts:7

        src/a.ts:7
        7 │ @Injectable() @Service() @Configuration export class Other {}
          │                                                      ^^^^^

        This is a survey of the source, not the resolution of NestJS and InversifyJS. Nothing was run."
    `);
  });

  it.each([
    ["a constant", "export const UseCase = Injectable;", "@UseCase()"],
    ["a constant that has called it", "export const UseCase = Injectable();", "@UseCase"],
    ["an arrow", "export const UseCase = () => Injectable();", "@UseCase()"],
    [
      "overloads",
      "export function UseCase(): any; export function UseCase(a?: 1) { return Injectable(); }",
      "@UseCase()",
    ],
    [
      "applyDecorators",
      `export function UseCase() { return applyDecorators(SetMetadata("a", 1), Injectable()); }`,
      "@UseCase()",
    ],
    [
      "a spread list",
      "export function UseCase() { const all = [Injectable()]; return applyDecorators(...all); }",
      "@UseCase()",
    ],
    [
      "a decorator that applies it",
      "export function UseCase() { return (target: any) => { Injectable()(target); }; }",
      "@UseCase()",
    ],
    ["a bare one", "export function UseCase(target: any) { Injectable()(target); }", "@UseCase"],
    [
      "a local constant",
      "export function UseCase() { const mark = Injectable(); return (t: any) => mark(t); }",
      "@UseCase()",
    ],
    [
      "a loop over a list",
      "export const UseCase = () => (t: any) => [Injectable()].forEach((each) => each(t));",
      "@UseCase()",
    ],
    [
      "another wrapper",
      "const inner = () => Injectable(); export const UseCase = () => applyDecorators(inner());",
      "@UseCase()",
    ],
    ["an object", "export const UseCase = { of: () => Injectable() };", "@UseCase.of()"],
  ])("sees through %s", async (_, wrapper, use) => {
    const { beans } = await surveyed({
      "src/di/wrapper.ts": nest`${wrapper}`,
      "src/di/index.ts": `export * from "./wrapper";`,
      "src/a.ts": `import { UseCase } from "./di";\n${use} export class A {}`,
    });
    expect(beans).toEqual(["a"]);
  });

  it("passes a wrapper's arguments on, and names the wrapper", async () => {
    const { wiring, why } = await surveyed({
      "src/di.ts": typedi`
        export const Named = (id: string) => Service(id);
        export const Use = (id = "mail") => Inject(id);`,
      "src/a.ts": `import { Named, Use } from "./di";
@Named("mail") export class Mail {}
@Named("sms") export class Sms {}
@Named("alerts") export class Alerts { @Use() first: unknown; @Use("sms") second: unknown; }`,
    });
    expect(wiring("alerts")).toEqual({ first: "mail", second: "sms" });
    expect(why("Alerts")).toMatchInlineSnapshot(`
      "Alerts
        A bean: alerts

        ✔ it carries @Service from typedi, through @Named  src/a.ts:4
        ✔ the survey lists it as alerts                    src/a.ts:4

        src/a.ts:4
        4 │ @Named("alerts") export class Alerts { @Use() first: unknown; @Use("sms") second: unknown; }
          │                               ^^^^^^

        alerts needs
        ✔ first: "mail" ← mail                  src/a.ts:4
            "mail" is registered at src/a.ts:2
        ✔ second: "sms" ← sms                   src/a.ts:4
            "sms" is registered at src/a.ts:3

        This is a survey of the source, not the resolution of TypeDI. Nothing was run."
    `);
  });

  it("is not misled by a local name, and ends on what refers to itself", async () => {
    const { beans, wiring } = await surveyed({
      "src/a.ts": nest`
        const Shadow = (Injectable: any) => Injectable();
        function Loop(): any { Loop(); return Loop(); }
        const x: any = y, y: any = x, list: any = [...list], o: any = { ...o }, f: any = f();
        @Shadow(() => {}) @Loop() @x @f export class No {}
        @Module({ providers: list, ...o }) export class Yes { @Inject(x) a: any; @Inject(o.k) b: any; }`,
    });
    expect(beans).toEqual(["yes"]);
    expect(wiring("yes")).toEqual({ a: "unknown", b: "unknown" });
  });

  it("follows a barrel of several packages", async () => {
    const { beans, wiring } = await surveyed({
      "src/lib.ts": `export * from "class-validator"; export * from "@nestjs/common"; export * from "rxjs";`,
      "src/a.ts": `import { Injectable, Inject, forwardRef } from "./lib";
        @Injectable() export class A { @Inject(forwardRef(() => B)) b: unknown; }
        @Injectable() export class B {}`,
    });
    expect(beans).toEqual(["a", "b"]);
    expect(wiring("a")).toEqual({ b: "b" });
  });

  it("follows a workspace package that re-exports the framework, unbuilt and not installed", async () => {
    const { beans, wiring } = await surveyed({
      "package.json": `{ "workspaces": ["packages/*"] }`,
      "packages/core/package.json": `{ "name": "@ide/core", "main": "lib/index.js" }`,
      "packages/core/shared/di/index.d.ts": `export * from "inversify";`,
      "packages/core/shared/di/index.js": `module.exports = require("inversify");`,
      "packages/core/src/node/files.ts": inversify`@injectable() export class Files {}`,
      "packages/editor/package.json": `{ "name": "@ide/editor" }`,
      "packages/editor/src/editor.ts": `import { inject, injectable } from "@ide/core/shared/di";
        import { Files } from "@ide/core/lib/node/files";
        @injectable() export class Editor { @inject(Files) files: Files; }`,
    });
    expect(beans).toEqual(["files", "editor"]);
    expect(wiring("editor")).toEqual({ files: "files" });
  });

  it("takes a class with no stereotype that asks for injection or is registered", async () => {
    const { beans } = await surveyed({
      "src/a.ts": nest`
        export class Asks { constructor(@Inject("x") x: string) {} }
        export class Listed {}
        export class Used {}
        export class Plain {}
        @Module({ providers: [Listed, { provide: "u", useClass: Used }], exports: [Plain] })
        export class App {}`,
    });
    expect(beans).toEqual(["asks", "listed", "used", "app"]);
  });

  it("leaves Angular's providers to Angular", async () => {
    const { beans } = await surveyed({
      "src/api.ts": nest`@Injectable() export class Api {}`,
      "src/client.ts": `import { Component } from "@angular/core";
        export class Adapter {}
        @Component({ providers: [{ provide: "a", useClass: Adapter }] }) export class Page {}`,
    });
    expect(beans).toEqual(["api"]);
  });

  it("tells classes of one name apart, with no problem", async () => {
    const service = nest`@Injectable() export class Users {}`;
    const { beans, wiring, codes } = await surveyed({
      "src/a/users.ts": service,
      "src/b/one.ts": service,
      "src/b/two.ts": service,
      "src/c.ts": nest`
        import { Users } from "./b/two";
        @Injectable() export class C { constructor(users: Users) {} }`,
    });
    expect(beans).toEqual(["a.Users", "src/b/one.ts#Users", "src/b/two.ts#Users", "c"]);
    expect(wiring("c")).toEqual({ users: "src/b/two.ts#Users" });
    expect(codes).toEqual([]);
  });
});
