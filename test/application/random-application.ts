// Applications that depend on their environment in every way that a prepared plan has to follow.
import type { ContextOptions } from "../../src/index.js";
import { ts } from "../support/plan.js";
import type { Files } from "../support/project.js";
import type { Random } from "../support/random.js";

const guards = [
  `@Profile("cloud")`,
  `@Profile("!cloud & !eu")`,
  `@Profile("default")`,
  `@ConditionalOnProperty("mail")`,
  `@ConditionalOnProperty({ name: "mode", havingValue: "slow", matchIfMissing: true })`,
  `@ConditionalOnResource({ resources: "\${flag:flag.txt}" })`,
  `@ConditionalOnPackage("left-pad")`,
  `@Conditional(Audit)`,
  `@Conditional(Audit)`,
];

const members = [
  `@Value("\${size:3}") size!: number;`,
  `@Value("\${size}") size?: number;`,
  `@Value("\${mode:fast}") mode!: Mode;`,
  `@Value("\${hosts:a,b}") hosts!: string[];`,
  `@Value("\${size:1}") later!: Provider<bigint>;`,
  `@Autowired ports?: Port[];`,
  `@Autowired use(context: ApplicationContext, port?: Port[]) {}`,
  `@PostConstruct open() {}`,
  `@EventListener() hear(mode: Ping) {}`,
];

export function randomApplication(random: Random): Files {
  const chosen = [random.pick(guards), random.pick(guards), random.pick(guards)];
  const parts = Array.from({ length: 5 }, (_, n) => {
    const guard = random.chance(0.6) ? random.pick(chosen) : "";
    const other = n > 0 ? random.int(n) : undefined;
    const source = ts`
      import { Audit } from "./Audit.js";
      import type { Mode, Ping, Port } from "./Shared.js";
      ${other === undefined ? "" : `import type { Part${other} } from "./Part${other}.js";`}
      log("loaded ${n}");
      @Component ${guard} ${random.pick(["", "", "@Lazy", `@Scope("prototype")`, "@Primary"])}
      export class Part${n} ${random.chance(0.5) ? "implements Port" : ""} {
        ${random.pick(members)}
        constructor(${other === undefined ? "" : `other${random.chance(0.85) ? "?" : ""}: Part${other}`}) {}
      }`;
    return [`src/Part${n}.ts`, source];
  });
  return {
    ...Object.fromEntries(parts),
    "src/Shared.ts": `export interface Port {}\nexport class Ping {}\nexport enum Mode { fast = "f", slow = "s" }`,
    "src/Audit.ts": ts`
      export class Audit implements Condition {
        calls = 0;
        constructor() { log("made"); }
        matches({ environment }: ConditionContext) {
          const audit = environment.getProperty("audit", "on");
          log("asked " + this.calls++);
          if (audit === "broken") throw new Error("it is broken");
          return audit === "once" ? this.calls === 1 : { match: audit === "on" };
        }
      }`,
    "src/App.ts": ts`
      import type { Port } from "./Shared.js";
      @Application
      ${random.chance(0.5) ? `@PropertySource({ value: "more.properties", ignoreResourceNotFound: ${random.chance(0.8)} })` : ""}
      export class App {
        @Bean ${random.pick(chosen.filter((each) => !each.includes("Audit")).concat(""))} @ConditionalOnMissingBean()
        spare(): Port { return this.clock(); }
        @Bean clock(): Date { return new Date(); }
      }`,
    "src/main.ts": `import { run } from "beanscope";\nimport { App } from "./App.js";\nawait run(App);`,
  };
}

const settings = [
  ...["mail=on", "mail=off", "mail=${none}", "mode=slow", "mode=fast", "mode=odd", "flag=no.txt"],
  ...["size=7", "size=", "size=many", "hosts=x", "audit=off", "audit=once", "audit=broken"],
  ...["beanscope.session.timeout=5s", "beanscope.profiles.active=eu"],
];

/** The files to deploy beside it, and what to start it with. */
export function randomEnvironment(random: Random): { files: Files; options: ContextOptions } {
  const some = (most: number) =>
    Array.from({ length: random.int(most + 1) }, () => random.pick(settings));
  const files = {
    "application.properties": some(1).join("\n"),
    "application-cloud.properties": some(1).join("\n"),
    "more.properties": random.chance(0.1) ? "a=\\u12" : some(2).join("\n"),
    "flag.txt": "",
    "node_modules/left-pad/package.json": "{}",
  };
  return {
    files: Object.fromEntries(Object.entries(files).filter(() => random.chance(0.6))),
    options: {
      args: some(1).map((each) => `--${each}`),
      profiles: random.pick([[], [], ["cloud"], ["eu", "cloud"], ["other"]]),
    },
  };
}
