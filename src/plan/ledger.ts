import { addTo } from "../model/multimap.js";
import type { ProjectClass } from "../model/project-class.js";
import { type BeanDecisions, type Decision, type Verdict, verdicts } from "./plan.js";

export interface Standing {
  readonly verdict: Verdict;
  readonly summary: string;
  readonly deciding: Decision;
}

/** Where each decision is written down, by the code that makes it. */
export class Ledger {
  private readonly byClass = new Map<ProjectClass, Decision[]>();
  private readonly byBean = new Map<string, Decision[]>();
  private readonly furthest = new Map<ProjectClass, Standing>();

  note(subject: ProjectClass, decision: Decision): void {
    addTo(this.byClass, subject, decision);
  }

  noteBean(name: string, decision: Decision): void {
    addTo(this.byBean, name, decision);
  }

  /** One route to the class ends here. Of several, the one that got furthest gives the verdict. */
  reject(subject: ProjectClass, standing: Standing): void {
    if (!this.decisionsOn(subject).includes(standing.deciding))
      this.note(subject, standing.deciding);
    const known = this.furthest.get(subject);
    if (!known || verdicts.indexOf(standing.verdict) > verdicts.indexOf(known.verdict)) {
      this.furthest.set(subject, standing);
    }
  }

  /** The same for the route that the class was meant for: it outranks those that turned it away. */
  overrule(subject: ProjectClass, standing: Standing): void {
    const known = this.furthest.get(subject)?.verdict;
    if (known && verdicts.indexOf(known) <= verdicts.indexOf("abstract"))
      this.furthest.delete(subject);
    this.reject(subject, standing);
  }

  decisionsOn(subject: ProjectClass): readonly Decision[] {
    return this.byClass.get(subject) ?? [];
  }

  decisionsOnBean(name: string): readonly Decision[] {
    return this.byBean.get(name) ?? [];
  }

  rejectionOf(subject: ProjectClass): Standing | undefined {
    return this.furthest.get(subject);
  }

  beanDecisions(): BeanDecisions[] {
    return [...this.byBean].map(([name, decisions]) => ({ name, decisions }));
  }
}
