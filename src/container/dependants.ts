/** Who has been given whom, by bean name. A bean is destroyed before those that it was given. */
export class Dependants {
  private readonly direct = new Map<string, Set<string>>();
  private readonly reached = new Map<string, Set<string>>();

  add(name: string, dependant: string): void {
    const known = this.direct.get(name);
    if (known?.has(dependant)) return;
    if (known) known.add(dependant);
    else this.direct.set(name, new Set([dependant]));
    if (this.reached.size > 0) this.reached.clear();
  }

  of(name: string): Iterable<string> {
    return this.direct.get(name) ?? [];
  }

  /** Directly or through others. The answer is kept, since the end of each request asks again. */
  needs(dependant: string, name: string): boolean {
    let all = this.reached.get(name);
    if (!all) {
      all = new Set(this.of(name));
      for (const each of all) for (const next of this.of(each)) all.add(next);
      this.reached.set(name, all);
    }
    return all.has(dependant);
  }
}
