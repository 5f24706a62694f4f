import { once } from "node:events";
import http2 from "node:http2";
import tls from "node:tls";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { started } from "../support/application.js";
import { planned, withApplication } from "../support/plan.js";
import { gate, served, servers } from "./support.js";

const source = withApplication(`
  @Component @SessionScope export class Cart {
    items = [];
    add(item) { this.items.push(item); return this.items; }
    @PreDestroy stop() { log(this.items.join()); }
  }
  @Component @SessionScope export class Account {
    constructor(private cart: Cart) {}
    @PostConstruct async load() { log("loading"); await globalThis.loaded; }
    @PreDestroy stop() { this.cart.add("account"); }
  }`);

async function shop(settings = {}, server = "node:http") {
  const properties = Object.fromEntries(
    Object.entries(settings).map(([key, value]) => [`beanscope.session.${key}`, value]),
  );
  const { context, logged } = await started({ "src/App.ts": source }, { properties });
  const cart = context.getBean("cart");
  const inRequest = await served(context, server);
  const add = (item, cookie?, options?) => inRequest(() => cart.add(item), cookie, options);
  return { context, logged, cart, inRequest, add, web: context.getWebScopes() };
}

describe.each(Object.keys(servers))("on %s", (server) => {
  test("a session begins at the first use of its bean, and each client keeps its own", async () => {
    const { add, inRequest, web } = await shop({}, server);
    expect(await inRequest(() => web.getSessionId())).toMatchObject({ answer: null, cookies: [] });
    const [ann, bob] = [await add("apple"), await add("bread")];
    expect(ann.cookies).toEqual([
      expect.stringMatching(/^SESSION=[\w-]{43}; Path=\/; HttpOnly; SameSite=Lax$/),
    ]);
    expect(await add("fig", `a=b; SESSION=old; ${ann.cookie}`)).toMatchObject({
      answer: ["apple", "fig"],
      cookies: [],
    });
    expect((await add("jam", bob.cookie)).answer).toEqual(["bread", "jam"]);
  });

  test("its cookie neither replaces others nor is replaced", async () => {
    const { cart, inRequest } = await shop({}, server);
    const set = { "node:http": "setHeader", Express: "set", Fastify: "header" }[server];
    for (const isFirst of [true, false]) {
      const { cookies } = await inRequest((request, response) => {
        if (isFirst) cart.add("apple");
        response[set]("Set-Cookie", ["a=1", "b=2"]);
        cart.add("fig");
      });
      expect(cookies).toEqual(["a=1", "b=2", expect.stringMatching(/^SESSION=/)]);
    }
  });
});

test.each([
  [[{ "set-cookie": ["a=1", "b=2"], "x-a": "1" }]],
  [["Fine", ["Set-Cookie", "a=1", "x-a", "1", "set-cookie", "b=2"]]],
  [
    [
      [
        ["Set-Cookie", "a=1"],
        ["x-a", "1"],
        ["Set-Cookie", "b=2"],
      ],
    ],
  ],
])("cookies that are given to writeHead stay: %j", async (args) => {
  const { cart, inRequest } = await shop();
  const { cookies, response } = await inRequest((request, response) => {
    cart.add("apple");
    response.writeHead(201, ...args);
  });
  expect(cookies).toEqual(["a=1", "b=2", expect.stringMatching(/^SESSION=/)]);
  expect([response.statusCode, response.headers["x-a"]]).toEqual([201, "1"]);
  expect(response.statusMessage).toBe(args.length > 1 ? "Fine" : "Created");
});

test("an id that the client made up is never adopted", async () => {
  const { add } = await shop();
  const madeUp = `SESSION=${"a".repeat(43)}`;
  expect((await add("apple", madeUp)).cookie).toMatch(/^SESSION=(?!a{43})/);
  expect((await add("fig", madeUp)).answer).toEqual(["fig"]);
});

test("a session cannot begin once the head is written", async () => {
  const { cart, inRequest } = await shop();
  const { answer } = await inRequest((request, response) => {
    response.flushHeaders();
    cart.add("apple");
  });
  expect(answer.error).toMatchInlineSnapshot(
    `"cart needs a new session, and it is too late to send its cookie. Use the bean before the response is written"`,
  );
});

test.each([
  [{}, { "x-forwarded-proto": "https, http" }, "SESSION; Path=/; HttpOnly; SameSite=Lax; Secure"],
  [{}, { forwarded: "for=x;proto=https" }, "SESSION; Path=/; HttpOnly; SameSite=Lax; Secure"],
  [
    { "cookie.secure": "no" },
    { "x-forwarded-proto": "https" },
    "SESSION; Path=/; HttpOnly; SameSite=Lax",
  ],
  [{ "cookie.same-site": "none" }, {}, "SESSION; Path=/; HttpOnly; SameSite=None; Secure"],
  [{ "cookie.name": "__Host-id" }, {}, "__Host-id; Path=/; HttpOnly; SameSite=Lax; Secure"],
  [
    { "cookie.path": "/shop", "cookie.domain": "example.com", "cookie.sameSite": "STRICT" },
    {},
    "SESSION; Path=/shop; Domain=example.com; HttpOnly; SameSite=Strict",
  ],
])("the cookie follows %j and %j", async (settings, headers, expected) => {
  const { cookies } = await (await shop(settings)).add("apple", undefined, { headers });
  expect(cookies[0].replace(/=[\w-]{43}/, "")).toBe(expected);
});

test("over HTTP/2 and TLS the session works too, and its cookie is Secure", async () => {
  const { cart, web } = await shop();
  // A pre-shared key needs no certificate.
  const [psk, ciphers] = [Buffer.alloc(32, 1), "PSK-AES128-GCM-SHA256"];
  const server = http2.createSecureServer(
    { ciphers, pskCallback: () => psk },
    (request, response) =>
      web.middleware(request, response, () => response.end(cart.add("apple").join())),
  );
  await once(server.listen(0, "127.0.0.1"), "listening");
  const socket = tls.connect(server.address().port, "127.0.0.1", {
    ...{ ciphers, maxVersion: "TLSv1.2", ALPNProtocols: ["h2"] },
    pskCallback: () => ({ psk, identity: "test" }),
    checkServerIdentity: () => undefined,
  });
  const client = http2.connect("https://127.0.0.1", { createConnection: () => socket });
  onTestFinished(() => void (client.destroy(), server.close()));
  const [headers] = await once(client.request().resume(), "response");
  expect(headers["set-cookie"]).toEqual([expect.stringMatching(/; SameSite=Lax; Secure$/)]);
  const again = client.request({ cookie: headers["set-cookie"][0].split(";")[0] });
  expect(String(await again.toArray())).toBe("apple,apple");
});

test("an idle session expires with no further request, and one in use does not", async () => {
  const { add, cart, inRequest, logged } = await shop();
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "performance"] });
  onTestFinished(() => vi.useRealTimers());
  const minutes = (count) => vi.advanceTimersByTimeAsync(count * 60_000);
  const [ann, bob] = [await add("ann"), await add("bob")];
  await minutes(20);
  await inRequest(() => "no bean is used", bob.cookie);
  await minutes(20);
  expect(logged).toEqual(["ann"]);
  expect((await add("new", ann.cookie)).answer).toEqual(["new"]);

  const { answer } = await inRequest(() => minutes(90).then(() => cart.items), bob.cookie);
  expect([answer, logged]).toEqual([["bob"], ["ann", "new"]]);
  await minutes(31);
  expect(logged).toEqual(["ann", "new", "bob"]);
});

test("waiting for an expiry does not keep the process alive", async () => {
  const { add } = await shop({ timeout: "1000d" });
  const timers = vi.spyOn(globalThis, "setTimeout");
  onTestFinished(() => timers.mockRestore());
  await add("apple");
  const place = timers.mock.calls.findIndex(([, delay]) => delay === 2 ** 31 - 1);
  expect(timers.mock.results[place].value.hasRef()).toBe(false);
});

test("past the bound the longest idle goes, and its destroy methods see only its own beans", async () => {
  const { add, context, inRequest, logged } = await shop({ "max-count": "2" });
  const [ann, bob] = [await add("ann"), await add("bob")];
  await inRequest(async () => void (await context.getBeanAsync("account")), bob.cookie);
  await add("again", ann.cookie);
  const cy = await add("cy");
  await vi.waitFor(() => expect(logged).toEqual(["loading", "bob,account"]));
  expect((await add("more", cy.cookie)).answer).toEqual(["cy", "more"]);
  await context.close();
  expect(logged.slice(2).sort()).toEqual(["ann,again", "cy,more"]);
});

test("concurrent requests of one session share one asynchronous creation", async () => {
  const { add, context, inRequest, logged } = await shop();
  const { cookie } = await add("apple");
  const loaded = gate();
  globalThis.loaded = loaded.opened;
  let count = 0;
  async function ask() {
    const account = context.getBeanAsync("account");
    if (++count === 3) loaded.open();
    await account;
  }
  await Promise.all([1, 2, 3].map(() => inRequest(ask, cookie)));
  expect(logged).toEqual(["loading"]);
});

test("invalidating destroys the beans and deletes the cookie, and a later use begins anew", async () => {
  const { add, cart, inRequest, logged, web } = await shop();
  const first = await add("apple");
  const out = await inRequest(() => web.invalidateSession().then(() => logged), first.cookie);
  expect(out).toMatchObject({
    answer: ["apple"],
    cookies: ["SESSION=; Path=/; Max-Age=0; HttpOnly; SameSite=Lax"],
  });
  const second = await add("fig", first.cookie);
  const anew = await inRequest(
    () => web.invalidateSession().then(() => cart.add("jam")),
    second.cookie,
  );
  expect([second.answer, anew.answer, anew.cookies.length]).toEqual([["fig"], ["jam"], 1]);
  expect((await add("tea", anew.cookie)).answer).toEqual(["jam", "tea"]);
});

test("a request whose session another has ended is told so", async () => {
  const { add, cart, inRequest, web } = await shop();
  const { cookie } = await add("apple");
  const slow = await inRequest(async () => {
    await inRequest(() => web.invalidateSession(), cookie);
    cart.add("fig");
  }, cookie);
  expect(slow).toMatchObject({
    answer: { error: 'cart has the scope "session", and its session has ended' },
    cookies: [],
  });
});

test("changing the id keeps the beans, and the old id is worth nothing", async () => {
  const { add, inRequest, web } = await shop();
  const before = await add("apple");
  const after = await inRequest(() => (web.changeSessionId(), web.getSessionId()), before.cookie);
  expect(after.cookie).toBe(`SESSION=${after.answer}`);
  expect((await add("fig", after.cookie)).answer).toEqual(["apple", "fig"]);
  expect((await add("jam", before.cookie)).answer).toEqual(["jam"]);
});

test("numbers are read as YAML means them", async () => {
  const { plan, codes } = await planned({
    "src/App.ts": source,
    "application.yml": "beanscope.session: { max-count: 20_000, timeout: 3_600 }",
  });
  expect(codes).toEqual([]);
  expect(plan.scopes.session).toMatchObject({ maxCount: 20_000, timeoutMs: 3_600_000 });
});

test("each bad setting is an error at its line", async () => {
  const { messages } = await planned({
    "src/App.ts": source,
    "application.properties": [
      "timeout=soon",
      "max-count=0",
      "cookie.name=a;b",
      "cookie.same-site=none",
      "cookie.secure=false",
      "cookie.path=shop",
      "cookie.domain=${host}",
    ]
      .map((line) => `beanscope.session.${line}\n`)
      .join(""),
  });
  expect(messages).toMatchInlineSnapshot(`
    "error invalid-property: beanscope.session.timeout is "soon", which is not a time above zero, such as "90s" or "30m"

      application.properties:1

    error invalid-property: beanscope.session.max-count is "0", which is not a whole number above zero

      application.properties:2

    error invalid-property: beanscope.session.cookie.name is "a;b", which is not a cookie's name

      application.properties:3

    error invalid-property: beanscope.session.cookie.secure is "false", which is not true, as browsers demand for SameSite=None

      application.properties:5

    error invalid-property: beanscope.session.cookie.path is "shop", which is not a path, such as "/shop"

      application.properties:6

    error invalid-property: beanscope.session.cookie.domain cannot be read: host is not set

      application.properties:7"
  `);
});
