import type { Quantity } from '#units';
import { MARK_LABELS } from '../pipelines.ts';
import { COLOURS } from './chart.ts';
import type { Series } from './line-chart.ts';

type Kind = keyof typeof MARK_LABELS;

const MARK_COLOURS: Readonly<Record<Kind, string>> = {
  'air-valve': COLOURS.violet,
  washout: COLOURS.green,
  'break-pressure-tank': COLOURS.red,
};

/** A series of dots for each kind of fitting on a profile. */
export function markSeries(
  marks: readonly { kind: Kind; distance: Quantity; elevation: Quantity }[],
): Series[] {
  return Object.entries(MARK_LABELS).map(([kind, name]) => ({
    name,
    mark: 'dot',
    colour: MARK_COLOURS[kind as Kind],
    points: marks
      .filter((mark) => mark.kind === kind)
      .map(({ distance, elevation }) => [distance.value, elevation.value]),
  }));
}
