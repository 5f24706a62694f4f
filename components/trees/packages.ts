import { type Explanation, explanation, type Line } from "../../src/explain/explanation.js";
import { outcomeTitle } from "../../src/explain/titles.js";
import { showPackage } from "../../src/model/packages.js";
import { type ClassOutcome, type Plan, verdicts } from "../../src/plan/plan.js";
import { countOf } from "../../src/plan/words.js";
import { classNode, markOf } from "./class-node.js";
import { smallProject, type TreeNode } from "./node.js";

interface Package {
  readonly name: string;
  readonly below: Map<string, Package>;
  readonly own: ClassOutcome[];
  /** With those of the packages below. */
  readonly all: ClassOutcome[];
}

/** The rows for the classes of one module, below the row whose key is `under`. */
export function packageNodes(plan: Plan, classes: readonly ClassOutcome[], under = ""): TreeNode[] {
  let top = groupByPackage(classes);
  // A prefix that all share, such as `com.example`, gets no row to itself.
  for (let only = onlyChild(top); only?.own.length === 0; only = onlyChild(top)) top = only;
  const isAnyReached = plan.classes.some(isReached);

  function contentsOf({ below, own }: Package, prefix: string, depth: number): TreeNode[] {
    return [
      ...[...below.values()].map((each) => packageNode(each, prefix, depth)),
      ...own.map((each) => classNode(plan, each)),
    ];
  }

  function packageNode(folder: Package, prefix: string, depth: number): TreeNode {
    const only = onlyChild(folder);
    if (only && folder.own.length === 0) return packageNode(only, prefix, depth);
    const { name, all } = folder;
    const reached = all.some(isReached);
    return {
      key: `${under}package:${name}`,
      label: name.slice(prefix.length),
      fullName: name,
      note: tally(all),
      startsOpen:
        plan.classes.length <= smallProject ? reached || !isAnyReached : reached && depth === 0,
      children: contentsOf(folder, `${name}.`, depth + 1),
      explain: () => explainGroup(plan, showPackage(name), all),
    };
  }
  return contentsOf(top, "", 0);
}

const isBean = ({ verdict }: ClassOutcome): boolean => verdict === "registered";
export const isReached = ({ verdict }: ClassOutcome): boolean => verdict !== "not-scanned";

function onlyChild({ below }: Package): Package | undefined {
  return below.size === 1 ? [...below.values()][0] : undefined;
}

function groupByPackage(classes: readonly ClassOutcome[]): Package {
  const named = (name: string): Package => ({ name, below: new Map(), own: [], all: [] });
  const root = named("");
  const pathTo = (packageName: string): Package[] => {
    let folder = root;
    return packageName
      .split(".")
      .filter(Boolean)
      .map((part) => {
        const next =
          folder.below.get(part) ?? named(folder === root ? part : `${folder.name}.${part}`);
        folder.below.set(part, next);
        return (folder = next);
      });
  };
  let [packageName, path]: [string, Package[]] = ["", []];
  for (const subject of classes) {
    if (subject.packageName !== packageName) path = pathTo((packageName = subject.packageName));
    for (const folder of path) folder.all.push(subject);
    (path.at(-1) ?? root).own.push(subject);
  }
  return root;
}

export function tally(classes: readonly ClassOutcome[], unreached = "not scanned"): string {
  const count = `${classes.filter(isBean).length} of ${classes.length}`;
  return classes.some(isReached) ? count : `${unreached}, ${count}`;
}

export function explainGroup(plan: Plan, title: string, all: readonly ClassOutcome[]): Explanation {
  const others = all.filter((each) => !isBean(each));
  const beans = all.length - others.length;
  const unreached = all.some(isReached) ? undefined : all[0]?.deciding;
  const rejected = verdicts
    .flatMap((verdict) => others.filter((each) => each.verdict === verdict))
    .map((each): Line => ({
      text: `${outcomeTitle(plan, each)} · ${each.summary}`,
      mark: markOf(each),
      link: { kind: "class", id: each.id },
    }));
  const count = `${beans} of ${countOf(all.length, "class", "classes")}`;
  return explanation({
    title,
    headline: unreached
      ? { text: `Not scanned: ${unreached.reason}`, mark: "failed", link: unreached.link }
      : {
          text: `${count} ${beans === 1 || all.length === 1 ? "is a bean" : "are beans"}`,
          mark: beans > 0 ? "passed" : "noted",
        },
    decidingAt: unreached?.at,
    sections: [rejected.length > 0 ? [{ text: "Not beans" }, ...rejected] : []],
  });
}
