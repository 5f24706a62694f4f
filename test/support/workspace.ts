import { ts } from "./plan.js";
import type { Files } from "./project.js";

export const json = (value: object) => `${JSON.stringify(value, null, 2)}\n`;

export const dependingOn = (...names: string[]) => ({
  dependencies: Object.fromEntries(names.map((name) => [name, "*"])),
});

/** The entry of `@mall/web`, with its `@Application` on line 2. */
export const webApp = (options = "") => ({
  "apps/web/src/web/WebApp.ts": ts`@Application(${options}) export class WebApp {}`,
});

/** An npm workspace. `@mall/web` depends on `@mall/common`, and nothing on `@mall/reports`. */
export function workspace(changes: Files = {}): Files {
  return {
    "package.json": json({ name: "mall", workspaces: ["apps/*", "libs/*"] }),
    "apps/web/package.json": json({ name: "@mall/web", ...dependingOn("@mall/common") }),
    ...webApp('{ scanBasePackages: ["web", "mall"] }'),
    "apps/web/src/web/Cart.ts": ts`
      import { Prices } from "@mall/common";
      @Service() export class Cart { constructor(readonly prices: Prices) {} }`,
    "libs/common/package.json": json({ name: "@mall/common", main: "dist/index.js" }),
    "libs/common/src/index.ts": 'export * from "./pricing/Prices.js";',
    "libs/common/src/pricing/Prices.ts": ts`@Service() export class Prices { tea = 3; }`,
    "libs/reports/package.json": json({ name: "@mall/reports" }),
    "libs/reports/src/Sales.ts": ts`@Service() export class Sales {}`,
    ...changes,
  };
}
