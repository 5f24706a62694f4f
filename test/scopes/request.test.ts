import http from "node:http";
import net from "node:net";
import Fastify from "fastify";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { started } from "../support/application.js";
import { ts, withApplication } from "../support/plan.js";
import { gate, listening, send, served, servers } from "./support.js";

const app = (body: string) => started({ "src/App.ts": withApplication(body) });

const traced = `
  let count = 0;
  @Component @RequestScope export class Trace {
    id = ++count; note;
    @PreDestroy stop() { log(this.id); }
  }
  @Service export class Desk { constructor(readonly trace: Trace) {} }`;

describe.each(Object.keys(servers))("on %s", (server) => {
  test("concurrent requests with bodies each keep their own bean, destroyed once", async () => {
    const { context, logged } = await app(traced);
    const { trace } = context.getBean("desk");
    const { middleware } = context.getWebScopes();
    const [begun, parsed] = [gate(), gate()];
    const counts = { begun: 0, parsed: 0 };
    const port = await servers[server](
      (request, response, next) =>
        middleware(request, response, () => {
          trace.note = request.url;
          if (++counts.begun === 50) begun.open();
          next();
        }),
      async (request, response, body) => {
        if (++counts.parsed === 50) parsed.open();
        await parsed.opened;
        return [trace.note, body.n];
      },
    );
    const numbers = [...Array(50).keys()];
    const sent = await Promise.all(
      numbers.map((n) => send(port, { path: `/${n}`, body: { n }, between: begun.opened })),
    );
    expect(sent.map(({ answer }) => answer)).toEqual(numbers.map((n) => [`/${n}`, n]));
    expect(sent.flatMap(({ cookies }) => cookies)).toEqual([]);
    await vi.waitFor(() => expect(logged).toHaveLength(50));
    await context.close();
    expect(logged.toSorted((a, b) => a - b)).toEqual(numbers.map((n) => n + 1));
  });

  test("a kept-alive connection carries nothing over to its next request", async () => {
    const { context } = await app(traced);
    const [web, trace] = [context.getWebScopes(), context.getBean("trace")];
    const before = [];
    const port = await servers[server](
      (...args) => {
        before.push(web.isInRequest());
        web.middleware(...args);
      },
      () => trace.id,
    );
    const agent = new http.Agent({ keepAlive: true, maxSockets: 1 });
    onTestFinished(() => agent.destroy());
    const sent = [];
    for (const n of [1, 2, 3]) sent.push(await send(port, { agent, body: { n } }));
    expect(sent.map(({ answer, isReused }) => [answer, isReused])).toEqual([
      [1, false],
      [2, true],
      [3, true],
    ]);
    expect(before).toEqual([false, false, false]);
  });

  test("when the client goes away its beans are destroyed, and asking again says so", async () => {
    const { context, logged } = await app(traced);
    const trace = context.getBean("trace");
    const [leave, late] = [new AbortController(), gate()];
    const port = await servers[server](context.getWebScopes().middleware, async () => {
      trace.note = "begun";
      leave.abort();
      await vi.waitFor(() => expect(logged).toEqual([1]));
      late.open((async () => trace.id)());
    });
    send(port, { signal: leave.signal }).catch(() => undefined);
    await expect(late.opened).rejects.toThrow(
      'trace has the scope "request", and the request has ended: the client has gone away',
    );
    await context.close();
    expect(logged).toEqual([1]);
  });
});

test("a bean that starts the server is given the middleware", async () => {
  const { context } = await started({
    "src/App.ts": ts`
      import { createServer } from "node:http";
      @Application export class App {}
      ${traced}
      @Component export class Server {
        http = createServer((request, response) =>
          this.web.middleware(request, response, () => response.end(String(this.desk.trace.id))));
        constructor(private web: WebScopes, private desk: Desk) {}
      }`,
  });
  const port = await listening(context.getBean("server").http);
  expect([(await send(port)).answer, (await send(port)).answer]).toEqual([1, 2]);
});

test("outside a request, and after its end, asking is a clear error", async () => {
  const { context, logged } = await app(traced);
  const trace = context.getBean("trace");
  expect(() => trace.id).toThrowErrorMatchingInlineSnapshot(
    `[InactiveScopeError: trace has the scope "request", and no request is under way here. Use it in code that the middleware of WebScopes runs]`,
  );
  const late = gate();
  const inRequest = await served(context);
  await inRequest(() => {
    late.open(vi.waitFor(() => expect(logged).toEqual([1])).then(() => trace.id));
    return trace.id;
  });
  await expect(late.opened).rejects.toThrowErrorMatchingInlineSnapshot(
    `[InactiveScopeError: trace has the scope "request", and the request has ended: the response has been sent]`,
  );
  expect(() =>
    context.getWebScopes().middleware({}, {}, () => 0),
  ).toThrowErrorMatchingInlineSnapshot(
    `[TypeError: the middleware takes the request and the response of node:http, Express or Fastify]`,
  );
});

test("the listeners of a response still have its beans, and mounting twice changes nothing", async () => {
  const { context, logged } = await app(traced);
  const trace = context.getBean("trace");
  const inRequest = await served(context);
  await inRequest((request, response) => {
    for (const event of ["finish", "close"])
      response.on(event, () => logged.push(`${event} ${trace.id}`));
    trace.note = "outer";
    context.getWebScopes().middleware(request, response, () => logged.push(trace.note));
  });
  await vi.waitFor(() => expect(logged).toEqual(["outer", "finish 1", "close 1", 1]));
});

test("pipelined requests that never get their turn end with the connection", async () => {
  const { context, logged } = await app(traced);
  const ids = [];
  const { middleware } = context.getWebScopes();
  const port = await listening(
    http.createServer((request, response) =>
      middleware(request, response, () => ids.push(context.getBean("trace").id)),
    ),
  );
  const socket = net.connect(port, "127.0.0.1");
  socket.write("GET / HTTP/1.1\r\nHost: x\r\n\r\n".repeat(3));
  await vi.waitFor(() => expect(ids).toEqual([1, 2, 3]));
  socket.destroy();
  await vi.waitFor(() => expect(logged.toSorted()).toEqual([1, 2, 3]));
});

test("Fastify's inject, which has no connection, is a request too", async () => {
  const { context, logged } = await app(traced);
  const fastify = Fastify().addHook("onRequest", context.getWebScopes().middleware);
  fastify.post("/", async () => context.getBean("trace").id);
  expect((await fastify.inject({ method: "POST", url: "/", body: { a: 1 } })).body).toBe("1");
  await vi.waitFor(() => expect(logged).toEqual([1]));
});

test("dependants go first, even through a proxy, and one that fails stops nothing", async () => {
  const { context, logged, events } = await app(`
    @Component @RequestScope export class Connection {
      write(text) { log(text); }
      @PreDestroy stop() { log("connection"); }
    }
    @Service export class Writer { constructor(readonly connection: Connection) {} }
    @Component @RequestScope export class Audit {
      constructor(readonly writer: Writer) {}
      record() { this.writer.connection.write("used"); }
      @PreDestroy async stop() { await 0; this.writer.connection.write("audit"); throw new Error("full"); }
    }`);
  await (
    await served(context)
  )(() => context.getBean("audit").record());
  await vi.waitFor(() => expect(logged).toEqual(["used", "audit", "connection"]));
  expect(events.filter(({ type }) => type === "destroy-failed")).toMatchObject([
    { bean: "audit", method: "stop", message: "full" },
  ]);
});

const slow = `
  @Component @Scope("request") export class Pool { @PreDestroy stop() { log("pool destroyed"); } }
  @Component @Scope("request") export class User {
    constructor(pool: Pool) {}
    @PostConstruct async load() { log("loading"); await globalThis.loaded; }
    @PreDestroy stop() { log("user destroyed"); }
  }`;

test("concurrent asynchronous creation makes one instance for each request", async () => {
  const { context, logged } = await app(slow);
  const loaded = gate();
  globalThis.loaded = loaded.opened;
  const inRequest = await served(context);
  const users = new Set();
  const thrice = async () => {
    for (const user of await Promise.all([1, 2, 3].map(() => context.getBeanAsync("user"))))
      users.add(user);
  };
  const both = Promise.all([inRequest(thrice), inRequest(thrice)]);
  await vi.waitFor(() => expect(logged).toEqual(["loading", "loading"]));
  loaded.open();
  await both;
  expect(users.size).toBe(2);
});

test("a bean that is still being made at the end is destroyed in its turn, and given to nobody", async () => {
  const { context, logged } = await app(slow);
  const [loaded, asked] = [gate(), gate()];
  globalThis.loaded = loaded.opened;
  await (
    await served(context)
  )((request, response) => {
    asked.open(context.getBeanAsync("user").catch(({ message }) => message));
    response.on("close", () => setImmediate(loaded.open));
  });
  expect(await asked.opened).toBe('user has the scope "request", and its request has ended');
  await vi.waitFor(() => expect(logged).toEqual(["loading", "user destroyed", "pool destroyed"]));
});

test("closing destroys an open request's beans after their holders and before what they need", async () => {
  const { context, logged } = await app(`
    @Component export class Server { constructor(work: Work) {} @PreDestroy stop() { log("server"); } }
    @Component export class Database { @PreDestroy stop() { log("database"); } }
    @Component @RequestScope export class Work {
      constructor(database: Database) {} begin() {} @PreDestroy stop() { log("work"); }
    }
    @Component @RequestScope export class Loner { begin() {} @PreDestroy stop() { log("loner"); } }`);
  const { answer } = await (
    await served(context)
  )(async () => {
    const work = context.getBean("work");
    work.begin();
    context.getBean("loner").begin();
    await context.close();
    work.begin();
  });
  expect(answer).toEqual({ error: "work cannot be made: the context is closed" });
  expect(logged).toEqual(["server", "work", "database", "loner"]);
});

test.each([
  ["node:http", `import type { IncomingMessage as In, ServerResponse as Out } from "node:http";`],
  ["Express", `import type { Request as In, Response as Out } from "express";`],
  ["Fastify", `import type { FastifyRequest as In, FastifyReply as Out } from "fastify";`],
])("the request and the response of %s are injected by their types", async (server, imports) => {
  const { context } = await app(`${imports}
    import type * as http from "http";
    @Component @Scope("request") export class Own {
      constructor(readonly request: In, readonly response: Out, readonly raw: http.IncomingMessage) {}
    }
    @Service export class Shared { constructor(readonly request: In, readonly response: Out) {} }`);
  const shared = context.getBean("shared");
  const inRequest = await served(context, server);
  for (const url of ["/0", "/1"]) {
    const { answer, response } = await inRequest((request, reply) => {
      const own = context.getBean("own");
      shared.response[server === "Fastify" ? "header" : "setHeader"]("x-url", shared.request.url);
      return [
        own.request === request,
        own.response === reply,
        own.raw === (request.raw ?? request),
      ];
    });
    expect([answer, response.headers["x-url"]]).toEqual([[true, true, true], url]);
  }
  expect(() => shared.request.url).toThrow(/^the injected (raw )?request needs a request, and no/);
});
