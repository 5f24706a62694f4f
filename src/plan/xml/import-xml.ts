import type { Named } from "../draft.js";
import type { Planning } from "../planning.js";

export async function importXml({ problems }: Planning, { text, at }: Named): Promise<void> {
  problems.error({
    code: "unsupported-xml",
    message: `${text} cannot be read: XML is not supported`,
    at,
  });
}
