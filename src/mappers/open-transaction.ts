// A connection is shared. A transaction left open on it would take in the statements of other
// callers, who would be told that rows are stored which are then never committed.

type Execute = (script: string) => Promise<unknown>;

/** Also true for some SQL that only looks so, such as the body of a function. */
export function mayBeginTransaction(sql: string): boolean {
  return /(^|;|\*\/)[^\S\r\n]*(begin|start)\b/im.test(sql);
}

/**
 * Runs `work`, and rolls back what it leaves open. Nothing else may use the connection meanwhile.
 * `status` is PostgreSQL's last word on the connection, if the driver keeps it: `I` for idle.
 */
export async function leavingNoTransaction<T>(
  work: () => Promise<T>,
  execute: Execute,
  status?: () => string | null | undefined,
): Promise<T> {
  const result = await work().catch(async (error: unknown) => {
    // If the connection is lost, so is the transaction, and the first error says more.
    await execute("rollback").catch(() => undefined);
    throw error;
  });
  const known = status?.();
  const isOpen = known ? known !== "I" : await isInTransaction(execute);
  if (!isOpen) return result;
  await execute("rollback");
  throw new Error(
    "the SQL left a transaction open, so it was rolled back. Put begin and commit in one script for execute()",
  );
}

const noActiveTransaction = "25P01";

/** A server logs the refusal as an error, so this is only for a driver that keeps no status. */
async function isInTransaction(execute: Execute): Promise<boolean> {
  try {
    await execute("savepoint beanscope");
    return true;
  } catch (error) {
    if (Reflect.get(Object(error), "code") === noActiveTransaction) return false;
    throw error;
  }
}
