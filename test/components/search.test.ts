import { expect, test } from "vitest";
import { matchedOffsets } from "../../components/text/fuzzy.js";
import { ofStanding, search } from "../../components/trees/narrow.js";
import type { TreeNode } from "../../components/trees/node.js";

const row = (label: string, more: Partial<TreeNode> = {}): TreeNode => ({
  key: label,
  label,
  explain: () => undefined,
  ...more,
});

test.each([
  ["ts", "TaxService", [0, 3]],
  ["ice", "InvoiceDao", [4, 5, 6]],
  ["ab", "aaxb", [1, 3]],
  ["ÉT", "Société", [4, 5]],
  ["st", "TaxService", []],
  ["", "TaxService", []],
  ["ab", `a${"x".repeat(25)}b`, []],
])("%j marks %s at %j", (query, text, offsets) => {
  expect(matchedOffsets(query, text).toSorted()).toEqual(offsets);
});

test.each([
  ["tax", ["SyntaxCheck", "SalesTax", "TaxService"], "TaxService"],
  ["tax", ["SyntaxCheck", "SalesTax"], "SalesTax"],
  ["tax", ["TaxService", "TaxDao"], "TaxDao"],
  ["ts", ["Totals", "TaxService"], "TaxService"],
  ["ts", ["totals", "tax_service"], "tax_service"],
])("the best match for %j among %j is %s", (query, labels, best) => {
  const rows = labels.map((label) => row(label));
  expect(search(rows, query)).toMatchObject({ count: labels.length, best: { label: best } });
});

test("the same rows are searched by label, by full name with a dot, and by their notes last", () => {
  const children = [
    row("Fax", { fullName: "shop.mail.Fax", note: "Excluded by Mailer", standing: "rejected" }),
    row("Mailer", { fullName: "shop.mail.Mailer", standing: "bean" }),
  ];
  const roots = [row("shop", { children })];
  expect(search(roots, "mailer")).toMatchObject({ count: 2, best: { label: "Mailer" } });
  expect(search(roots, "mail.f")).toMatchObject({ count: 1, best: { label: "Fax" } });
  expect(search(ofStanding(roots, "bean"), "mailer").nodes).toMatchObject([
    { children: [{ label: "Mailer" }] },
  ]);
  expect(search(ofStanding(roots, "rejected"), "mailer").nodes).toMatchObject([
    { children: [{ label: "Fax" }] },
  ]);
});
