import { expect, test } from "vitest";
import { planned, withApplication } from "../support/plan.js";

const injecting = (text: string) =>
  planned({
    "src/App.ts": withApplication(`
      enum Speed { Slow = 3, Fast = Slow * 2, Faster, Top = Speed.Fast + Faster, Flag = 1 << 4 }
      @Service export class Car { constructor(speed: Value<Speed, "${text}">) {} }`),
  });

test.each([
  ["fast", 6],
  ["Faster", 7],
  ["13", 13],
])("the member %s of an enum is worked out from those before it", async (text, value) => {
  const { bean } = await injecting(text);
  expect(bean("car").parameters[0]?.injection).toEqual({ kind: "value", value });
});

test("a member that takes running code is an error, and not its name", async () => {
  const { plan } = await injecting("Flag");
  expect(plan.problems.map(({ message }) => message)).toMatchInlineSnapshot(`
    [
      "Car cannot take the value for speed: "Flag" is not usable, since the value of Speed.Flag is not a constant",
    ]
  `);
});
