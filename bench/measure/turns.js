/**
 * Each round starts one further on, so that none is always first or always follows a pause.
 * @template T
 * @param {T[]} takers
 * @param {number} rounds
 * @returns {Generator<T>}
 */
export function* inTurns(takers, rounds) {
  for (let round = 0; round < rounds; round++) {
    const first = round % takers.length;
    yield* [...takers.slice(first), ...takers.slice(0, first)];
  }
}
