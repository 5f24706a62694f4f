// Runs one example, and holds it to what its page says will happen.
import path from "node:path";
import { format, parseArgs } from "node:util";
import { expect, onTestFinished, vi } from "vitest";
import { loaderSetupOf, projectLoader } from "../../src/application/project-loader.js";
import { Container } from "../../src/container/container.js";
import { problemText } from "../../src/explain/text.js";
import { sourceLinesIn } from "../../src/explain/source-lines.js";
import { canStart, type Problem } from "../../src/plan/plan.js";
import { planProject } from "../../src/plan/planner.js";
import { Project } from "../../src/source/project.js";
import { watchProject } from "../../src/watch/watch-project.js";
import { bin, shell } from "../support/command.js";
import { eventually, refuseWatches } from "../watch/support.js";
import type { Example } from "./examples.js";

/** As `error missing-bean`, from comments and from what the commands print. */
export function problemsShownIn({ files, transcripts }: Example) {
  const found = [
    ...Object.values(files)
      .join("")
      .matchAll(/(?:\/\/|#|<!--) (error|warning): ([a-z-]+)/g),
    ...transcripts.join("").matchAll(/^(error|warning) ([a-z-]+):/gm),
  ];
  return new Set(found.map(([, severity, code]) => `${severity} ${code}`));
}

export async function runExample(dir: string, example: Example) {
  if (example.explorer) return watch(dir, example);
  const names = Object.keys(example.files);
  const main = names.find((name) => path.basename(name) === "main.ts");
  const tests = example.ownFiles.filter((name) => name.endsWith(".test.ts"));
  for (const test of tests) {
    const isVitest = example.files[test].includes('"vitest"');
    await succeed(dir, isVitest ? `vitest run ${test}` : `tsx --test ${test}`);
  }
  for (const transcript of example.transcripts) await replay(dir, transcript);
  if (example.transcripts.length > 0 || (tests.length > 0 && !main)) return;

  const printed = main ? await succeed(dir, `tsx ${main}`) : await startAndClose(dir, example);
  const promised = [
    ...Object.values(example.files)
      .join("")
      .matchAll(/\/\/ prints: (.*)/g),
  ];
  if (promised.length > 0) expect(printed).toBe(promised.map(([, line]) => `${line}\n`).join(""));
}

function command(dir: string, line: string) {
  return shell(dir, line.replace(/^npx /, "").replace(/^beanscope\b/, `node "${bin}"`), {
    PATH: `${dir}/../node_modules/.bin${path.delimiter}${process.env.PATH}`,
  });
}

async function succeed(dir: string, line: string) {
  const { status, stdout, stderr } = await command(dir, line);
  expect(status, `${line}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

async function replay(dir: string, transcript: string) {
  for (const step of transcript.split(/^\$ /m).slice(1)) {
    const [line, ...rest] = step.split("\n");
    const shown = rest.join("\n").trim();
    const printed = (await command(dir, `${line} 2>&1`)).stdout.trim();
    const pattern = shown.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&").replace(/\s*…\s*/g, "[^]*");
    if (!RegExp(`^${pattern}$`).test(printed)) expect(printed, line).toBe(shown);
  }
}

/** In this process, which is many times quicker than the command. Gives what was printed. */
async function startAndClose(dir: string, example: Example) {
  let printed = "";
  const log = vi.spyOn(console, "log").mockImplementation((...values) => {
    printed += `${format(...values)}\n`;
  });
  try {
    const project = new Project(dir);
    const loader = projectLoader(loaderSetupOf(project));
    const { options, mayExecute } = readFlags(example);
    const plan = await planProject(project, options, { code: mayExecute ? loader : undefined });
    expect(
      codesOf(plan.problems),
      plan.problems.map((problem) => problemText(problem, sourceLinesIn(dir))).join("\n\n"),
    ).toEqual(problemsShownIn(example));
    if (canStart(plan) && plan.problems.every(({ severity }) => severity !== "error")) {
      const container = new Container(plan, loader, {});
      await container.start().finally(() => container.close());
      for (const name of Object.keys(example.files))
        if (/(?<!\.d)\.[cm]?tsx?$/.test(name)) await loader.load(name);
    }
    return printed;
  } finally {
    log.mockRestore();
  }
}

async function watch(dir: string, example: Example) {
  if (!example.explorer?.hasWatches) refuseWatches();
  const shown = problemsShownIn(example);
  const live = watchProject({
    dir,
    planOptions: readFlags(example).options,
    mayStart: true,
    mayExecute: true,
    variables: process.env,
    limits: {
      ...(shown.has("error extension-hung") && { extensionMs: 2000 }),
      ...(shown.has("warning application-stalled") && { stallMs: 500, closeMs: 100 }),
    },
  });
  onTestFinished(() => live.close());
  await eventually(() => expect(codesOf(live.state().problems)).toEqual(shown));
}

function codesOf(problems: readonly Problem[]) {
  return new Set(problems.map(({ severity, code }) => `${severity} ${code}`));
}

function readFlags({ flags, files, fixture }: Example) {
  const many = { type: "string", multiple: true } as const;
  const { values } = parseArgs({
    args: flags,
    options: { entry: many, scan: many, profile: many, D: many, "no-exec": { type: "boolean" } },
  });
  const hasEntry = fixture || values.entry || /@Application\b/.test(Object.values(files).join(""));
  return {
    mayExecute: !values["no-exec"],
    options: {
      entries: values.entry,
      packages: values.scan ?? (hasEntry ? [] : ["."]),
      profiles: values.profile,
      properties: Object.fromEntries((values.D ?? []).map((each) => each.split(/=(.*)/))),
    },
  };
}
