import type { SimulationRequest, SimulationResponse } from '#contracts';
import { type Cell, type NewSheet, writeCsv, writeWorkbook } from '#formats';
import { DAY, HOUR, type Quantity, type Seconds, showNumber, showUnit } from '#units';
import { inWords, show, unitCost } from './format.ts';
import type { Fact } from './facts.ts';

export const FAULT_LABELS: Readonly<
  Record<NonNullable<SimulationRequest['faults']>[number]['type'], string>
> = {
  outage: 'Pump outage',
  'no-fuel': 'No fuel',
  'stuck-switch': 'Stuck float switch',
  leak: 'Leak',
  wear: 'Worn pump',
  'water-table': 'Falling water table',
  'demand-surge': 'Demand surge',
};

/** With `isEnd`, midnight belongs to the day before, as 24:00. */
export function dayAndTime(time: Seconds, isEnd = false): { day: number; clock: string } {
  const minutes = Math.round(time / 60);
  const day = Math.floor(Math.max(0, minutes - Number(isEnd)) / (DAY / 60));
  const within = minutes - (day * DAY) / 60;
  return {
    day: day + 1,
    clock: [Math.floor(within / 60), within % 60].map((part) => String(part).padStart(2, '0')).join(':'),
  };
}

export function dayAndClock(time: Seconds, isEnd = false): string {
  const { day, clock } = dayAndTime(time, isEnd);
  return `${clock} on day ${day}`;
}

export const secondsOf = (hours: Quantity): Seconds => hours.value * HOUR;

export function showTime(time: Quantity | null, never = 'never'): string {
  if (!time) return never;
  if (time.value < 1) return show({ value: Math.round(60 * time.value), unit: 'min' });
  return time.value < 72
    ? show(time, 2 + Number(time.value >= 10))
    : show({ value: time.value / 24, unit: 'days' });
}

export function simulationSentence({ summary, events }: SimulationResponse): string {
  const short = events.find(({ type }) => type === 'unmet');
  const lead = short
    ? `People first go short at ${dayAndClock(secondsOf(short.time))}.`
    : `The demand is met for all ${showTime(summary.duration)}.`;
  return summary.bridge && summary.bridge.least.value > 0
    ? `${lead} If the pump breaks down at the worst moment, the tank lasts ${showTime(summary.bridge.least)}.`
    : lead;
}

export function simulationFacts({
  summary,
  tank,
}: SimulationResponse): Record<'Water' | 'Pump' | 'Tank', Fact[]> {
  const { bridge, smallestTank } = summary;
  const ifAny = (label: string, amount: Quantity): Fact[] =>
    amount.value > 0 ? [{ label, value: show(amount) }] : [];
  return {
    Water: [
      { label: 'Pumped', value: show(summary.pumped) },
      { label: 'Demand', value: show(summary.demand) },
      {
        label: 'Unmet',
        value:
          summary.unmet.value > 0 ? `${show(summary.unmet)}, over ${showTime(summary.unmetHours)}` : 'none',
      },
      { label: 'Overflow', value: summary.overflow.value > 0 ? show(summary.overflow) : 'none' },
      ...ifAny('Drawn off', summary.drawnOff),
      ...ifAny('Leaked', summary.leaked),
      ...ifAny('Out of the relief valve', summary.relieved),
    ],
    Pump: [
      { label: 'Runs', value: `${show(summary.runningHours)}, or ${show(summary.hoursADay)} a day` },
      { label: 'Starts', value: `${summary.starts}, or ${showNumber(summary.startsADay, 2)} a day` },
      ...(summary.generatorHours ? [{ label: 'On the generator', value: show(summary.generatorHours) }] : []),
      { label: 'Energy', value: show(summary.energy) },
      ...ifAny('Fuel', summary.fuel),
      {
        label: 'Cost of that',
        value: `${summary.cost > 0 ? unitCost(summary.cost) : 0} ${summary.currency}`,
      },
    ],
    Tank: [
      { label: 'Holds', value: `${show(tank.volume)}, ${show(tank.height)} deep` },
      { label: 'Lowest level', value: show(summary.lowestLevel) },
      { label: 'Fills from empty', value: showTime(summary.fillTime) },
      { label: 'Drains from full', value: showTime(summary.drainTime) },
      ...(bridge
        ? [
            {
              label: 'Bridges a breakdown',
              value: `${showTime(bridge.least)} at worst, ${showTime(bridge.mean)} on average, ${showTime(bridge.fromFull)} from full at the busiest time`,
            },
          ]
        : []),
      ...(smallestTank ? [{ label: 'Smallest for this run', value: show(smallestTank) }] : []),
    ],
  };
}

function trendSheet({ trends: { units, points } }: SimulationResponse): NewSheet {
  const names = Object.keys(units) as (keyof typeof units)[];
  return {
    name: 'Trends',
    rows: [
      names.map((name) => `${inWords(name)} (${showUnit(units[name])})`),
      ...points.map((point) => names.map((name) => point[name])),
    ],
  };
}

export function writeSimulation(simulation: SimulationResponse, format: 'csv' | 'xlsx'): Uint8Array {
  if (format === 'csv') return writeCsv(trendSheet(simulation));
  const { events, findings, tank } = simulation;
  const facts = Object.entries(simulationFacts(simulation)).flatMap(([group, some]) =>
    some.map(({ label, value }): Cell[] => [group, label, value]),
  );
  return writeWorkbook([
    {
      name: 'Summary',
      widths: [10, 26, 80],
      rows: [
        ['Of', 'What', 'Result'],
        ...facts,
        ...findings.map(({ severity, code, message, remedy }) => [
          inWords(severity),
          inWords(code),
          { value: `${message} ${remedy}`, as: 'wrapped' } as const,
        ]),
      ],
    },
    trendSheet(simulation),
    {
      name: 'Events',
      isFiltered: true,
      rows: [
        ['Time (h)', 'Day', 'Clock', 'Type', 'Event', `Level (${tank.height.unit})`],
        ...events.map(({ time, type, message, level }) => [
          time.value,
          ...Object.values(dayAndTime(secondsOf(time))),
          type,
          message,
          level.value,
        ]),
      ],
    },
  ]);
}
