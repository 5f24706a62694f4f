import type { RegistrarContext, ScannerOptions, SourcePosition } from "../../annotations/index.js";
import type { Position } from "../../source/position.js";
import type { ImportedClass } from "../configuration/configuration.js";
import { classTitle } from "../namesakes.js";
import type { Planning } from "../planning.js";
import { runRegistrarScan } from "../scanning/registrar-scan.js";
import type { ExtensionUse } from "./extensions.js";
import { classMetadata } from "./metadata.js";
import { registryView } from "./registry-view.js";
import { readScannerOptions } from "./scanner-options.js";

/** Calls a registrar, and then runs the scans that it asked for. */
export async function runRegistrar(planning: Planning, imported: ImportedClass): Promise<void> {
  const { extensions } = planning;
  const { of, by, at } = imported;
  const use = { title: `the registrar ${classTitle(of)}`, at };
  const asked: ScannerOptions[] = [];
  const context: RegistrarContext = {
    scan: (options) => void asked.push(options),
    report: (problem) => report(planning, problem),
  };
  const args = [classMetadata(planning, by), registryView(planning, use), context];
  const answer = extensions.call(
    await extensions.instance(of, use),
    { use, method: "registerBeanDefinitions", args },
    () => undefined,
  );
  if (!answer.ok)
    return void planning.extensions.silentRegistrars.push({ ...imported, reason: answer.reason });
  for (const options of asked) await scan(planning, options, imported, use);
}

async function scan(
  planning: Planning,
  options: ScannerOptions,
  imported: ImportedClass,
  use: ExtensionUse,
): Promise<void> {
  const read = await planning.extensions.guardAsync(use, () =>
    readScannerOptions(planning, options, imported, use),
  );
  if (read.ok) await runRegistrarScan(planning, read.value);
  else planning.extensions.silentRegistrars.push({ ...imported, reason: read.reason });
}

function report(
  { problems, model }: Planning,
  { code, message, at: given, advice, severity }: Parameters<RegistrarContext["report"]>[0],
): void {
  if (typeof code !== "string" || typeof message !== "string" || !isPosition(given))
    throw new Error("report() needs a code, a message, and in at a position from the metadata");
  const at: Position = { ...given };
  const about = model.classes.findLast(
    (each) => each.at.file === at.file && each.at.line <= at.line,
  );
  const link = about && ({ kind: "class", id: about.id } as const);
  problems[severity === "warning" ? "warning" : "error"]({ code, message, at, advice, link });
}

function isPosition(at: Partial<SourcePosition> | undefined): boolean {
  return typeof at?.file === "string" && Number.isInteger(at.line) && Number.isInteger(at.column);
}
