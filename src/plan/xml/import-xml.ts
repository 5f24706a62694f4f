import type { Named } from "../draft.js";
import type { Planning } from "../planning.js";
import { declareBean, retryWaitingBeans } from "./beans.js";
import { componentScan } from "./component-scan.js";
import { attributeOf } from "./element.js";
import { resolvedAttribute } from "./placeholders.js";
import { readStatements, type Statement } from "./statements.js";

/** Registers what an XML file and its imports declare, in the order in which it is written. */
export async function importXml(planning: Planning, location: Named): Promise<void> {
  for (const statement of await readStatements(planning, location)) {
    const { name } = statement.element;
    // <context:annotation-config> asks for what is always on.
    if (name === "bean") declareBean(planning, statement);
    else if (name === "alias") addAlias(planning, statement);
    else if (name === "context:component-scan") await componentScan(planning, statement);
  }
  retryWaitingBeans(planning);
}

function addAlias(planning: Planning, { element, skipped }: Statement): void {
  if (skipped)
    return planning.ledger.noteBean(attributeOf(element, "alias")?.text ?? "", skipped.deciding);
  const name = resolvedAttribute(planning, element, "name");
  const alias = resolvedAttribute(planning, element, "alias");
  if (name && alias) planning.registry.addAlias(name.text, alias.text, alias.at);
}
