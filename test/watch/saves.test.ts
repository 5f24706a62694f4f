import { expect, test } from "vitest";
import { main, watched } from "./support.js";

test("a save closes the old application and then starts the new one", async () => {
  const version = (name: string) =>
    main(`
      constructor() { console.log("out"); console.error("err"); console.log("${name}"); }
      @PreDestroy() stop() { console.log("bye"); }`);
  const { save, prints, lines } = watched(version("one"));
  await prints("one");
  save(version("two"));
  await prints("two");
  expect(lines().join(" | ")).toMatchInlineSnapshot(`"(created) | out | err | one | (created) | (refreshed) | (ready) | restarting: src/Main.ts changed | (closing) | bye | (destroyed) | (closed) | (created) | out | err | two | (created) | (refreshed) | (ready)"`);
});
