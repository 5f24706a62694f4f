import { once } from "node:events";
import http from "node:http";
import express from "express";
import Fastify from "fastify";
import { onTestFinished } from "vitest";

export async function listening(server: http.Server) {
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    server.close();
    server.closeAllConnections();
  });
  return server.address().port;
}

const answerOf = async (handler, ...args) => {
  try {
    return JSON.stringify((await handler(...args)) ?? null);
  } catch (error) {
    return JSON.stringify({ error: error.message });
  }
};

/** Each serves `handler(request, response, body)` behind the middleware and a body parser. */
export const servers = {
  "node:http": (middleware, handler) =>
    listening(
      http.createServer((request, response) =>
        middleware(request, response, () => {
          let body = "";
          request.on("data", (chunk) => (body += chunk));
          request.on("end", async () =>
            response.end(await answerOf(handler, request, response, body && JSON.parse(body))),
          );
        }),
      ),
    ),
  Express: (middleware, handler) =>
    listening(
      http.createServer(
        express()
          .use(middleware, express.json())
          .use(async (request, response) =>
            response.send(await answerOf(handler, request, response, request.body)),
          ),
      ),
    ),
  async Fastify(middleware, handler) {
    const fastify = Fastify().addHook("onRequest", middleware);
    fastify.all("*", (request, reply) => answerOf(handler, request, reply, request.body));
    await fastify.ready();
    return listening(fastify.server);
  },
};

/** A body is sent in two parts, the second once `between` has settled. */
export function send(port, { body, between, headers, ...options } = {}) {
  const request = http.request({
    host: "127.0.0.1",
    port,
    agent: false,
    method: body ? "POST" : "GET",
    headers: { ...(body && { "content-type": "application/json" }), ...headers },
    ...options,
  });
  const text = body ? JSON.stringify(body) : "";
  if (body) request.write(text.slice(0, 1));
  void Promise.resolve(between).then(() => request.end(text.slice(1)));
  return once(request, "response").then(async ([response]) => ({
    answer: JSON.parse(Buffer.concat(await response.toArray()).toString() || "null"),
    cookies: response.headers["set-cookie"] ?? [],
    response,
    isReused: request.reusedSocket,
  }));
}

/** Gives a function that runs `work` in a real request, with the session of `cookie`. */
export async function served(context, server = "node:http") {
  const works = [];
  const port = await servers[server](context.getWebScopes().middleware, (request, ...rest) =>
    works[request.url.slice(1)](request, ...rest),
  );
  return async (work, cookie?, options = {}) => {
    const sent = await send(port, {
      path: `/${works.push(work) - 1}`,
      ...options,
      headers: { ...(cookie && { cookie }), ...options.headers },
    });
    return { ...sent, cookie: sent.cookies.at(-1)?.split(";")[0] };
  };
}

export function gate() {
  let open;
  const opened = new Promise((resolve) => (open = resolve));
  return { open, opened };
}
