import { once } from "node:events";
import { request } from "node:http";
import path from "node:path";
import { json } from "node:stream/consumers";
import { expect, test, vi } from "vitest";
import { demoFiles } from "../explorer/demo.js";
import { bin, startNode } from "../support/command.js";
import { planned } from "../support/plan.js";
import { clientOf, mallCopy } from "./support.js";

async function runningMall(dir: string) {
  const mall = startNode(dir, [bin, "run", "-D", "server.port=0"]);
  const listening = /listening on http:\/\/127\.0\.0\.1:(\d+)/;
  await vi.waitFor(
    () => expect(mall.output.stdout + mall.output.stderr).toMatch(listening),
    80_000,
  );
  return { ...mall, port: Number(listening.exec(mall.output.stdout)![1]) };
}

test("the mall has no problem, and its starter follows a property", async () => {
  const files = demoFiles("mall");
  const { codes, wiring, bean } = await planned(files);
  expect(codes).toEqual([]);
  expect(wiring("auditController")).toEqual({ audit: ["databaseAuditTrail"] });
  expect(Object.values(wiring("productMapper")).flat()).toEqual(["shopDatabase"]);
  expect(Object.values(wiring("auditMapper")).flat()).toEqual(["auditDatabase"]);
  expect([bean("visit").scope, bean("basket").scope]).toEqual(["request", "session"]);

  const logging = await planned(files, { properties: { "audit.store": "log" } });
  expect(logging.codes).toEqual([]);
  expect(logging.wiring("auditController")).toEqual({ audit: ["logAuditTrail"] });
});

test("rows are written and read through HTTP, and each session has its own basket", async () => {
  const { port } = await runningMall(path.join(mallCopy(), "apps/web"));
  const [ada, bob] = [clientOf(port), clientOf(port)];
  const name = "Tea'); drop table products; --";
  await ada("/products", { name, cents: 350 });
  expect((await bob("/products")).products).toEqual([{ id: 1, name, cents: 350 }]);
  expect(await bob("/audit")).toEqual([expect.stringContaining(`added ${name}`)]);

  await ada("/basket", { id: 1 });
  expect(await ada("/basket", { id: 1 })).toEqual({ items: [name, name], cents: 700 });
  expect(await bob("/basket")).toEqual({ items: [], cents: 0 });
});

test("200 concurrent requests each keep their own request bean, each destroyed once", async () => {
  const { port, child, ended, output } = await runningMall(mallCopy());
  const ids = Array.from({ length: 200 }, (_, index) => `r${index}`);
  const destroyed = () => [...output.stdout.matchAll(/^visit (r\d+):/gm)].map(([, id]) => id);

  // No body is sent until the server has begun every request.
  const requests = ids.map((id) => {
    const headers = { "x-request-id": id, expect: "100-continue" };
    return request({
      host: "127.0.0.1",
      port,
      path: "/products",
      method: "POST",
      headers,
      agent: false,
    });
  });
  await Promise.all(requests.map((each) => once(each, "continue")));
  expect(destroyed()).toEqual([]);
  const answers = await Promise.all(
    requests.map(async (each, index) => {
      const [response] = await once(
        each.end(JSON.stringify({ name: ids[index], cents: 1 })),
        "response",
      );
      return json(response);
    }),
  );

  expect(answers).toMatchObject(ids.map((id) => ({ name: id, visit: id })));
  await vi.waitFor(() => expect(destroyed()).toHaveLength(200), 30_000);
  expect((await clientOf(port)("/products")).products).toHaveLength(200);
  child.kill("SIGTERM");
  expect(await ended).toMatchObject({ status: 0, stderr: "" });
  expect(destroyed().sort()).toEqual(ids.toSorted());
});
