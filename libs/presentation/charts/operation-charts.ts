import type { ScheduleResponse, SimulationResponse } from '#contracts';
import { last } from '#numerics';
import { show } from '../format.ts';
import { type Chart, COLOURS, SERIES_COLOURS } from './chart.ts';
import { axisLabel, lineChart, type Point, type Series } from './line-chart.ts';

type Row = SimulationResponse['trends']['points'][number];

interface Clock {
  readonly xLabel: string;
  readonly xAxis: { end: number; labels: (readonly [number, string])[] };
}

/** In hours, labelled by the clock for a day or two, and in days for more. */
function clockFor(hours: number): Clock {
  const gap = [1 / 60, 1 / 12, 0.25, 1, 3, 6, 12, 24, 48, 168, 720].find((one) => hours / one <= 8) ?? 1440;
  const times = Array.from({ length: Math.floor(hours / gap + 1e-9) + 1 }, (_, at) => at * gap);
  const [xLabel, unit] =
    gap >= 24
      ? ['Days from the start', 24]
      : gap >= 1
        ? ['Hours from midnight', 1]
        : ['Minutes from the start', 1 / 60];
  return {
    xLabel,
    xAxis: { end: hours, labels: times.map((time) => [time, String(Math.round(time / unit))]) },
  };
}

const across = (name: string, level: number, end: number, colour: string): Series => ({
  name,
  colour,
  mark: 'dashed',
  points: [
    [0, level],
    [end, level],
  ],
});

export function simulationCharts({
  trends: { units, points },
  control,
  summary,
  tank,
}: SimulationResponse): Chart[] {
  const end = last(points).time;
  const line = (name: string, column: keyof Row, colour: string): Series => ({
    name,
    colour,
    points: points.map((row): Point => [row.time, row[column]]),
  });
  const ifAny = (series: Series): Series[] => (series.points.some(([, value]) => value > 0) ? [series] : []);
  const chart = (title: string, caption: string, label: string, column: keyof Row, series: Series[]): Chart =>
    lineChart(title, caption, { ...clockFor(end), yLabel: axisLabel(label, units[column]), series });
  const marks = {
    'High switch': control.high,
    'Low switch': control.low,
    Setpoint: control.holds === 'level' ? control.setpoint : undefined,
  };
  // Over months the daily swings would run together.
  const isLong = end > 24 * 32;
  const inflow = line('Pumped', isLong ? 'meanInflow' : 'inflow', COLOURS.water);
  const burns = summary.fuel.value > 0;
  const charts = [
    chart(
      'Level in the tank',
      `It is full at ${show(tank.height)}, and goes down to ${show(summary.lowestLevel)}.`,
      'Level',
      'level',
      [
        ...(isLong
          ? [line('Lowest', 'lowestLevel', COLOURS.pale), line('Rolling mean', 'meanLevel', COLOURS.water)]
          : [line('Level', 'level', COLOURS.water), line('Rolling mean', 'meanLevel', COLOURS.amber)]),
        ...Object.entries(marks).flatMap(([name, level]) =>
          level ? across(name, level.value, end, name === 'Low switch' ? COLOURS.violet : COLOURS.grey) : [],
        ),
      ],
    ),
    chart(
      'Flows',
      isLong ? 'Rolling means of what is pumped and of the demand.' : 'What is pumped, and what people want.',
      'Flow',
      'inflow',
      [
        inflow,
        line('Demand', isLong ? 'meanDemand' : 'demand', COLOURS.amber),
        ...ifAny(line('Unmet', 'unmet', COLOURS.red)),
        ...ifAny(line('Overflow', 'overflow', COLOURS.violet)),
      ],
    ),
    chart('Water so far', `${show(summary.pumped)} is pumped in all.`, 'Volume', 'totalInflow', [
      line('Into the tank', 'totalInflow', COLOURS.water),
      line('Drawn', 'totalOutflow', COLOURS.amber),
      ...ifAny(line('Unmet', 'totalUnmet', COLOURS.red)),
    ]),
    burns
      ? chart('Fuel so far', `${show(summary.fuel)} is burnt in all.`, 'Fuel', 'totalFuel', [
          line('Fuel', 'totalFuel', COLOURS.ground),
        ])
      : chart('Energy so far', `${show(summary.energy)} is used in all.`, 'Energy', 'totalEnergy', [
          line('Energy', 'totalEnergy', COLOURS.ground),
        ]),
    chart('How fast the level changes', 'Above zero, the tank is filling.', 'Change', 'levelRate', [
      line('Rate of change', 'levelRate', COLOURS.water),
    ]),
    chart(
      'Pressure at the wellhead',
      'It falls to the standing head when the pump stops.',
      'Pressure',
      'pressure',
      [line('Pressure', 'pressure', COLOURS.water)],
    ),
  ];
  const speed = chart('Speed', "Over the check's speed.", 'Speed', 'speed', [
    line('Speed', 'speed', COLOURS.water),
  ]);
  return control.type === 'pid' ? charts.toSpliced(2, 0, speed) : charts;
}

export function scheduleCharts({ steps, step, tanks, rolling, currency }: ScheduleResponse): Chart[] {
  if (steps.length === 0) return [];
  const end = steps.length * step.value;
  const clock = clockFor(end);
  const stairs = (values: readonly number[]): Point[] =>
    values.flatMap((value, at): Point[] => [
      [at * step.value, value],
      [(at + 1) * step.value, value],
    ]);
  const stored = (start: number, ends: readonly number[]): Point[] =>
    [start, ...ends].map((volume, at) => [at * step.value, volume]);
  const [{ flow, volume, price }] = steps;
  const initial = tanks.reduce((sum, tank) => sum + tank.initialVolume.value, 0);
  const charts = [
    lineChart('Water in the tank', 'At the end of each step.', {
      ...clock,
      yLabel: axisLabel('Volume', volume.unit),
      series: [
        ...tanks.map(({ id, initialVolume }, at) => ({
          name: id,
          colour: SERIES_COLOURS[at],
          points: stored(
            initialVolume.value,
            steps.map(({ volumes }) => volumes[at].value),
          ),
        })),
        ...(rolling
          ? [
              {
                name: 'Replanned, on the real demand',
                colour: COLOURS.green,
                points: stored(
                  initial,
                  rolling.steps.map((one) => one.volume.value),
                ),
              },
            ]
          : []),
        ...(tanks.length > 1
          ? []
          : [
              across('Full', tanks[0].maxVolume.value, end, COLOURS.grey),
              across('Reserve', tanks[0].minVolume.value, end, COLOURS.red),
            ]),
      ],
    }),
    lineChart('Pumping and demand', 'The means of each step.', {
      ...clock,
      yLabel: axisLabel('Flow', flow.unit),
      series: [
        {
          name: 'From the source',
          colour: COLOURS.water,
          mark: 'area',
          points: [[0, 0], ...stairs(steps.map((one) => one.flow.value)), [end, 0]],
        },
        { name: 'Demand', colour: COLOURS.amber, points: stairs(steps.map(({ demand }) => demand.value)) },
      ],
    }),
  ];
  if (steps.every((one) => one.price === price)) return charts;
  const series = [{ name: 'Price', colour: COLOURS.ground, points: stairs(steps.map((one) => one.price)) }];
  return [
    ...charts,
    lineChart('Price', 'Pumping goes to the cheap hours, as far as the tank allows.', {
      ...clock,
      yLabel: axisLabel('Price', currency ?? ''),
      series,
    }),
  ];
}
