import { expect, test } from "vitest";
import { diffPlans } from "../../src/explain/diff.js";
import { planned, ts } from "../support/plan.js";

const source = ts`
  @Application export class App { constructor(readonly pets: Pet[]) {} }
  export interface Pet {}
  @Component export class Cat implements Pet {}
  @Component @Profile("default") export class Dog implements Pet {}
  export class Bowl {}
  @Configuration export class Kitchen { @Bean bowl(): Bowl { return new Bowl(); } }`;

async function changes(before: string, after: string) {
  const [a, b] = [await planned({ "src/a.ts": before }), await planned({ "src/a.ts": after })];
  return diffPlans(a.plan, b.plan).map(
    ({ kind, name, before = "-", after = "-", cause }) =>
      `${kind} ${name}: ${before} → ${after}, since ${cause.reason}`,
  );
}

test("moving lines changes nothing", async () => {
  expect(await changes(source, `\n\n${source}`)).toEqual([]);
});

test("a failed condition is the cause of the lost bean, the rewiring and the verdict", async () => {
  expect(await changes(source, source.replace('"default"', '"farm"'))).toMatchInlineSnapshot(`
    [
      "lost dog: Dog → -, since condition @Profile("farm") failed: no profile is active, so "default" is",
      "rewired app.pets: [cat, dog] → [cat], since dog was lost: condition @Profile("farm") failed: no profile is active, so "default" is",
      "verdict Dog: a bean → condition failed: @Profile("farm"), since condition @Profile("farm") failed: no profile is active, so "default" is",
    ]
  `);
});

test("a gained bean's cause is the step that is new", async () => {
  expect(await changes(source.replace("@Component export class Cat", "export class Cat"), source))
    .toMatchInlineSnapshot(`
    [
      "gained cat: - → Cat, since taken by the default filter",
      "rewired app.pets: [dog] → [cat, dog], since cat was gained: taken by the default filter",
      "verdict Cat: no stereotype → a bean, since taken by the default filter",
    ]
  `);
});

test("a bean method is lost with its configuration, or by itself", async () => {
  expect(await changes(source, source.replace("@Configuration ", ""))).toMatchInlineSnapshot(`
    [
      "lost kitchen: Kitchen → -, since no filter takes it",
      "lost bowl: Bowl → -, since Kitchen, which has the bean method bowl(), is not a bean",
      "verdict Bowl: a bean → no stereotype, since no filter takes it",
      "verdict Kitchen: a bean → no stereotype, since no filter takes it",
    ]
  `);
  expect(await changes(source, source.replace("@Bean ", ""))).toMatchInlineSnapshot(`
    [
      "lost bowl: Bowl → -, since the bean method Kitchen.bowl() is gone",
      "verdict Bowl: a bean → no stereotype, since no filter takes it",
    ]
  `);
});

test("a renamed class is one gone and one new", async () => {
  expect(await changes(source, source.replace("Cat", "Lion"))).toMatchInlineSnapshot(`
    [
      "gained lion: - → Lion, since registered as lion, named after the class",
      "lost cat: Cat → -, since its class is gone",
      "rewired app.pets: [cat, dog] → [lion, dog], since cat was lost: its class is gone",
      "verdict Lion: - → a bean, since registered as lion, named after the class",
      "verdict Cat: a bean → -, since the class is gone",
    ]
  `);
});
