import { sumOf } from '#numerics';
import type { MainPipes } from '#station';
import type { Metres } from '#units';
import { pipeReference } from '../components/pipe.ts';
import { LIMITS } from '../errors.ts';
import { fields, isRecord, list, type Report } from '../schema/fields.ts';
import { quantity } from '../schema/quantity.ts';
import { RANGES } from '../schema/ranges.ts';
import { metres } from './place.ts';

export const mainFields = {
  main: pipeReference,
  mainSections: list(
    fields({ pipe: pipeReference, length: quantity('length', [0.01, RANGES.distance[1]]) }).meta({
      id: 'MainSection',
    }),
    LIMITS.shortList,
    1,
  )
    .optional()
    .describe('From the wellhead, for a main of several pipes. The first is of the pipe in main.'),
};

/** Whoever lists the sections has named the first pipe already. */
export function withFirstPipe(set: unknown): unknown {
  if (!isRecord(set) || set.main !== undefined || !Array.isArray(set.mainSections)) return set;
  const [first] = set.mainSections as unknown[];
  return isRecord(first) ? { ...set, main: first.pipe } : set;
}

/** The share of the main's length that rounding its sections may lose or gain. The last section takes it up. */
const LENGTH_TOLERANCE = 0.005;

export function judgeSections({ main, mainSections }: MainPipes, length: Metres, report: Report): void {
  if (!mainSections) return;
  const [{ pipe: first }] = mainSections;
  if (first.key !== main.key)
    report(
      ['equipment', 'main'],
      `This must be the pipe of the first section, "${first.key}". For a main of one pipe, leave mainSections out.`,
    );
  const total = sumOf(mainSections, (section) => section.length);
  if (Math.abs(total - length) > LENGTH_TOLERANCE * length)
    report(
      ['equipment', 'mainSections'],
      `The sections add up to ${metres(total)}, and the main is ${metres(length)} long (delivery.length).`,
    );
}
