import type { Module, Modules } from "./module.js";

/**
 * The modules as the one in the folder `applicationDir` sees them, in the order of Java's class
 * path: the application, what it depends on with the nearest first, and then the rest.
 * With no application, the project's own folder stands in, and a workspace's root sees every module.
 */
export function withRoles(modules: Modules, applicationDir: string | undefined): Modules {
  const byDir = new Map(modules.map((each) => [each.dir, each]));
  const application = byDir.get(applicationDir ?? "") ?? modules[0];
  const inside = modules.filter(({ dir }) => !dir.startsWith(".."));
  const reached = new Set<Module>([application, ...(applicationDir === undefined ? inside : [])]);
  for (const each of reached) {
    for (const { dir, isForDevelopment } of each.needs) {
      // A bundled application often lists its own libraries for development only.
      const needed = each === application || !isForDevelopment ? byDir.get(dir) : undefined;
      if (needed) reached.add(needed);
    }
  }
  const [, ...others] = new Set([...reached, ...modules]);
  return [
    { ...application, role: "application", basePackage: "" },
    ...others.map((each): Module => ({
      ...each,
      role: reached.has(each) ? "dependency" : "unrelated",
      basePackage: each.exportedPackage,
    })),
  ];
}
