// Draws pairs of types for a bean and a point. Two files declare different things under the same
// names, so a pair often reads alike and is not, or is alike and reads differently.
import type { Files } from "../support/project.js";
import type { Random } from "../support/random.js";

const homes = ["a", "b", "pkg/a", "pkg/b"] as const;
type Home = (typeof homes)[number];

const declarations = (home: Home) => {
  const own = home.replace("/", "_");
  return `
    export interface Item { id: "${own}"; ${own}: number }
    export interface Special extends Item { special: true }
    export declare class Service { private ${own}: number; run(): "${own}" }
    export enum Kind { One = "${own}1", Two = "${own}2" }
    export interface Box<T> { take: (value: T) => T; home: "${own}" }
    export type Alias = Item;
    export type Fn<T> = (value: T) => "${own}";
    export type Swap<A, B> = Map<${home.endsWith("a") ? "A, B" : "B, A"}>;
    export declare const key: unique symbol;
    export declare const settings: { ${own}: string; id: "${own}" };
    export declare function make(): Item;
    export declare function pick<T>(value: T): Box<T>;`;
};

const names = "Item Special Service Kind Box Alias Fn Swap key settings make pick".split(" ");

/** Spells a type, given how to spell a declaration's name and a name that the type makes up. */
type Drawn = (name: (declared: string) => string, local: (name: string) => string) => string;

function draw(random: Random, depth: number): Drawn {
  if (depth === 0) {
    const leaf = random.pick<Drawn>([
      (n) => n("Item"),
      (n) => n("Special"),
      (n) => n("Service"),
      (n) => n("Alias"),
      (n) => `${n("Kind")}.One`,
      (n) => `typeof ${n("settings")}`,
      (n) => `typeof ${n("Service")}`,
      (n) => `ReturnType<typeof ${n("make")}>`,
      (n) => `${n("Item")}["id"]`,
      (n) => `(typeof ${n("settings")})["id"]`,
      (n) => `keyof ${n("Item")}`,
      (n) => `\`id-\${${n("Item")}["id"]}\``,
      (n) => `{ [${n("key")}]: string }`,
      (n, l) => `{ [${l("K")} in keyof ${n("Item")}]: [${l("K")}, ${n("Item")}] }`,
      () => "string",
    ]);
    return leaf;
  }
  const [x, y] = [draw(random, random.int(depth)), draw(random, random.int(depth))];
  const form = random.pick<(x: string, y: string, ...spell: Parameters<Drawn>) => string>([
    (x, _, n) => `${n("Box")}<${x}>`,
    (x, _, n) => `${n("Fn")}<${x}>`,
    (x, y, n) => `${n("Box")}<${n("Swap")}<${x}, ${y}>>`,
    (x, y, n) => `${n("Box")}<(${x}) | (${y})>`,
    (x, _, n, l) => `${n("Box")}<${l("readonly") === "readonly" ? "readonly " : ""}(${x})[]>`,
    (x, y, _, l) => `(${l("value")}: ${x}) => ${y}`,
    (x, _, __, l) => `new (${l("value")}?: ${x}) => object`,
    (x, _, n, l) => `<${l("T")}>(value: ${l("T")}, other: ${x}) => ${n("Box")}<${l("T")}>`,
    (x, y) => `{ first: ${x}; second(): ${y} }`,
    (x, y) => `[${x}, ...(${y})[]]`,
    (x, y, n) => `[(${x}) extends ${n("Item")} ? ${y} : "no"]`,
    (x, _, n, l) => `[${n("Box")}<${x}> extends ${n("Box")}<infer ${l("U")}> ? ${l("U")} : 0]`,
    (x, _, __, l) => `{ [${l("key")}: string]: ${x} }`,
  ]);
  return (n, l) => form(x(n, l), y(n, l), n, l);
}

/** A file sees one home under plain names, and every home by a namespace, new names and a barrel. */
function header(plain: Home) {
  const from = (home: Home) => (home.startsWith("pkg") ? home : `../${home}`);
  return [
    `import { Bean, Component, Configuration, type Qualifier } from "beanscope";`,
    `import { ${names} } from "${from(plain)}";`,
    `import * as barrel from "../barrel";`,
    `import * as whole from "pkg";`,
    ...homes.flatMap((home, at) => [
      `import * as ns${at} from "${from(home)}";`,
      `import { ${names.map((name) => `${name} as ${name}${at}`)} } from "${from(home)}";`,
    ]),
  ].join("\n");
}

function spelling(random: Random, name: string, home: Home, plain: Home) {
  const at = homes.indexOf(home);
  if (home === plain && random.chance(0.7)) return name;
  const passedOn = home.startsWith("pkg")
    ? `whole.${home.at(-1)}.${name}`
    : `barrel.${home}.${name}`;
  return random.pick([`ns${at}.${name}`, `${name}${at}`, passedOn]);
}

export interface Pair {
  readonly bean: string;
  readonly point: string;
  /** Whether both were drawn as the very same type. */
  readonly isTwin: boolean;
}

/** The bean `b7` is offered only to the point of the class `P7`. */
export function randomProject(random: Random, count: number): { files: Files; pairs: Pair[] } {
  const [beanHome, pointHome] = [random.pick(homes), random.pick(homes)];
  const pairs = Array.from({ length: count }, (): Pair => {
    const drawn = draw(random, random.int(4));
    const mode = random.pick(["twin", "twin", "same text", "one slip", "one slip", "call"]);
    const chosen: Home[] = [];
    const written = drawn((name) => {
      chosen.push(mode === "same text" ? beanHome : random.pick(homes));
      return mode === "same text" ? name : spelling(random, name, chosen.at(-1)!, beanHome);
    }, String);
    if (mode === "same text")
      return {
        bean: `(): ${written} { throw 0; }`,
        point: written,
        isTwin: beanHome === pointHome,
      };

    const slip = mode === "twin" ? -1 : random.int(chosen.length + 1);
    let place = 0;
    const point = drawn(
      (name) => {
        const isSlip = place === slip;
        const home = chosen[place++]!;
        if (isSlip && /^(Item|Special)$/.test(name) && random.chance(0.5))
          return spelling(random, name === "Item" ? "Special" : "Item", home, pointHome);
        return spelling(random, name, isSlip ? random.pick(homes) : home, pointHome);
      },
      (name) => (name === "readonly" && slip !== chosen.length ? name : `${name}2`),
    );
    if (mode !== "call")
      return { bean: `(): ${written} { throw 0; }`, point, isTwin: mode === "twin" };
    const home = random.pick(homes);
    return {
      bean: `() { return ${spelling(random, "pick", home, beanHome)}(null! as ${written}); }`,
      point: `${spelling(random, "Box", random.chance(0.8) ? home : random.pick(homes), pointHome)}<${point}>`,
      isTwin: false,
    };
  });
  const files = {
    "src/a.ts": declarations("a"),
    "src/b.ts": declarations("b"),
    "src/barrel.ts": `export * as a from "./a"; export * as b from "./b";`,
    "node_modules/pkg/package.json": `{ "name": "pkg", "types": "index.d.ts" }`,
    "node_modules/pkg/index.d.ts": `export * as a from "./a"; export * as b from "./b";`,
    "node_modules/pkg/a.d.ts": declarations("pkg/a").replace("export enum", "export declare enum"),
    "node_modules/pkg/b.d.ts": declarations("pkg/b").replace("export enum", "export declare enum"),
    "src/app/Beans.ts": `${header(beanHome)}
      @Configuration() export class Beans {
        ${pairs.map(({ bean }, at) => `@Bean() b${at}${bean}`).join("\n")}
      }`,
    "src/app/Points.ts": `${header(pointHome)}
      ${pairs.map(({ point }, at) => `@Component() export class P${at} { constructor(point?: Qualifier<${point}, "b${at}">) {} }`).join("\n")}`,
  };
  return { files, pairs };
}
