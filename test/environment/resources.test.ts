import { expect, it } from "vitest";
import { findResources } from "../../src/environment/resources.js";
import { filesOf, homeAt } from "./in-memory.js";

const files = filesOf({
  "a.xml": "",
  "resources/a.xml": "",
  "src/app/a.xml": "",
  "top.xml": "",
  "/etc/a b.xml": "",
  "C:/a.xml": "",
});

it.each([
  ["classpath:a.xml", "resources/a.xml"],
  ["classpath*:/app/a.xml", "src/app/a.xml"],
  ["file:./a.xml", "a.xml"],
  ["./a.xml", "src/app/a.xml"],
  ["..\\..\\a.xml", "a.xml"],
  ["a.xml", "src/app/a.xml"],
  ["top.xml", "top.xml"],
  ["file:/etc/a b.xml", "/etc/a b.xml"],
  ["file:///etc/a%20b.xml", "/etc/a b.xml"],
  ["file:////etc/x/../a b.xml", "/etc/a b.xml"],
  ["file:///C:/a.xml", "C:/a.xml"],
  ["file:C:\\a.xml", "C:/a.xml"],
])("finds %s", (location, file) => {
  expect(findResources(files, [homeAt("src")], location, "src/app/App.ts").found).toEqual([file]);
});

it("lists where it looked", () => {
  expect(findResources(files, [homeAt("")], "b.xml")).toEqual({
    found: [],
    tried: ["resources/b.xml", "src/resources/b.xml", "src/main/resources/b.xml", "b.xml"],
  });
});

it.each(["https://example.invalid/a.xml", "file://host/a.xml"])(
  "does not look for %s",
  (location) => {
    expect(findResources(files, [homeAt("src")], location)).toEqual({
      found: [],
      tried: [location],
    });
  },
);
