// The one application that every tool builds, as data. The same size always gives the same one.

/**
 * @typedef {object} Part One class, in a file of its own.
 * @property {string} name
 * @property {string} folder Below `src/app`.
 * @property {Part[]} needs
 * @property {Port} [port] The interface that it implements, by which others ask for it.
 * @property {"local" | "cloud" | "audit"} [condition] Only `cloud` fails.
 * @property {"legacy" | "fake" | "draft"} [group] What a filter can know it by.
 * @property {boolean} [isPrototype]
 *
 * @typedef {{ name: string, declaredBy: string, folder: string }} Port
 * @typedef {"body" | "dependency" | "filter"} Save
 * @typedef {Record<Save, number>} Saves How many of each kind have been made.
 *
 * @typedef {object} Application
 * @property {Part[]} parts Each comes after those that it needs.
 * @property {Part[]} included Those that pass the filters.
 * @property {Part} anchor Every kind of save changes who uses it, or from which line.
 * @property {Part} edited The class whose method body is saved.
 * @property {Part} rewired The class that is given a new dependency.
 * @property {Part} prototype
 * @property {Part[]} lookedUp The singletons that the timed look-ups go round.
 * @property {Saves} saves
 */

export const smallestSize = 50;
const classesInFolder = 25;
const [anchorAt, editedAt, rewiredAt, firstDraftAt] = [0, 20, 21, 45];

/**
 * @param {number} size
 * @param {Saves} saves
 * @returns {Application}
 */
export function applicationOf(size, saves = { body: 0, dependency: 0, filter: 0 }) {
  const below = seededIntegers();
  /** @type {Part[]} */
  const parts = [];
  /** @type {Part[]} */
  const dependable = [];
  const someOf = (/** @type {number} */ count) => {
    const chosen = new Set();
    while (chosen.size < Math.min(count, dependable.length))
      chosen.add(dependable[below(dependable.length)]);
    return [...chosen];
  };

  for (let n = 0; n < size - 1; n++) {
    const part = partAt(n);
    if (n === editedAt || n === firstDraftAt) part.needs = [at(parts, anchorAt)];
    else if (n === rewiredAt) part.needs = [at(parts, saves.dependency % 2 === 1 ? anchorAt : 1)];
    else part.needs = someOf(below(5));
    // A stand-in must not need the interface that it stands in for.
    if (part.port) part.needs = part.needs.filter(({ port }) => port?.name !== part.port?.name);
    parts.push(part);
    const isAlwaysThere = !part.group && (!part.condition || part.condition === "local");
    if (isAlwaysThere && n !== anchorAt) dependable.push(part);
  }
  const prototype = { name: "Ticket", folder: folderAt(size - 1), needs: someOf(3) };
  parts.push({ ...prototype, isPrototype: true });

  const keepsDrafts = !areDraftsFilteredOut(saves);
  return {
    parts,
    included: parts.filter(({ group }) => !group || (group === "draft" && keepsDrafts)),
    anchor: at(parts, anchorAt),
    edited: at(parts, editedAt),
    rewired: at(parts, rewiredAt),
    prototype: at(parts, -1),
    lookedUp: dependable.filter(({ port }) => !port).slice(-8),
    saves,
  };
}

/**
 * @param {Saves} saves
 * @returns {boolean}
 */
export function areDraftsFilteredOut(saves) {
  return saves.filter % 2 === 1;
}

/**
 * @param {Application} application
 * @returns {Part[]} Those that pass the filters and their conditions.
 */
export function beansOf({ included }) {
  return included.filter(({ condition }) => condition !== "cloud");
}

/**
 * Of every 50 classes, six implement an interface, three have a condition and three meet a filter.
 * @param {number} n
 * @returns {Part}
 */
function partAt(n) {
  const part = { name: `Service${n}`, folder: folderAt(n), needs: [] };
  if (n === anchorAt) return { ...part, name: "Anchor" };
  if (n === editedAt) return { ...part, name: "Edited" };
  if (n === rewiredAt) return { ...part, name: "Rewired" };
  switch (n % 50) {
    case 13:
      return { ...part, port: portAt(n), condition: "local" };
    case 14:
      return { ...part, port: portAt(n - 1), condition: "cloud" };
    case 27:
      return { ...part, condition: "audit" };
    case 35:
      return { ...part, group: "legacy" };
    case 36:
      return { ...part, name: `Fake${n}`, group: "fake" };
    case 45:
      return { ...part, name: `Draft${n}`, group: "draft" };
    default:
      return n % 10 === 3 ? { ...part, port: portAt(n) } : part;
  }
}

/** @type {(n: number) => Port} */
const portAt = (n) => ({ name: `Port${n}`, declaredBy: `Service${n}`, folder: folderAt(n) });

/** @type {(n: number) => string} */
const folderAt = (n) => `p${String(Math.floor(n / classesInFolder)).padStart(3, "0")}`;

/** @type {(parts: Part[], index: number) => Part} */
function at(parts, index) {
  const part = parts.at(index);
  if (!part) throw new RangeError(`An application has at least ${smallestSize} classes.`);
  return part;
}

/** @returns {(limit: number) => number} */
function seededIntegers() {
  let state = 20_011;
  return (limit) => (state = (state * 48_271) % 2_147_483_647) % limit;
}
