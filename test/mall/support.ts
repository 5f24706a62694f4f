import fs from "node:fs";
import path from "node:path";
import { demoFiles } from "../explorer/demo.js";
import { repository } from "../support/command.js";
import { tempProject } from "../support/project.js";

/** A copy of the mall with PGlite installed, and nothing else. */
export function mallCopy() {
  const dir = tempProject(demoFiles("mall"));
  const driver = "node_modules/@electric-sql";
  fs.mkdirSync(path.join(dir, "node_modules"));
  fs.symlinkSync(path.join(repository, driver), path.join(dir, driver));
  return dir;
}

/** A client that keeps its cookie. With a body it posts. */
export function clientOf(port: number) {
  let cookie = "";
  return async (resource: string, body?: object) => {
    const response = await fetch(`http://127.0.0.1:${port}${resource}`, {
      method: body ? "POST" : "GET",
      body: body && JSON.stringify(body),
      headers: { cookie, connection: "close" },
    });
    cookie = response.headers.get("set-cookie")?.split(";")[0] ?? cookie;
    return response.json();
  };
}
