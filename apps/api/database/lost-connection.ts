/** PostgreSQL's classes 08 and 57P, Node's socket errors, and Prisma's and its adapter's names for them. */
const CODES =
  /^(08...|57P0.|E(CONNREFUSED|CONNRESET|PIPE|TIMEDOUT)|P10(01|02|17)|DatabaseNotReachable|ConnectionClosed)$/;
/** The driver gives these no code. */
const WORDS =
  /Connection terminated|has encountered a connection error|timeout exceeded when trying to connect/;

/** Whether the database went away under a query. It may be back by the time that anyone asks it. */
export function isLostConnection(error: unknown, depth = 0): boolean {
  if (typeof error !== 'object' || error === null || depth > 4) return false;
  const { code, originalCode, kind, message, cause, meta, driverAdapterError } = error as Record<
    string,
    unknown
  >;
  return (
    [code, originalCode, kind].some((name) => CODES.test(String(name))) ||
    WORDS.test(String(message)) ||
    [cause, meta, driverAdapterError].some((inner) => isLostConnection(inner, depth + 1))
  );
}

/** Its words are the driver's for a lost connection, since Prisma passes on little else of an error. */
export class NoAnswer extends Error {
  constructor() {
    super('Connection terminated, since the database does not answer');
  }
}
