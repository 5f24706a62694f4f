import { describe, expect, it } from "vitest";
import { matchProfiles } from "../../src/environment/profiles.js";
import { jumble, type Random, seeded } from "../support/random.js";
import { load } from "./in-memory.js";

describe("an expression", () => {
  const match = (expression: string) => matchProfiles(expression, (name) => name === "on");

  it.each([
    ["", "is empty"],
    ["on & off | on", "mixes & and | without brackets"],
    ["on &", "ends where a profile should be"],
    ["on && off", 'has "&" where a profile should be'],
    ["(on", 'has a "(" that is never closed'],
    ["on)", 'has a ")" that closes nothing'],
    ["on !off", 'needs & or | before "!"'],
  ])("is refused: %s", (expression, why) => {
    const reason = `the profile expression "${expression}" ${why}`;
    expect(match(expression)).toEqual({ ok: false, reason });
  });

  it("has bounded nesting", () => {
    expect(match("(!".repeat(50_000)).ok).toBe(false);
  });

  it("means what its parts mean", () => {
    function generate(random: Random, depth: number): [string, boolean] {
      if (depth === 0) return random.chance(0.5) ? ["on", true] : [" off ", false];
      const [[a, x], [b, y]] = [generate(random, depth - 1), generate(random, random.int(depth))];
      return random.pick<[string, boolean]>([
        [`!${a}`, !x],
        [`(${a} & ${b})`, x && y],
        [`(${a}|${b}|off)`, x || y],
      ]);
    }
    for (let seed = 0; seed < 500; seed++) {
      const [expression, expected] = generate(seeded(seed), 4);
      const result = match(expression);
      expect(result, expression).toEqual({
        ok: true,
        match: expected,
        deciding: expect.any(Array),
      });
      // The profiles that do not decide may be anything.
      const isKept = (name: string) => result.ok && result.deciding.includes(name);
      const otherwise = matchProfiles(expression, (name) => isKept(name) === (name === "on"));
      expect(otherwise, expression).toMatchObject({ match: expected });
    }
  });

  it("gives an answer or a reason for any text", () => {
    for (let seed = 0; seed < 3000; seed++) {
      const text = jumble(seeded(seed), ["on", "off", "!", "&", "|", "(", ")", " ", "\n", "é"], 9);
      expect(() => match(text), text).not.toThrow();
    }
  });
});

describe("activation", () => {
  const files = { "resources/application.yml": "a: 1\nspring.profiles.active: [dev, eu]" };

  it.each([
    [{}, "profiles dev, eu are active (resources/application.yml:2)"],
    [{ profiles: ["test"] }, "profile test is active (--profile)"],
    [{ properties: { "beanscope.profiles.active": "" } }, 'no profile is active, so "default" is'],
    [
      { variables: { SPRING_PROFILES_ACTIVE: "${stage:qa}" } },
      "profile qa is active (the variable SPRING_PROFILES_ACTIVE)",
    ],
  ])("follows %j", (options, words) => {
    expect(load(files, options).environment.describeProfiles()).toBe(words);
  });

  it("falls back on the default profile and its files", () => {
    const { environment } = load({ "application-default.yml": "a: 1" });
    expect(environment.getActiveProfiles()).toEqual([]);
    expect(environment.acceptsProfiles("dev", "default & !dev")).toBe(true);
    expect(environment.getProperty("a")).toBe("1");
    const renamed = load({ "application.yml": "beanscope.profiles.default: local" }).environment;
    expect(renamed.isProfileActive("default")).toBe(false);
    expect(renamed.describeProfiles()).toBe(
      'no profile is active, so "local" is (application.yml:1)',
    );
  });

  it("puts included profiles first, and a group's members after it", () => {
    const yaml = "beanscope.profiles: { include: base, group: { prod: [db, mq], db: prod } }";
    const { environment } = load({ "application.yml": yaml }, { profiles: ["prod,eu"] });
    expect(environment.getActiveProfiles()).toEqual(["base", "prod", "db", "mq", "eu"]);
  });

  it.each(["beanscope.config.activate.on-profile", "spring.profiles"])("obeys %s", (key) => {
    const documents = { "application.yml": `a: base\n---\n${key}: dev & !eu\na: dev` };
    const valueWith = (...profiles: string[]) =>
      load(documents, { profiles }).environment.find("a");
    expect(valueWith("dev")?.origin).toBe("application.yml:4");
    expect(valueWith("dev", "eu")?.value).toBe("base");
  });

  it.each([
    ["application-default.yml", "spring.profiles.active: dev", /itself depends on a profile/],
    ["application.yml", "spring.profiles.active: ../x", /"..\/x", which is no profile name/],
    ["application.yml", "spring.profiles.active: ${stage}", /stage is not set/],
    ["application.yml", "spring.config.activate.on-profile: a & b | c", /mixes & and |/],
    ["application.yml", "spring.config.activate.on-cloud-platform: kubernetes", /is not supported/],
  ])("points at a wrong setting in %s: %s", (file, text, message) => {
    expect(load({ [file]: `\n${text}` }).faults).toMatchObject([
      { message: expect.stringMatching(message), at: { file, line: 2 } },
    ]);
  });
});
