import type { Sources } from "../model/linker.js";
import { frameworks } from "./frameworks/index.js";

/** The project as a survey links it: a package is known by its name, installed or not. */
export function surveyedSources(project: Sources): Sources {
  return {
    layout: project.layout,
    facts: (file) => project.facts(file),
    resolve(specifier, from) {
      const file = project.resolve(specifier, from);
      // A tsconfig's `paths` can lead there.
      return file !== undefined && /(^|\/)node_modules\//.test(file) ? undefined : file;
    },
    isExportOf: (specifier, name) =>
      frameworks.some(
        ({ packages, stereotypes, injectors, combinators, deferrers }) =>
          packages.test(specifier) &&
          [...Object.keys({ ...stereotypes, ...injectors }), ...combinators, ...deferrers].includes(
            name,
          ),
      ),
  };
}
