import type { SweepResponse } from '#contracts';
import { showCell } from '../sweeps.ts';
import { type Chart, COLOURS, SERIES_COLOURS } from './chart.ts';
import { axisLabel, lineChart, type Point, type Series } from './line-chart.ts';

/** One output against the first input, with a line for each value of the second, or for a few if there are many. */
export function sweepChart(
  { inputs: [first, second], outputs, rows, least }: SweepResponse,
  output: number,
): Chart {
  const cells = [...new Set(rows.map(({ inputs }) => inputs[0]))];
  const isNumeric = cells.every((cell) => typeof cell === 'number');
  const xOf = (cell: number | string): number => (isNumeric ? Number(cell) : cells.indexOf(cell) + 0.5);
  const pointsOf = (some: typeof rows): Point[] =>
    some
      .flatMap((row): Point[] =>
        row.outputs[output] === null ? [] : [[xOf(row.inputs[0]), row.outputs[output]]],
      )
      .sort(([one], [other]) => one - other);
  const others = [...new Set(rows.map(({ inputs }) => inputs[1]))];
  const drawn = others.filter((_, index) => index % Math.ceil(others.length / SERIES_COLOURS.length) === 0);
  const { label, unit } = outputs[output];
  const lines = drawn.map((other, index): Series => ({
    name: second ? `${second.label} ${showCell(other, second.unit)}` : label,
    points: pointsOf(rows.filter(({ inputs }) => inputs[1] === other)),
    colour: SERIES_COLOURS[index],
  }));
  const failing = rows.filter(({ inputs, verdict }) => verdict === 'fail' && drawn.includes(inputs[1]));
  const thinned =
    drawn.length < others.length ? ` ${drawn.length} of the ${others.length} lines are drawn.` : '';
  return lineChart(label, `Against ${first.label.toLowerCase()}.${thinned}`, {
    xLabel: axisLabel(first.label, first.unit),
    yLabel: axisLabel(label, unit),
    fitsX: true,
    xAxis: isNumeric
      ? undefined
      : { end: cells.length, labels: cells.map((cell) => [xOf(cell), String(cell)]) },
    series: [
      ...lines,
      { name: 'Fails a rule', points: pointsOf(failing), colour: COLOURS.red, mark: 'dot' },
      {
        name: least?.output === 'fuelPerVolume' ? 'Least fuel' : 'Least energy',
        points: pointsOf(least ? [rows[least.row]] : []),
        colour: COLOURS.green,
        mark: 'dot',
      },
    ],
  });
}
