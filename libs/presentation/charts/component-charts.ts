import type { CurvesResponse } from '#contracts';
import { inWords, show } from '../format.ts';
import { type Chart, COLOURS, SERIES_COLOURS } from './chart.ts';
import { axisLabel, headAgainstFlow, lineChart, pointsOf, type Series } from './line-chart.ts';

/** Each column of a component's curves against the first, with a line for each speed. */
export function componentCharts({ curves, coverage }: CurvesResponse): Chart[] {
  if (curves.length === 0) return [];
  const { units } = curves[0];
  const [first, ...others] = Object.keys(units);
  return others.map((column) => {
    // A progressive-cavity pump's power follows its head, since its flow hardly moves.
    const x = coverage && column === 'power' ? 'head' : first;
    const lines = curves.map(({ speed, voltage, points }, index): Series => ({
      name: [speed ?? voltage ?? []].flat().map((setting) => `At ${show(setting)}`)[0] ?? inWords(column),
      points: pointsOf(
        points,
        (row) => row[x],
        (row) => row[column],
      ),
      colour: SERIES_COLOURS[index % SERIES_COLOURS.length],
    }));
    const area: Series[] =
      coverage && column === 'head'
        ? [
            {
              name: 'Coverage',
              points: headAgainstFlow(coverage.points),
              colour: COLOURS.water,
              mark: 'area',
            },
          ]
        : [];
    return lineChart(
      inWords(column),
      `${inWords(column)} against ${inWords(x).toLowerCase()}, as the solver uses it.`,
      {
        xLabel: axisLabel(inWords(x), units[x]),
        yLabel: axisLabel(inWords(column), units[column]),
        series: [...area, ...lines],
        fitsX: x === 'speed',
      },
    );
  });
}
