// Copied into every generated application, so that all report on themselves with the same code.

export interface Member {
  readonly id: string;
  revision?(): number;
}

export interface Lookups {
  singleton(turn: number): Member;
  prototype(): Member | Promise<Member>;
}

/** What the benchmark wants of this run. With none, the application ends once it is ready. */
const task = process.env.BENCH_TASK;

/** Each singleton's constructor adds to it, so it does not rest on a container's own account. */
export const members: Member[] = [];

/** The line that ends a timing. Each kind of save changes it. */
export function announce(): void {
  const edited = members.find((member) => member.revision);
  const held = members.filter(({ id }) => id === "Rewired").flatMap(heldBy);
  console.log(
    `up: ${members.length} objects, revision ${edited?.revision?.()}, with ${held[0]?.id}`,
  );
  if (task === "serve") setInterval(() => {}, 60_000);
}

export async function inspect(lookups: Lookups): Promise<void> {
  if (task === "graph") console.log(JSON.stringify(await liveGraph(lookups)));
  if (task === "lookups") {
    const singleton = await nanosecondsOf(lookups.singleton);
    const prototype = await nanosecondsOf(lookups.prototype);
    console.log(JSON.stringify({ singleton, prototype }));
  }
}

function heldBy(member: Member): Member[] {
  return Object.values(member).filter((value) => typeof value?.id === "string");
}

/** One line for each distinct object, with the objects in its fields. */
async function liveGraph({ singleton, prototype }: Lookups): Promise<string[]> {
  const objects = new Set([...members, await prototype(), await prototype()]);
  for (let turn = 0; turn < 16; turn++) objects.add(singleton(turn));
  for (const object of objects) for (const held of heldBy(object)) objects.add(held);
  return [...objects].map((object) => `${object.id}(${heldBy(object).map(({ id }) => id)})`);
}

/** Results are kept, or the compiler could drop the making of them. */
const kept: unknown[] = [];

async function nanosecondsOf(lookUp: (turn: number) => unknown): Promise<number> {
  const batch = lookUp(0) instanceof Promise ? awaitedBatch : plainBatch;
  async function during(milliseconds: number): Promise<number> {
    const began = performance.now();
    let calls = 0;
    while (performance.now() - began < milliseconds) calls += await batch(lookUp);
    return ((performance.now() - began) * 1e6) / calls;
  }
  await during(150);
  return during(200);
}

function plainBatch(lookUp: (turn: number) => unknown): number {
  const calls = 5000;
  for (let turn = 0; turn < calls; turn++) kept[turn & 7] = lookUp(turn);
  return calls;
}

async function awaitedBatch(lookUp: (turn: number) => unknown): Promise<number> {
  const calls = 200;
  for (let turn = 0; turn < calls; turn++) kept[turn & 7] = await lookUp(turn);
  return calls;
}
