import { move, transferableSymbol, valueSymbol } from 'piscina';
import { type Catalog, InputError, isRecord } from '#contracts';
import type { Order, Outcome, Tasks } from './messages.ts';
import { openCatalog } from './shared-catalog.ts';

/** A small Buffer is a slice of memory that others use too, so it has to be copied. */
function ownsItsMemory(value: unknown): value is Uint8Array {
  return value instanceof Uint8Array && value.byteLength === value.buffer.byteLength;
}

function handOver(result: unknown): Outcome {
  const parts = result instanceof Uint8Array || !isRecord(result) ? [result] : Object.values(result);
  const outcome: Outcome = { result };
  const memory = parts.filter(ownsItsMemory).map(({ buffer }) => buffer);
  // Piscina unwraps this, so the main thread receives the outcome itself.
  return move({ [transferableSymbol]: memory, [valueSymbol]: outcome } as never) as unknown as Outcome;
}

/** A worker thread's entry point. Each input of a task first passes through `readInput`. */
export function performing(
  tasks: Tasks,
  readInput = (input: unknown): unknown => input,
): (order: Order) => Promise<Outcome> {
  return async ({ name, inputs, catalog }) => {
    const task = tasks[name] as (catalog: Catalog, ...inputs: unknown[]) => unknown;
    try {
      return handOver(await task(openCatalog(catalog), ...(await Promise.all(inputs.map(readInput)))));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return { refusal: { reason: error.reason, faults: error.faults } };
    }
  };
}
