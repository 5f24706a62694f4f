import fs from "node:fs";
import path from "node:path";
import { expect, test, vi } from "vitest";
import { freePort } from "../support/port.js";
import { exploreInTerminal, untilGone } from "../support/terminal.js";
import { clientOf, mallCopy } from "./support.js";

test("a save in a library restarts the mall on its port, with its rows", async () => {
  const [dir, port] = [mallCopy(), await freePort()];
  const terminal = await exploreInTerminal(path.join(dir, "apps/web"), {
    args: ["-D", `server.port=${port}`],
  });
  await terminal.until("● ready", "@mall/catalog", "@mall/audit-starter");
  const client = clientOf(port);
  const file = path.join(dir, "libs/catalog/src/Catalog.ts");
  const original = fs.readFileSync(file, "utf8");

  const products: object[] = [];
  for (const name of ["Tea", "Coffee"]) {
    const { id } = await client("/products", { name, cents: 350 });
    products.push({ id, name, cents: 350 });
    const title = `After ${name}`;
    fs.writeFileSync(file, original.replace("All that we sell", title));
    await vi.waitFor(async () => expect(await client("/products")).toEqual({ title, products }), {
      timeout: 60_000,
      interval: 200,
    });
    await terminal.until("● ready");
  }

  expect(terminal.written()).not.toMatch(/EADDRINUSE|address already in use|✘ failed/);
  const started = terminal.processes();
  terminal.press("q");
  await untilGone(started);
}, 180_000);
