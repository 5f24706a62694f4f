// A debugger that attaches over the inspector's port, as an editor does.
import { once } from "node:events";
import { SourceMap } from "node:module";
import { onTestFinished, vi } from "vitest";
import WebSocket from "ws";

const patience = { timeout: 60_000, interval: 25 };

export async function attach(port: number) {
  const [target] = await vi.waitFor(
    async () => (await fetch(`http://127.0.0.1:${port}/json/list`)).json(),
    patience,
  );
  const socket = new WebSocket(target.webSocketDebuggerUrl);
  onTestFinished(() => socket.terminate());
  socket.on("error", () => undefined);
  const detached = new Promise((resolve) => socket.on("close", resolve));
  await once(socket, "open");

  const answers = new Map();
  const scripts = new Map();
  const pauses = [];
  socket.on("message", (data) => {
    const { id, result, method, params } = JSON.parse(String(data));
    answers.get(id)?.(result);
    if (method === "Debugger.scriptParsed") scripts.set(params.scriptId, params);
    if (method === "Debugger.paused") pauses.push(params);
  });
  function post(method: string, params = {}) {
    const id = answers.size + 1;
    socket.send(JSON.stringify({ id, method, params }));
    return new Promise((resolve) => answers.set(id, resolve));
  }
  const mapOf = ({ sourceMapURL }) =>
    new SourceMap(JSON.parse(Buffer.from(sourceMapURL.split(",")[1], "base64").toString()));
  await post("Debugger.enable");

  return {
    post,
    detached,
    /** At a line of the TypeScript, through the script's source map. */
    async breakAt(file: string, line: number) {
      const script = await vi.waitUntil(
        () => [...scripts.values()].find(({ url }) => url.endsWith(file)),
        patience,
      );
      const map = mapOf(script);
      const lineNumber = Array.from({ length: script.endLine + 1 }).findIndex(
        (_, each) => map.findEntry(each, 10_000).originalLine === line - 1,
      );
      await post("Debugger.setBreakpointByUrl", { url: script.url, lineNumber });
    },
    /** Waits for the next pause, and tells where that is in the TypeScript. */
    async paused() {
      const { callFrames } = await vi.waitUntil(() => pauses.shift(), patience);
      const [{ location, callFrameId }] = callFrames;
      const script = scripts.get(location.scriptId);
      const { lineNumber, columnNumber } = location;
      const line = script.sourceMapURL
        ? mapOf(script).findEntry(lineNumber, columnNumber).originalLine
        : lineNumber;
      return {
        at: `${script.url.replace(/.*\//, "")}:${line + 1}`,
        valueOf: async (expression: string) =>
          (await post("Debugger.evaluateOnCallFrame", { callFrameId, expression })).result.value,
      };
    },
  };
}
