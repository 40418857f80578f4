import type { CheckResponse } from '#contracts';
import { last } from '#numerics';
import { show } from '../format.ts';
import { type Chart, COLOURS } from './chart.ts';
import { axisLabel, lineChart, type Point, pointsOf } from './line-chart.ts';
import { markSeries } from './mark-series.ts';

/** Of the chart's height. Lines nearer than this would be drawn over each other. */
const LEAST_GAP = 0.01;

export function mainChart({ curves, operatingPoint: point, marks = [], mainSections }: CheckResponse): Chart {
  const { gradeLine, shutoffLevel } = curves;
  const { points, units } = gradeLine;
  const along = (column: keyof typeof units): Point[] =>
    pointsOf(
      points,
      ({ distance }) => distance,
      (row) => row[column],
    );
  const height = points.reduce(
    (most, { limitHead, head }) => Math.max(most, limitHead, head),
    shutoffLevel?.value ?? 0,
  );
  // Results that were saved before the wet season was drawn lack its column.
  const hasWetSeason = 'wetSeasonHead' in units;
  const isWetApart =
    hasWetSeason && points.some(({ head, wetSeasonHead }) => wetSeasonHead - head > LEAST_GAP * height);
  const caption = [
    point
      ? `Pressure is the height of the grade line above the pipe. With surge it reaches ${show(point.surgePressure)}.`
      : 'With no flow, the grade line is that of standing water.',
    point && hasWetSeason && !isWetApart && "The wet season's line is much the same.",
    mainSections && 'The limit steps where the class of pipe changes.',
    shutoffLevel && `Against a closed valve the pump lifts to ${show(shutoffLevel)}.`,
  ];
  return lineChart('Along the main', caption.filter(Boolean).join(' '), {
    xLabel: axisLabel('Distance from the wellhead', units.distance),
    yLabel: axisLabel('Height above the wellhead', units.elevation),
    series: [
      { name: 'Ground and pipe', points: along('elevation'), colour: COLOURS.ground },
      { name: 'Grade line', points: along('head'), colour: COLOURS.water },
      {
        name: 'Wet season',
        points: isWetApart ? along('wetSeasonHead') : [],
        colour: COLOURS.water,
        mark: 'dotted',
      },
      { name: 'With surge', points: point ? along('surgeHead') : [], colour: COLOURS.water, mark: 'dashed' },
      {
        name: 'Shut-off',
        points: shutoffLevel
          ? [0, last(points).distance].map((distance) => [distance, shutoffLevel.value])
          : [],
        colour: COLOURS.amber,
        mark: 'dotted',
      },
      { name: "Pipe's working limit", points: along('limitHead'), colour: COLOURS.red, mark: 'dashed' },
      ...markSeries(marks),
    ],
  });
}
