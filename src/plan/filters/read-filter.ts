import { type Annotation, itemsOf, textOf, textsOf, typesOf } from "../../model/annotation.js";
import { showType } from "../../model/type.js";
import { requireClass } from "../constructible.js";
import type { Planning } from "../planning.js";
import {
  annotationMatcher,
  aspectjMatcher,
  assignableMatcher,
  customMatcher,
  type Filter,
  type Matcher,
} from "./filter.js";
import { regexMatcher } from "./regex.js";
import { standardMatcher } from "./standard-filters.js";

interface FilterReader {
  readonly needs: "classes" | "pattern";
  read(planning: Planning, written: Annotation): Matcher[] | Promise<Matcher[]>;
}

const readers: Record<Filter["type"], FilterReader> = {
  annotation: {
    needs: "classes",
    read: ({ problems }, written) =>
      itemsOf(written, "classes").flatMap((item) => {
        if (item.kind !== "reference") return [];
        if (item.asAnnotation) return [annotationMatcher(item.asAnnotation)];
        const message = `${showType(item.type)} is not an annotation, and this filter looks for annotations`;
        const advice = "To match a class and its subclasses, add type: FilterType.ASSIGNABLE_TYPE.";
        problems.error({ code: "invalid-filter", message, advice, at: item.at });
        return [];
      }),
  },
  assignable: {
    needs: "classes",
    read: ({ model }, written) =>
      itemsOf(written, "classes").flatMap((item) =>
        item.kind === "reference" ? [assignableMatcher(model, item.type)] : [],
      ),
  },
  regex: {
    needs: "pattern",
    read: (planning, written) =>
      itemsOf(written, "pattern").flatMap((item) => {
        if (item.kind === "regex") return regexMatcher(planning, item);
        return item.kind === "literal"
          ? regexMatcher(planning, { source: String(item.value), at: item.at })
          : [];
      }),
  },
  aspectj: {
    needs: "pattern",
    read: (planning, written) =>
      textsOf(written, "pattern").flatMap(({ text, at }) => aspectjMatcher(planning, text, at)),
  },
  custom: {
    needs: "classes",
    async read(planning, written) {
      const matchers: Matcher[] = [];
      for (const { type, at } of typesOf(written, "classes")) {
        const standard = await standardMatcher(planning, type.id, at);
        if (standard) matchers.push(standard);
        const filter = !standard && requireClass(planning, type, { role: "a filter", at });
        if (filter) matchers.push(await customMatcher(planning, filter, at));
      }
      return matchers;
    },
  },
};

export function isFilterType(type: string): type is Filter["type"] {
  return Object.hasOwn(readers, type);
}

/** One entry of `includeFilters` or `excludeFilters`. A faulty one matches nothing. */
export async function readFilter(planning: Planning, written: Annotation): Promise<Filter> {
  const { at, attributes } = written;
  const type = textOf(written, "type") ?? "annotation";
  const reject = (message: string): Filter => {
    if (written.faults.length === 0)
      planning.problems.error({ code: "invalid-filter", message, at });
    return { type: isFilterType(type) ? type : "annotation", at, matchers: [] };
  };
  if (!isFilterType(type)) {
    return reject(`"${type}" is no filter type: there are ${Object.keys(readers).join(", ")}`);
  }
  const { needs, read } = readers[type];
  if (!attributes.has(needs)) return reject(`a filter of the type ${type} needs ${needs}`);
  return { type, at, matchers: await read(planning, written) };
}
