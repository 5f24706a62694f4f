// One run of the planner at the build. It is told what to suppose, and all that it asks is noted.
import { ProjectEnvironment } from "../../environment/environment.js";
import type { Property } from "../../environment/property.js";
import type { Model } from "../../model/model.js";
import type { ProjectClass } from "../../model/project-class.js";
import type { Type } from "../../model/type.js";
import type { Ahead, Location } from "../../plan/ahead.js";
import type { Injection } from "../../plan/blueprint.js";
import type { PackageTest } from "../../plan/conditional/installed-manifest.js";
import type { PropertyTest } from "../../plan/conditional/property-test.js";
import type { TextRequest } from "../../plan/wiring/read-text.js";
import type { ProjectFiles } from "../../source/files.js";
import { hasPackage } from "../prepared/answers.js";
import type { LateText, Question } from "../prepared/format.js";
import { needsPlanner } from "./simple-conditions.js";

export class Supposition implements Ahead {
  readonly asked: { readonly question: Question; readonly answer: boolean }[] = [];
  readonly texts = new Map<Injection, LateText>();
  /** The questions that could have been answered otherwise, as JSON. */
  readonly choices = new Set<string>();
  /** Why start-up could not ask again what this run asked. It completes "since …". */
  obstacle?: string;
  readonly environment: ProjectEnvironment;
  /** The questions whose answers cannot have changed since they were last asked. */
  private readonly settled = new Set<string>();

  /** `contrary` has the choices that do not get their likelier answer. */
  constructor(
    private readonly model: Model,
    private readonly sources: ProjectFiles & { readonly root: string },
    private readonly contrary: readonly string[],
  ) {
    const active = contrary.flatMap((choice) => {
      const question: Question = JSON.parse(choice);
      return question.kind === "profile" ? question.name : [];
    });
    this.environment = new EmptyEnvironment(active, this);
  }

  matches(condition: ProjectClass): boolean {
    const { id, exportRef, simpleName } = condition;
    const complaint = needsPlanner(this.model, this.sources, condition);
    if (complaint !== undefined || !exportRef) {
      this.obstacle ??= `the condition ${simpleName} ${complaint ?? "is not exported"}`;
      return true;
    }
    const answer = this.choose({ kind: "condition", id, of: exportRef }, true);
    // The user's code may answer otherwise each time, and may set a variable.
    this.settled.clear();
    return answer;
  }

  hasProperty(test: PropertyTest): boolean {
    return this.choose({ kind: "property", test }, test.matchIfMissing);
  }

  hasPackage(test: PackageTest): boolean {
    return this.choose({ kind: "package", test }, hasPackage(this.sources, test));
  }

  hasResource(location: Location): boolean {
    return this.choose({ kind: "resource", location }, true);
  }

  addProperties(location: Location, isOptional: boolean): void {
    this.note({ kind: "add properties", location, isOptional }, true);
    this.settled.clear();
  }

  inject(request: TextRequest): Injection {
    const standIn = { kind: "absent" } as const;
    this.texts.set(standIn, { request, enums: this.enumsIn(request.type) });
    return standIn;
  }

  note(question: Question, answer: boolean): boolean {
    const text = JSON.stringify(question);
    if (!this.settled.has(text)) this.asked.push({ question, answer });
    this.settled.add(text);
    return answer;
  }

  private choose(question: Question, likelier: boolean): boolean {
    const choice = JSON.stringify(question);
    this.choices.add(choice);
    return this.note(question, likelier !== this.contrary.includes(choice));
  }

  private enumsIn(type: Type): LateText["enums"] {
    if ("members" in type) return type.members.flatMap((each) => this.enumsIn(each));
    const members = type.kind === "named" && this.model.enumMembers(type);
    return members ? [[type.id, [...members]]] : [];
  }
}

/** It has profiles and nothing else, so no value of the builder's can get into a plan. */
class EmptyEnvironment extends ProjectEnvironment {
  constructor(
    active: readonly string[],
    private readonly supposition: Supposition,
  ) {
    const profiles = { active, defaults: ["default"], origins: [] };
    super({ overrides: [], profiles, files: [], added: [] }, {});
  }

  override isProfileActive(name: string): boolean {
    const question = { kind: "profile", name } as const;
    this.supposition.choices.add(JSON.stringify(question));
    return this.supposition.note(question, super.isProfileActive(name));
  }

  override containsProperty(key: string): boolean {
    return !this.supposition.note({ kind: "unset", key }, true);
  }

  override find(key: string): undefined {
    this.containsProperty(key);
    return undefined;
  }

  override findList(key: string): Property[] {
    this.containsProperty(key);
    return [];
  }

  override layers(): [] {
    this.supposition.obstacle ??= "a bean has @ConfigurationProperties";
    return [];
  }
}
