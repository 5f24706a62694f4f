// Node reads the files of one module's imports side by side, and evaluates them in order. A thousand
// calls of `import()` in turn take half as long again.
import { pathToFileURL } from "node:url";
import { PackageTypes } from "../../source/modules/package-type.js";
import { type CompiledFile, exportsOf } from "../../source/stored/compiled-file.js";
import { unwrapped } from "./host-import.js";
import type { ModuleSystem } from "./imported-code.js";

/** The importing module is its own URL, which Node parses again for each of its imports. */
const mostAtOnce = 32;

interface EsModule extends CompiledFile {
  readonly file: string;
}

export function importTogether(
  locate: (file: string) => CompiledFile | undefined,
  importOne: ModuleSystem["import"],
): NonNullable<ModuleSystem["importAll"]> {
  const types = new PackageTypes();
  return async (files) => {
    const loaded = new Map<string, unknown>();
    const batch: EsModule[] = [];
    async function importBatch(): Promise<void> {
      const modules = batch.splice(0);
      const namespaces = modules.length > 1 ? await namespacesOf(modules) : undefined;
      // After a failure each is imported alone, and so fails just as it would have without the others.
      for (const [at, each] of modules.entries()) {
        const exports = namespaces
          ? exportsOf(each, unwrapped(namespaces[`m${at}`]))
          : await importOne(each.file);
        loaded.set(each.file, exports);
      }
    }
    for (const file of files) {
      const found = locate(file);
      const isEsModule = found && types.isEsModule(found.absolute);
      if (isEsModule) batch.push({ ...found, file });
      if (!isEsModule || batch.length === mostAtOnce) await importBatch();
      if (!isEsModule) loaded.set(file, await importOne(file));
    }
    await importBatch();
    return loaded;
  };
}

function namespacesOf(modules: readonly EsModule[]): Promise<Record<string, unknown> | undefined> {
  const lines = modules.map(
    ({ absolute }, at) =>
      `export * as m${at} from ${JSON.stringify(pathToFileURL(absolute).href)};`,
  );
  const url = `data:text/javascript,${lines.join("").replace(/[%#?]/g, encodeURIComponent)}`;
  return import(/* webpackIgnore: true */ /* @vite-ignore */ url).catch(() => undefined);
}
