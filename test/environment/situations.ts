// Each `order` is what Spring Boot 2.7.18 gives for these files, the winner first.

interface Situation {
  readonly title: string;
  /** Each file gets an `id`, which is its name without folder and ending. `@` is the project's folder. */
  readonly files: Record<string, string>;
  readonly flags?: Record<string, string>;
  readonly order: string;
}

const imports = (locations: string) => `spring.config.import=${locations}`;
const main = "resources/application.properties";

export const situations: Situation[] = [
  {
    title: "an import beats its importer, and a later one an earlier one",
    files: {
      [main]: imports("a.properties,b.properties"),
      "resources/a.properties": imports("c.properties"),
      "resources/b.properties": "",
      "resources/c.properties": "",
    },
    order: "b c a application",
  },
  {
    title: "a cycle ends, and a file counts once",
    files: {
      [main]: imports("a.properties"),
      "resources/a.properties": imports("application.properties,a.properties"),
    },
    order: "a application",
  },
  {
    title: "an import has profile files, which beat those of the application",
    files: {
      [main]: imports("a.properties"),
      "resources/a.properties": "",
      "resources/a-dev.properties": "",
      "resources/application-dev.properties": "",
    },
    flags: { "profiles.active": "dev" },
    order: "a-dev application-dev a application",
  },
  {
    title: "an import chooses the profile, and a profile's document imports",
    files: {
      [main]: `${imports("a.properties")}\n#---\nid=second\nspring.config.activate.on-profile=dev\n${imports("b.properties")}\n#---\nspring.config.activate.on-profile=prod\n${imports("none.properties")}`,
      "resources/a.properties": "spring.profiles.active=dev",
      "resources/b.properties": "",
    },
    order: "b second a application",
  },
  {
    title: "a bare path starts beside its file, and may hold placeholders and a hint",
    files: {
      [main]: `dir=@/ops\n${imports("file:${dir}/a.properties")}`,
      "ops/a.properties": imports("sub/env[.properties]"),
      "ops/sub/env": "",
      "ops/sub/env-dev": "",
    },
    flags: { "profiles.active": "dev" },
    order: "env-dev env a application",
  },
  {
    title: "a location replaces the usual places",
    files: { [main]: "", "ops/a.properties": "" },
    flags: { "config.location": "file:@/ops/a.properties" },
    order: "a",
  },
  {
    title: "an import beats an additional location, which beats every usual file",
    files: {
      [main]: "",
      "resources/application-dev.properties": "",
      "a.properties": "",
      "b.properties": "",
    },
    flags: {
      "profiles.active": "dev",
      "config.import": "@/a.properties",
      "config.additional-location": "@/b.properties",
    },
    order: "a b application-dev application",
  },
  {
    title: "a comma ranks whole locations",
    files: { "x/a.properties": "", "x/a-dev.properties": "", "y/b.properties": "" },
    flags: { "profiles.active": "dev", "config.name": "a,b", "config.location": "@/x/,@/y/" },
    order: "b a-dev a",
  },
  {
    title: "a semicolon puts the profile files of both first",
    files: { "x/a.properties": "", "x/a-dev.properties": "", "y/b.properties": "" },
    flags: { "profiles.active": "dev", "config.name": "a,b", "config.location": "@/x/;@/y/" },
    order: "a-dev b a",
  },
  {
    title: "a wildcard takes the folders in the order of their names",
    files: { "w/1/application.properties": "id=one", "w/2/application.properties": "id=two" },
    flags: { "config.location": "file:@/w/*/" },
    order: "two one",
  },
  {
    title: "a folder may be empty, and what is missing may be ignored",
    files: { [main]: `${imports("optional:none.properties,file:@/x/")}`, "x/other.properties": "" },
    order: "application",
  },
  {
    title: "on-not-found makes every location optional",
    files: { [main]: imports("none.properties") },
    flags: { "config.on-not-found": "ignore", "config.additional-location": "@/none/" },
    order: "application",
  },
];

export function filesFor({ files, flags = {} }: Situation, root: string) {
  const placed = (text: string) => text.replaceAll("@", root);
  const idOf = (file: string) => file.replace(/^.*\/|\.\w+$/g, "");
  return {
    files: Object.fromEntries(
      Object.entries(files).map(([file, text]) => [file, `id=${idOf(file)}\n${placed(text)}\n`]),
    ),
    properties: Object.fromEntries(
      Object.entries(flags).map(([name, value]) => [`spring.${name}`, placed(value)]),
    ),
  };
}
