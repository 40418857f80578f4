import type { ScheduleResponse } from '#contracts';
import { DAY, showNumber } from '#units';
import { finePercent, show, unitCost } from './format.ts';
import { dayAndTime, secondsOf } from './simulations.ts';
import type { TextTable } from './facts.ts';
import type { Fact } from './facts.ts';

const moneyIn = ({ currency }: ScheduleResponse, amount: number): string =>
  [amount === 0 ? '0' : unitCost(amount), currency].filter(Boolean).join(' ');

export function scheduleSentence(schedule: ScheduleResponse): string {
  const { cost, provenOptimal, replay } = schedule;
  if (cost === null) return 'There is no schedule.';
  const lead = `The ${provenOptimal ? 'cheapest' : 'best'} schedule costs ${moneyIn(schedule, cost)}`;
  if (!replay) return `${lead}.`;
  return Math.abs(replay.savingShare) < 0.001
    ? `${lead}, as float switches would for the same water.`
    : `${lead}: ${finePercent(Math.abs(replay.savingShare))} ${replay.saving > 0 ? 'less' : 'more'} than float switches, for the same water.`;
}

export interface TimetableDay {
  readonly day: number;
  /** For each pump, its runs that start on this day. */
  readonly runs: readonly (readonly string[])[];
}

export function timetableOf({ steps, step, runs }: ScheduleResponse): {
  pumps: string[];
  days: TimetableDay[];
} {
  const pumps = steps.at(0)?.pumps.map(({ id }) => id) ?? [];
  const worded = runs.map(({ pump, speed, start, end }) => {
    const [from, to] = [dayAndTime(secondsOf(start)), dayAndTime(secondsOf(end), true)];
    const later = to.day > from.day ? ` on day ${to.day}` : '';
    return {
      pump,
      day: from.day,
      words: `${from.clock} to ${to.clock}${later}${speed ? `, at ${speed}` : ''}`,
    };
  });
  const days = Array.from({ length: Math.ceil((steps.length * secondsOf(step)) / DAY - 1e-4) }, (_, at) => ({
    day: at + 1,
    runs: pumps.map((id) =>
      worded.filter(({ pump, day }) => pump === id && day === at + 1).map(({ words }) => words),
    ),
  }));
  return { pumps, days };
}

export function replayTable(schedule: ScheduleResponse): TextTable | undefined {
  const { replay } = schedule;
  if (!replay) return undefined;
  const row = (
    label: string,
    cell: (outcome: NonNullable<ScheduleResponse['replay']>['schedule']) => string,
  ): string[] => [label, cell(replay.schedule), cell(replay.floatSwitches)];
  return {
    title: 'Both, run in the simulation',
    headings: ['Result', 'Schedule', 'Float switches'],
    rows: [
      row('Cost', ({ cost }) => moneyIn(schedule, cost)),
      row('Pumped', ({ pumped }) => show(pumped)),
      row('Starts', ({ starts }) => String(starts)),
      row('Unmet', ({ unmet }) => show(unmet)),
      row('Overflow', ({ overflow }) => show(overflow)),
      row('Least in the tank', ({ lowestVolume }) => show(lowestVolume)),
      row('Left in the tank', ({ finalVolume }) => show(finalVolume)),
    ],
    note: `For the same water, the schedule saves ${replay.saving < 0 ? '-' : ''}${moneyIn(schedule, Math.abs(replay.saving))}. The switches keep to no allowed hours or limits.`,
  };
}

export function rollingFacts(schedule: ScheduleResponse): Fact[] {
  const { rolling } = schedule;
  if (!rolling) return [];
  const { plans, cost, perfectForesightCost: best, extraCostShare: extra } = rolling;
  const against =
    extra === null
      ? ''
      : `, so replanning costs ${showNumber(Math.abs(Math.round(1000 * extra) / 10))}% ${extra < 0 ? 'less, by using the reserve' : 'more'}`;
  return [
    { label: `Planned ${plans} times`, value: moneyIn(schedule, cost) },
    {
      label: 'With perfect foresight',
      value: best === null ? 'No schedule would have kept the reserve' : moneyIn(schedule, best) + against,
    },
    { label: 'Most of the reserve used', value: show(rolling.belowReserve) },
    { label: 'Unmet', value: show(rolling.unmet) },
    { label: 'Overflow', value: show(rolling.overflow) },
    { label: 'Left in store', value: show(rolling.finalVolume) },
  ];
}
