import { destination, pino, stdTimeFunctions } from 'pino';

/** Past this, lines are dropped: a reader that has stopped reading must not stop the server. */
const MOST_WAITING_BYTES = 4 * 2 ** 20;

/** One JSON object a line, on standard error. */
export const log = pino(
  { timestamp: stdTimeFunctions.isoTime, formatters: { level: (level) => ({ level }) } },
  destination({ fd: 2, sync: false, maxLength: MOST_WAITING_BYTES }),
);

/** A library's message may quote what it was given: an address with its password, a hash, a token or an id. */
export function withoutSecrets(text: string): string {
  return text.replace(/:\/\/\S*@/g, '://…@').replace(/[\w$-]{32,}/g, '…');
}

export function logFault(error: unknown, source: string, requestId?: string): void {
  const stack = withoutSecrets(error instanceof Error ? (error.stack ?? error.message) : String(error));
  log.error({ source, requestId, stack }, 'fault');
}
