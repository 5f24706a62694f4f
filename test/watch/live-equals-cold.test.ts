import fs from "node:fs";
import path from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { expect, test } from "vitest";
import { loaderSetupOf, projectLoader } from "../../src/application/project-loader.js";
import { planProject } from "../../src/plan/planner.js";
import { Project } from "../../src/source/project.js";
import { ts } from "../support/plan.js";
import { writeFiles } from "../support/project.js";
import { type Random, seeded } from "../support/random.js";
import { eventually, watched } from "./support.js";

const folders = ["src/a", "src/b", "src/a/deep", "src/c/d"];
const names = ["One", "Two", "Three", "Four"];

const entry = {
  "src/App.ts": ts`
    import { ByName } from "./ByName";
    @Application()
    @ComponentScan({ excludeFilters: [{ type: FilterType.CUSTOM, classes: [ByName] }] })
    export class App {}`,
  "src/ByName.ts": ts`
    import banned from "../banned.json";
    export class ByName implements TypeFilter {
      match(subject: ClassMetadata) { return subject.simpleName === banned; }
    }`,
  "banned.json": `""`,
};

function anyClass(random: Random, name: string) {
  const other = random.pick(names.filter((each) => each !== name));
  return ts`
    import { ${other} } from "${random.pick(["./", "../", "../b/", "@/"])}${other}";
    ${random.pick(["@Component()", "@Service() @Lazy()", `@Component() @Profile("dev")`, ""])}
    export class ${name} { constructor(${random.pick(["", `it: ${other}`, `it?: ${other}`, "{"])}) {} }`;
}

function changeSomething(random: Random, root: string) {
  const anyPath = () =>
    `${random.pick(folders)}/${random.pick(names)}${random.chance(0.1) ? ".test" : ""}.ts`;
  const existing = fs.readdirSync(root, { recursive: true, encoding: "utf8" });
  const victim = random.pick([
    ...existing.filter((each) => /^src.[abc]/.test(each)).sort(),
    "none",
  ]);
  const write = (file: string, text: string) => writeFiles(root, { [file]: text });
  const writeClass = (file: string) =>
    write(file, anyClass(random, path.basename(file).split(".")[0]!));
  const move = () => {
    const to = victim.endsWith(".ts") ? anyPath() : `src/b/moved${random.int(1e6)}`;
    if (!existing.includes(victim) || to.startsWith(victim)) return;
    fs.mkdirSync(path.dirname(path.join(root, to)), { recursive: true });
    fs.renameSync(path.join(root, victim), path.join(root, to));
  };
  const paths = { "@/*": [`./${random.pick(folders)}/*`] };
  random.pick([
    () => writeClass(anyPath()),
    () => writeClass(anyPath()),
    () => writeClass(anyPath()),
    () => writeClass(victim.endsWith(".ts") ? victim : anyPath()),
    () => writeClass(victim.endsWith(".ts") ? victim : anyPath()),
    move,
    move,
    () => fs.rmSync(path.join(root, victim), { recursive: true, force: true }),
    () => write("banned.json", JSON.stringify(random.pick(names))),
    () =>
      write(random.pick([".gitignore", "src/a/.gitignore"]), random.pick(["", "deep", "One.ts"])),
    () =>
      write(
        "resources/application.properties",
        `spring.profiles.active=${random.pick(["dev", "test"])}`,
      ),
    () => write("tsconfig.json", JSON.stringify({ compilerOptions: { paths } })),
  ])();
}

function coldPlan(root: string) {
  const project = new Project(root);
  return planProject(project, {}, { code: projectLoader(loaderSetupOf(project)) });
}

test.each([1, 2, 3])(
  "after random changes the live plan equals a cold one (seed %i)",
  async (seed) => {
    const random = seeded(seed);
    const { root, live } = watched(entry, { mayStart: false });
    for (let round = 0; round < 15; round++) {
      for (let count = 1 + random.int(8); count > 0; count--) {
        changeSomething(random, root);
        // Not a wait for anything: it lets changes fall before, during and after a plan.
        if (random.chance(0.5)) await pause(random.int(40));
      }
      const cold = await coldPlan(root);
      await eventually(() => expect(live.state().plan, `round ${round}`).toEqual(cold));
    }
  },
);
