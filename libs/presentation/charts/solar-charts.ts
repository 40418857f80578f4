import type { CheckResponse } from '#contracts';
import { MONTH_NAMES, MONTHS, monthOfDay } from '#solar';
import { show } from '../format.ts';
import { monthName, reliabilityOf, type SolarResult } from '../solar-summaries.ts';
import { type Chart, COLOURS } from './chart.ts';
import { axisLabel, lineChart, type Point, pointsOf, type Series } from './line-chart.ts';

/** The outline of a column on each whole x, between two heights. */
function columns(spans: readonly (readonly [low: number, high: number])[]): Point[][] {
  return spans.flatMap(([low, high], index): Point[][] =>
    high > low
      ? [
          [
            [index + 0.15, low],
            [index + 0.15, high],
            [index + 0.85, high],
            [index + 0.85, low],
          ],
        ]
      : [],
  );
}

function monthlyChart(solar: SolarResult): Chart {
  const { months, dailyDemand } = solar;
  const used = months.map(({ dailyVolume, overflow }) => Math.max(0, dailyVolume.value - overflow.value));
  const backed = months.map(({ generatorVolume }, index) => used[index] + generatorVolume.value);
  const blocks = (name: string, colour: string, spans: [number, number][]): Series => ({
    name,
    colour,
    points: columns(spans).flat(),
    mark: 'blocks',
  });
  return lineChart('Water in each month', `${reliabilityOf(solar)}.`, {
    xLabel: 'Month',
    yLabel: axisLabel('A day', months[0].dailyVolume.unit),
    xAxis: { end: 12, labels: MONTH_NAMES.map((name, index) => [index + 0.5, name.slice(0, 3)]) },
    series: [
      blocks(
        'Lifted by the sun',
        COLOURS.water,
        used.map((volume) => [0, volume]),
      ),
      blocks(
        'By the generator',
        COLOURS.violet,
        backed.map((volume, index) => [used[index], volume]),
      ),
      blocks(
        'Overflow',
        COLOURS.pale,
        months.map(({ overflow }, index) => [backed[index], backed[index] + overflow.value]),
      ),
      {
        name: 'Demand',
        points: dailyDemand ? [0, 12].map((x): Point => [x, dailyDemand.value]) : [],
        colour: COLOURS.amber,
      },
    ],
  });
}

/** An hour's mean holds for the whole hour. */
function steps<Row extends { time: number }>(rows: readonly Row[], of: (row: Row) => number): Point[] {
  return rows.flatMap((row): Point[] => [
    [row.time, of(row)],
    [row.time + 1, of(row)],
  ]);
}

function dayChart({ typicalDay: { points, units }, worstMonth, dailyDemand }: SolarResult): Chart {
  const lifts = points.some(({ flow }) => flow > 0);
  const carrying = dailyDemand ? ' The tank carries the midday water to when it is drawn.' : '';
  const backup = points.some(({ generatorFlow }) => generatorFlow > 0);
  return lineChart(
    `A typical day in ${monthName(worstMonth)}`,
    lifts
      ? `The mean of the worst month's clear and dull days.${carrying}`
      : 'The sun does not start the pump.',
    {
      xLabel: 'Hour, by the sun',
      yLabel: axisLabel('Flow', units.flow),
      xAxis: {
        end: 24,
        labels: [0, 6, 12, 18, 24].map((hour) => [hour, `${String(hour).padStart(2, '0')}:00`]),
      },
      series: [
        { name: 'Lifted by the sun', points: steps(points, ({ flow }) => flow), colour: COLOURS.water },
        {
          name: 'By the generator',
          points: backup ? steps(points, ({ generatorFlow }) => generatorFlow) : [],
          colour: COLOURS.violet,
        },
        {
          name: 'Demand',
          points: dailyDemand ? steps(points, ({ demand }) => demand) : [],
          colour: COLOURS.amber,
        },
      ],
    },
  );
}

function weekChart(
  { worstWeek: { points, units }, worstWeekStart, generatorHours }: SolarResult,
  { volume }: NonNullable<CheckResponse['storage']>,
): Chart {
  const dateOf = (offset: number): string => {
    const day = MONTHS[worstWeekStart.month - 1].firstDay + worstWeekStart.day - 1 + offset;
    return `${day - MONTHS[monthOfDay(day)].firstDay + 1} ${MONTH_NAMES[monthOfDay(day)].slice(0, 3)}`;
  };
  const dry = points.filter(({ shortfall }) => shortfall > 0);
  const inUnit = (value: number): string => show({ value, unit: units.stored });
  const caption =
    dry.length > 0
      ? `The taps run short for ${dry.length} ${dry.length === 1 ? 'hour' : 'hours'}, and ${inUnit(dry.reduce((sum, { shortfall }) => sum + shortfall, 0))} is not delivered.`
      : generatorHours?.value
        ? 'The generator is run just in time, so the tank stays low. An operator who keeps more in hand burns more.'
        : `The taps never run short. The tank falls to ${inUnit(Number(Math.min(...points.map(({ stored }) => stored)).toFixed(2)))}.`;
  return lineChart('The tank in the worst week', caption, {
    xLabel: 'Day of the simulated year',
    yLabel: axisLabel('In the tank', units.stored),
    xAxis: { end: points.length, labels: [0, 2, 4, 6].map((day) => [24 * day + 12, dateOf(day)]) },
    series: [
      {
        name: 'Taps run short',
        points: dry.flatMap(({ time }): Point[] => [
          [time - 1, 0],
          [time - 1, volume.value],
          [time, volume.value],
          [time, 0],
        ]),
        colour: COLOURS.paleRed,
        mark: 'blocks',
      },
      {
        name: 'Level',
        points: pointsOf(
          points,
          ({ time }) => time,
          ({ stored }) => stored,
        ),
        colour: COLOURS.water,
      },
      {
        name: 'Full',
        points: [0, points.length].map((x): Point => [x, volume.value]),
        colour: COLOURS.grey,
        mark: 'dashed',
      },
    ],
  });
}

function sunChart({ months }: SolarResult): Chart {
  const line = (name: string, column: 'irradiation' | 'arrayIrradiation', colour: string): Series => ({
    name,
    colour,
    points: months.map((month, index): Point => [index + 0.5, month[column].value]),
  });
  return lineChart(
    'Sun in each month',
    'The best tilt is the one that helps the dullest month, since water is needed all year.',
    {
      xLabel: 'Month',
      yLabel: axisLabel('Irradiation', months[0].irradiation.unit),
      xAxis: { end: 12, labels: MONTH_NAMES.map((name, index) => [index + 0.5, name.slice(0, 3)]) },
      series: [
        line('On the array', 'arrayIrradiation', COLOURS.sun),
        { ...line('On level ground', 'irradiation', COLOURS.ground), mark: 'dashed' },
      ],
    },
  );
}

export function solarCharts({ solar, storage }: CheckResponse): Chart[] {
  if (!solar) return [];
  return [
    monthlyChart(solar),
    dayChart(solar),
    ...(storage && solar.dailyDemand ? [weekChart(solar, storage)] : []),
    sunChart(solar),
  ];
}
