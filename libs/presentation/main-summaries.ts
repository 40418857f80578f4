import type { CheckResponse } from '#contracts';
import { type Quantity, showUnit } from '#units';
import { counted, show } from './format.ts';
import { MARK_LABELS } from './pipelines.ts';

export type MainSection = NonNullable<CheckResponse['mainSections']>[number];
type ReliefValve = NonNullable<CheckResponse['reliefValves']>[number];

/** To the metre or foot, since it is pegged out on the ground. */
export function showChainage({ value, unit }: Quantity): string {
  return show({ value: value < 10 ? value : Math.round(value), unit }, value < 10 ? 2 : 7);
}

export function chainagesOf({ from, length }: MainSection): string {
  const start = showChainage(from).slice(0, -showUnit(from.unit).length - 1);
  return `${start} to ${showChainage({ ...from, value: from.value + length.value })}`;
}

export function lineValvesInWords({ marks = [] }: CheckResponse): string {
  return (['air-valve', 'washout'] as const)
    .flatMap((kind) => {
      const count = marks.filter((mark) => mark.kind === kind).length;
      return count > 0 ? counted(count, MARK_LABELS[kind].toLowerCase()) : [];
    })
    .join(' and ');
}

function dutyOf({ setting, flow }: ReliefValve): string {
  return `open by ${show(setting)}, to pass ${show(flow)}`;
}

function placeOf({ distance, side }: ReliefValve): string {
  if (distance.value > 0) return `At ${showChainage(distance)}`;
  return side ? `${side === 'before' ? 'Before' : 'After'} the throttle` : 'At the wellhead';
}

export function reliefValvesInWords({ reliefValves = [] }: CheckResponse): string {
  return reliefValves.map((valve) => `${placeOf(valve)}, ${dutyOf(valve)}`).join('. ');
}

export interface Fitting {
  readonly distance: Quantity;
  /** Of the ground, above the wellhead. */
  readonly elevation: Quantity;
  readonly what: string;
}

/** What is fitted along the main, from the wellhead. Empty for one pipe with no air valve or washout. */
export function fittingsAlongMain(result: CheckResponse): Fitting[] {
  const { mainSections = [], marks = [], reliefValves = [] } = result;
  if (mainSections.length + marks.length === 0) return [];
  const { points, units } = result.curves.gradeLine;
  const at = (distance: Quantity, what: string): Fitting => {
    const gapTo = (point: (typeof points)[number]): number => Math.abs(point.distance - distance.value);
    const nearest = points.reduce((best, point) => (gapTo(point) < gapTo(best) ? point : best));
    return { distance, elevation: { value: nearest.elevation, unit: units.elevation }, what };
  };
  return [
    ...mainSections.map(({ from, name }, index) =>
      at(from, `${index === 0 ? 'Start in' : 'Change to'} ${name}`),
    ),
    ...reliefValves.map((valve) =>
      at(valve.distance, `Relief valve${valve.side ? ` ${valve.side} the throttle` : ''}, ${dutyOf(valve)}`),
    ),
    ...marks.map(({ kind, distance, elevation }) => ({ distance, elevation, what: MARK_LABELS[kind] })),
  ].sort((first, second) => first.distance.value - second.distance.value);
}
