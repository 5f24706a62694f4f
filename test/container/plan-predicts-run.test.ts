import { expect, test } from "vitest";
import { Container } from "../../src/container/container.js";
import { beansGivenBy, injectionPointsOf } from "../../src/plan/blueprint.js";
import { canStart } from "../../src/plan/plan.js";
import { planned, ts } from "../support/plan.js";
import { seeded } from "../support/random.js";

/** Each instance knows its bean's name, keeps what it is given under the point's name, and reports in. */
function generate(seed: number) {
  const { int, pick, chance } = seeded(seed);
  const count = 4 + int(8);
  const maybe = (odds: number, text: string) => (chance(odds) ? text : "");
  const target = (own: number) => (own > 0 && chance(0.9) ? int(own) : int(count));
  const typeFor = (own: number) =>
    pick([
      `C${target(own)}`,
      `C${target(own)}`,
      `C${target(own)} | undefined`,
      `Provider<C${target(own)}>`,
      `Qualifier<Part, "c${target(own)}">`,
      chance(0.4) ? `Role<${int(3)}>[]` : `C${target(own)}`,
      chance(0.3) ? `Role<${int(3)}> | undefined` : `Provider<Role<${int(3)}>[]>`,
    ]);

  const methods: string[] = [];
  const classes = Array.from({ length: count }, (_, n) => {
    const marks = [
      maybe(0.2, "@Lazy"),
      maybe(0.15, `@Scope("prototype")`),
      maybe(0.15, "@Primary"),
      maybe(0.3, `@Order(${int(5)})`),
      maybe(0.04, `@Profile("off")`),
      maybe(n > 0 ? 0.1 : 0, `@DependsOn("c${target(n)}")`),
    ].join(" ");
    const parameters = Array.from({ length: n > 0 ? int(3) : 0 }, (_, p) => [`p${p}`, typeFor(n)]);
    const fields = Array.from(
      { length: int(3) },
      (_, f) => `@Autowired f${f}!: ${chance(0.3) ? `C${int(count)}` : typeFor(n)};`,
    );
    const signature = parameters.map((each) => each.join(": ")).join(", ");
    const args = parameters.map(([name]) => name).join(", ");
    const isMethod = chance(0.3);
    if (isMethod)
      methods.push(
        `@Bean ${marks} ${maybe(0.3, "async")} c${n}(${signature}) { return new C${n}(${args}); }`,
      );
    return `${isMethod ? "" : `@Service ${marks}`} export class C${n} implements Part, Role<${int(3)}> {
      bean = "c${n}"; ${fields.join(" ")}
      constructor(${signature}) { Object.assign(this, { ${args} }); }
      @PostConstruct ${maybe(0.3, "async")} init() { world.made.push(this); }
      @PreDestroy ${maybe(0.3, "async")} stop() { world.destroyed.push(this); }
    }`;
  });
  const shuffled = classes
    .map((text) => ({ text, place: int(100) }))
    .sort((a, b) => a.place - b.place);
  return ts`
    interface Part {} interface Role<N> {}
    ${shuffled.map(({ text }) => text).join("\n")}
    @Application export class App { ${methods.join("\n")} }`;
}

async function namesIn(value): Promise<string[]> {
  if (value === undefined) return [];
  if (value.getAsync) return namesIn(await value.getAsync());
  return [value].flat().map(({ bean }) => bean);
}

test(
  "a plan without errors starts as planned and closes each singleton once, and one with errors fails",
  { timeout: 300_000 },
  async () => {
    const outcomes = { started: 0, refused: 0 };
    for (let seed = 1; seed <= 200; seed++) {
      const world = { made: [], destroyed: [] };
      Object.assign(globalThis, { world });
      const { plan, loader, bean } = await planned({ "src/App.ts": generate(seed) });
      const container = new Container(plan, loader);
      if (!canStart(plan)) {
        await expect(container.start(), `seed ${seed}`).rejects.toThrow();
        outcomes.refused++;
        continue;
      }

      await container.start();
      outcomes.started++;
      const eager = plan.startup.singletons.filter((name) => name !== "app");
      expect(
        world.made.map((each) => each.bean),
        `seed ${seed}`,
      ).toEqual(expect.arrayContaining(eager));
      for (const instance of [...world.made]) {
        for (const { name, injection } of injectionPointsOf(bean(instance.bean))) {
          // Where there is a warning, a provider may lead to the bean that it is about.
          if (injection.kind === "provider" && plan.problems.length > 0) continue;
          expect(await namesIn(instance[name]), `seed ${seed}, ${instance.bean}.${name}`).toEqual(
            beansGivenBy(injection),
          );
        }
      }

      await container.close();
      const singletons = world.made
        .map((each) => each.bean)
        .filter((name) => bean(name).scope === "singleton");
      expect(new Set(singletons).size, `seed ${seed}`).toBe(singletons.length);
      expect(world.destroyed.map((each) => each.bean).sort(), `seed ${seed}`).toEqual(
        singletons.sort(),
      );
    }
    expect(outcomes.started).toBeGreaterThan(40);
    expect(outcomes.refused).toBeGreaterThan(40);
  },
);
