import { type Catalog, read, sweepQuerySchema } from '#contracts';
import { SWEEP_FORMATS, sweepFileName } from '#presentation';
import type { UnitSystem } from '#units';
import type { NamedFile } from '../http/attachment.ts';
import { jsonBytes } from '../http/json-bytes.ts';

// The library is loaded late, since mathjs would slow every worker's start.

export async function sweep(
  catalog: Catalog,
  body: unknown,
  query: unknown,
): Promise<NamedFile | Uint8Array> {
  const { units, format = 'json' } = read(sweepQuerySchema, query);
  const { runSweep, writeSweep } = await import('#sweeps');
  const answer = runSweep(body, catalog, units);
  if (format === 'json') return jsonBytes(answer);
  return {
    content: writeSweep(answer, format),
    type: SWEEP_FORMATS[format],
    fileName: sweepFileName(format, answer.name),
  };
}

export async function risk(catalog: Catalog, body: unknown, units: UnitSystem): Promise<Uint8Array> {
  const { runRisk } = await import('#sweeps');
  return jsonBytes(runRisk(body, catalog, units));
}
