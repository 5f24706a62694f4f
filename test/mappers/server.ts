import { PGlite } from "@electric-sql/pglite";
import { PGLiteSocketServer } from "@electric-sql/pglite-socket";
import { beforeAll } from "vitest";

/** PostgreSQL on a free port of loopback, for the tests around this call. */
export function postgresServer() {
  const running = { url: "" };
  beforeAll(async () => {
    const db = await PGlite.create();
    const server = new PGLiteSocketServer({ db, host: "127.0.0.1", port: 0, maxConnections: 9 });
    await server.start();
    running.url = `postgres://postgres@${server.getServerConn()}/postgres`;
    return () => server.stop().then(() => db.close());
  });
  return running;
}
