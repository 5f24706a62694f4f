import { createRequire } from "node:module";
import path from "node:path";

/**
 * Loads a driver that the project has installed. It is looked for from the working directory, from
 * the main script, and from here. No bundler follows this, and PGlite would not survive one.
 */
export function loadDriver<Driver>(name: string, purpose: string): Driver {
  // In a CommonJS bundle there is no `import.meta`, and the main script is this file.
  const files = ["package.json", ...process.argv.slice(1, 2)].map((each) => path.resolve(each));
  for (const place of [...files, import.meta.url].filter(Boolean)) {
    const require = createRequire(place);
    if (isInstalled(require, name)) return require(name);
  }
  throw new Error(
    `${purpose} needs the package ${name}, which is not installed. Run: npm install ${name}`,
  );
}

function isInstalled(require: NodeJS.Require, name: string): boolean {
  try {
    require.resolve(name);
    return true;
  } catch (error) {
    if (Reflect.get(Object(error), "code") === "MODULE_NOT_FOUND") return false;
    throw error;
  }
}
