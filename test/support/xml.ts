import { started } from "./application.js";
import { planned, ts } from "./plan.js";
import type { Files } from "./project.js";

export const entry = { entries: ["resources/beans.xml"] };

/** A document whose content starts on line 2. */
export function beans(content: string, attributes = "") {
  const indent = /^\n( *)/.exec(content)?.[1] ?? "";
  return `<beans ${attributes}>\n${content.replaceAll(`\n${indent}`, "\n").trim()}\n</beans>\n`;
}

const classes = {
  "src/app/classes.ts": ts`
    export class Plain {}
    export class Box {
      value?: unknown;
      other?: unknown;
    }
    export class Door {
      name = "door";
      open() { log("open " + this.name); }
      close() { log("close " + this.name); }
    }`,
};

/** A project with these `<beans>`, and with the classes `app.Plain`, `app.Box` and `app.Door`. */
export function xmlProject(content: string, files: Files = {}): Files {
  return { ...classes, "resources/beans.xml": beans(content), ...files };
}

export function plannedXml(content: string, files?: Files, profiles?: string[]) {
  return planned(xmlProject(content, files), { ...entry, profiles });
}

export function startedXml(content: string, files?: Files) {
  return started(xmlProject(content, files), entry);
}
