import type { Explanation } from "../../src/explain/explanation.js";
import { addTo } from "../../src/model/multimap.js";
import type { ClassOutcome, ModuleOutcome, Plan } from "../../src/plan/plan.js";
import { moduleOf } from "../../src/source/modules/module.js";
import { smallProject, type TreeNode } from "./node.js";
import { explainGroup, isReached, packageNodes, tally } from "./packages.js";

/** Packages, under a row for each module where the classes come from several. */
export function packagesTree(plan: Plan): TreeNode[] {
  const byModule = new Map<ModuleOutcome, ClassOutcome[]>();
  for (const each of plan.classes) addTo(byModule, moduleOf(plan.modules, each.at.file), each);
  if (byModule.size <= 1) return packageNodes(plan, plan.classes);
  return plan.modules.flatMap((module) => {
    const classes = byModule.get(module);
    return classes ? [moduleNode(plan, module, classes)] : [];
  });
}

function moduleNode(plan: Plan, module: ModuleOutcome, classes: ClassOutcome[]): TreeNode {
  const { name, dir, role } = module;
  // With its role, so that a module which becomes the application's starts open.
  const key = `module:${role} ${dir}`;
  return {
    key,
    label: name,
    note: tally(classes, role === "unrelated" ? "not a dependency" : undefined),
    shortNote: tally(classes).replace(/.*, /, ""),
    startsOpen:
      role === "application" || (plan.classes.length <= smallProject && classes.some(isReached)),
    children: packageNodes(plan, classes, `${key} `),
    explain: () => explainModule(plan, module, classes),
  };
}

function explainModule(plan: Plan, module: ModuleOutcome, classes: ClassOutcome[]): Explanation {
  const { name, dir, role, basePackage } = module;
  const about = explainGroup(plan, name, classes);
  const standing = {
    application: plan.survey ? "The surveyed folder's own module" : "The application's own module",
    dependency: `${plan.survey ? "Surveyed with" : "A dependency of"} ${plan.modules[0].name}`,
    unrelated: "A module of the workspace",
  }[role];
  const facts = [
    { text: dir === "" ? standing : `${standing}, in ${dir}` },
    ...(basePackage === "" ? [] : [{ text: `Its packages start with ${basePackage}` }]),
  ];
  return { ...about, sections: [facts, ...about.sections] };
}
