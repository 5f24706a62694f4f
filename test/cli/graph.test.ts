import { parseXml } from "@rgrove/parse-xml";
import { expect, test } from "vitest";
import type { Graph } from "../../src/explain/graph/graph.js";
import { layOut } from "../../src/explain/graph/layout.js";
import { svg } from "../../src/explain/graph/svg.js";
import { beanscope } from "../support/command.js";
import { withApplication } from "../support/plan.js";
import { tempProject } from "../support/project.js";
import { seeded } from "../support/random.js";

const graph = (body: string, ...args: string[]) =>
  beanscope(tempProject({ "src/App.ts": withApplication(body) }), "graph", ...args);

const everyEdge = `
  export interface Tax {}
  export class Clock {}
  @Component @Scope("prototype") export class Cart {}
  @Component @Lazy export class Report {}
  @Configuration export class Time { @Bean clock(): Clock { return new Clock(); } }
  @Component @DependsOn("clock") export class Till {
    constructor(carts: Provider<Cart>, report: Report, tax: Tax, key: Value<string, "hunter2">) {}
  }`;

test("Mermaid is the default, and tells each kind of edge in words", async () => {
  expect(await graph(everyEdge)).toMatchInlineSnapshot(`
    {
      "status": 0,
      "stderr": "The plan has 1 error: see beanscope check.
    ",
      "stdout": "flowchart LR
      n0["app<br>App"]
      n1["cart<br>Cart (prototype)"]
      n2["report<br>Report (lazy)"]
      n3["time<br>Time"]
      n4["till<br>Till"]
      n5["clock<br>Clock"]
      u0{{"Tax<br>unresolved"}}
      n4 -.-o|"depends on"| n5
      n4 -.->|"carts (provider, prototype)"| n1
      n4 -->|"report (lazy)"| n2
      n4 --x|"tax (unresolved)"| u0
      n5 -.-o|"made by"| n3
    ",
    }
  `);
});

test("DOT", async () => {
  expect((await graph(everyEdge, "--format=dot")).stdout).toMatchInlineSnapshot(`
    "digraph beans {
      rankdir=LR;
      node [shape=box, style=rounded, fontname=Helvetica, fontsize=12];
      edge [fontname=Helvetica, fontsize=10];
      n0 [label="app\\nApp"];
      n1 [label="cart\\nCart (prototype)"];
      n2 [label="report\\nReport (lazy)"];
      n3 [label="time\\nTime"];
      n4 [label="till\\nTill"];
      n5 [label="clock\\nClock"];
      u0 [label="Tax\\nunresolved", shape=hexagon, style=solid, color=firebrick];
      n4 -> n5 [label="depends on", style=dotted, arrowhead=odot];
      n4 -> n1 [label="carts (provider, prototype)", style=dashed];
      n4 -> n2 [label="report (lazy)"];
      n4 -> u0 [label="tax (unresolved)", arrowhead=tee, color=firebrick];
      n5 -> n3 [label="made by", style=dotted, arrowhead=odot];
    }
    "
  `);
});

test("names are escaped in every format", async () => {
  const body = String.raw`
    @Component('"]<script>&amp;\n\x1b\\N') export class A {}
    @Component("end") export class B {}
    @Component("1. _direction TB_ %%") export class C {}`;
  const labels = async (format: string) =>
    (await graph(body, "--format", format)).stdout
      .split("\n")
      .filter((line) => /n[1-3]/.test(line));
  expect([...(await labels("mermaid")), ...(await labels("dot"))].join("\n"))
    .toMatchInlineSnapshot(`
    "  n1["#34;#93;#60;script#62;#38;amp#59;#92;n#92;x1b#92;N<br>A"]
      n2["end<br>B"]
      n3["1#46; #95;direction#32;TB#95; #37;#37;<br>C"]
      n1 [label="\\"]<script>&amp;amp;\\\\n\\\\x1b\\\\N\\nA"];
      n2 [label="end\\nB"];
      n3 [label="1. _direction TB_ %%\\nC"];"
  `);
  const picture = parseXml((await graph(body, "--format=svg")).stdout);
  expect(picture.root?.text).toContain(String.raw`"]<script>&amp;\n\x1b\N`);
});

const chain = `
  @Component export class Db {}
  @Component export class Dao { constructor(db: Db) {} }
  @Component export class Orders { constructor(dao: Dao) {} }
  @Component export class Stock { constructor(dao: Dao) {} }
  @Component export class Web { constructor(orders: Orders) {} }
  export class Plain {}`;

test("a neighbourhood goes both ways, and leaves out a shared bean's other users", async () => {
  expect((await graph(chain, "--bean=Orders", "--depth=2")).stdout).toMatchInlineSnapshot(`
    "flowchart LR
      n1["db<br>Db"]
      n2["dao<br>Dao"]
      n3["orders<br>Orders"]
      n5["web<br>Web"]
      n2 -->|"db"| n1
      n3 -->|"dao"| n2
      n5 -->|"orders"| n3
      style n3 stroke-width:3px
    "
  `);
});

test("the bean may stand in place of the folder", async () => {
  expect((await graph(chain, "db")).stdout).toMatchInlineSnapshot(`
    "flowchart LR
      n1["db<br>Db"]
      n2["dao<br>Dao"]
      n2 -->|"db"| n1
      style n1 stroke-width:3px
    "
  `);
});

test("wrong usage is explained", async () => {
  const said = [];
  for (const arg of [
    "Ordres",
    "--bean=Plain",
    "--depth=2",
    "--depth=-1",
    "--format=png",
    "no/where",
  ]) {
    const { status, stdout, stderr } = await graph(chain, arg);
    said.push(`${status} ${stdout}${stderr}`);
  }
  expect(said.join("")).toMatchInlineSnapshot(`
    "1 There is no folder, class or bean Ordres. Did you mean Orders?
    1 Plain is not a bean: see beanscope why Plain.
    2 error: --depth counts from a bean. Name one with --bean.
    2 error: option '--depth <n>' argument '-1' is invalid. Write a whole number.
    2 error: option '--format <name>' argument 'png' is invalid. Allowed choices are mermaid, dot, svg.
    2 error: no/where is not a folder.
    "
  `);
});

function randomGraph(seed: number, nodeCount: number, edgeCount: number): Graph {
  const random = seeded(seed);
  const ids = Array.from({ length: nodeCount }, (_, index) => `n${index}`);
  return {
    nodes: ids.map((id) => ({ id, bean: id, lines: [id, "Type"] })),
    edges: Array.from({ length: edgeCount }, () => ({
      from: random.pick(ids),
      to: random.pick(ids),
      label: "point",
      kind: "injected",
    })),
  };
}

test("cycles, loops, parallel edges and an empty graph are all laid out", () => {
  for (let seed = 0; seed < 200; seed++) {
    const layout = layOut(randomGraph(seed, seed % 7, (seed % 7) * (seed % 4)), 10_000);
    expect(svg(layout!), `seed ${seed}`).not.toMatch(/NaN|undefined|Infinity/);
  }
});

test("a layout that takes too long is given up", () => {
  expect(layOut(randomGraph(1, 2000, 6000), 50)).toBeUndefined();
});
