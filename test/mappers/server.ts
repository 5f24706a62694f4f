import { PGlite } from "@electric-sql/pglite";
import { PGLiteSocketServer } from "@electric-sql/pglite-socket";
import { beforeAll } from "vitest";
import { createPostgres, hasPostgres } from "./postgres.js";

/** PostgreSQL on a free port of loopback, for the tests around this call. */
export function postgresServer() {
  const running = { url: "" };
  beforeAll(async () => {
    const server = await (hasPostgres ? createPostgres() : pgliteOnSocket());
    running.url = server.url;
    return server.remove;
  });
  return running;
}

async function pgliteOnSocket() {
  const db = await PGlite.create();
  const server = new PGLiteSocketServer({ db, host: "127.0.0.1", port: 0, maxConnections: 9 });
  await server.start();
  return {
    url: `postgres://postgres@${server.getServerConn()}/postgres`,
    remove: () => server.stop().then(() => db.close()),
  };
}
