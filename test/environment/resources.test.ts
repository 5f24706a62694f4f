import { expect, it } from "vitest";
import { findResource } from "../../src/environment/resources.js";
import { filesOf, homeAt } from "./in-memory.js";

const files = filesOf({ "a.xml": "", "resources/a.xml": "", "src/app/a.xml": "", "top.xml": "" });

it.each([
  ["classpath:a.xml", "resources/a.xml"],
  ["classpath*:/app/a.xml", "src/app/a.xml"],
  ["file:./a.xml", "a.xml"],
  ["./a.xml", "src/app/a.xml"],
  ["..\\..\\a.xml", "a.xml"],
  ["a.xml", "src/app/a.xml"],
  ["top.xml", "top.xml"],
])("finds %s", (location, file) => {
  expect(findResource(files, [homeAt("src")], location, "src/app/App.ts")).toEqual({ file });
});

it("lists where it looked", () => {
  expect(findResource(files, [homeAt("")], "b.xml")).toEqual({
    tried: ["resources/b.xml", "src/resources/b.xml", "src/main/resources/b.xml", "b.xml"],
  });
});

it.each(["https://example.invalid/a.xml", "file:/a.xml"])("does not look for %s", (location) => {
  expect(findResource(files, [homeAt("src")], location)).toEqual({ tried: [location] });
});
