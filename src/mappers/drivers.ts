import { createRequire } from "node:module";
import path from "node:path";

/**
 * Loads a driver that the project has installed. It is looked for from the working directory, from
 * the main script, and then as our peer. No bundler follows this, and PGlite would not survive one.
 */
export async function loadDriver<Driver>(name: string, purpose: string): Promise<Driver> {
  for (const file of ["package.json", ...process.argv.slice(1, 2)]) {
    const require = createRequire(path.resolve(file));
    if (await unlessMissing(name, async () => require.resolve(name))) return require(name);
  }
  // eslint-disable-next-line no-restricted-syntax -- It names a driver, and nothing of beanscope.
  const peer = await unlessMissing(name, () => import(/* webpackIgnore: true */ name));
  if (peer) return { ...peer.default, ...peer };
  throw new Error(
    `${purpose} needs the package ${name}, which is not installed. Run: npm install ${name}`,
  );
}

/** What the driver itself lacks is another fault, and is passed on. */
async function unlessMissing<T>(name: string, find: () => Promise<T>): Promise<T | undefined> {
  try {
    return await find();
  } catch (error) {
    const { code, message } = Object(error);
    const missing = /["'](.+?)["']/.exec(message)?.[1];
    if (/MODULE_NOT_FOUND$/.test(code) && missing === name) return undefined;
    throw error;
  }
}
