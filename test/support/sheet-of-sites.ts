import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { awaitJob, sheetOfSites } from './jobs.ts';
import { wellwright } from './product.ts';

export const ASYNC = { prefer: 'respond-async' };
export const ROWS = 400;
export const SHEET = sheetOfSites(ROWS);

export const namesIn = (csv) =>
  csv
    .toString()
    .trim()
    .split('\r\n')
    .slice(1)
    .map((line) => line.split(',')[0]);
export const ALL_NAMES = Array.from({ length: ROWS }, (_, index) => `Site ${index + 1}`);
export const fileOf = async (caller, { id }, format = 'csv') =>
  (await caller('GET', `/v1/jobs/${id}/file?format=${format}`)).bytes;
export const midway = (caller, started) => awaitJob(caller, started, ({ done }) => done >= 40, 20);

/** What the command line writes for the sheet on one thread, with no server or queue. */
export function aloneIn(folder, format, sheet = SHEET) {
  const out = join(folder, `alone.${format}`);
  wellwright(['batch', '-', '--out', out], {
    input: sheet,
    env: { ...process.env, WELLWRIGHT_JOB_THREADS: '1' },
  });
  return readFileSync(out);
}
