import { extent, nice, ticks } from 'd3-array';
import { showNumber, showUnit } from '#units';
import { grouped } from '../format.ts';
import { type Chart, COLOURS, shape, svg, text, textWidth } from './chart.ts';

export type Point = readonly [x: number, y: number];

export interface Series {
  readonly name: string;
  readonly points: readonly Point[];
  readonly colour: string;
  /** An `area` is the polygon of its points, `blocks` one of each four, and a `dot` stands on each. */
  readonly mark?: 'line' | 'dashed' | 'dotted' | 'area' | 'blocks' | 'dot';
}

export interface LineChart {
  readonly xLabel: string;
  readonly yLabel: string;
  readonly series: readonly Series[];
  /** Lines are cut off above this. */
  readonly ceiling?: number;
  readonly fitsX?: boolean;
  /** For levels, whose zero means nothing. */
  readonly fitsY?: boolean;
  /** From zero to `end`, with words in place of numbers. */
  readonly xAxis?: {
    readonly end: number;
    readonly labels: readonly (readonly [x: number, label: string])[];
  };
}

const PLOT_HEIGHT = 190;
const TOP = 26;
const LEGEND_ROW = 18;

export function pointsOf<Row>(
  rows: readonly Row[],
  x: (row: Row) => number,
  y: (row: Row) => number,
): Point[] {
  return rows.map((row) => [x(row), y(row)]);
}

/** The part of a rising line that is under a ceiling. */
function under(points: readonly Point[], ceiling: number): readonly Point[] {
  const first = points.findIndex(([, y]) => y > ceiling);
  if (first <= 0) return first < 0 ? points : [];
  const [[x0, y0], [x1, y1]] = [points[first - 1], points[first]];
  return [...points.slice(0, first), [x0 + ((x1 - x0) * (ceiling - y0)) / (y1 - y0), ceiling]];
}

function axisOf(values: readonly number[], count: number): { low: number; high: number; ticks: number[] } {
  const [least, most] = values.length > 0 ? (extent(values) as [number, number]) : [0, 1];
  const [low, high] = nice(least, most > least ? most : least + 1, count);
  return { low, high, ticks: ticks(low, high, count) };
}

function markOf({ colour, mark = 'line' }: Series, points: readonly Point[]): string {
  if (mark === 'dot') {
    const r = points.length > 1 ? 3.5 : 5;
    return points
      .map(([cx, cy]) => shape('circle', { cx, cy, r, fill: colour, stroke: '#ffffff', 'stroke-width': 1.5 }))
      .join('');
  }
  const startsShape = (index: number): boolean => index === 0 || (mark === 'blocks' && index % 4 === 0);
  const path = points
    .map(([x, y], index) => `${startsShape(index) ? 'M' : 'L'}${x.toFixed(1)} ${y.toFixed(1)}`)
    .join('');
  if (mark === 'blocks') return shape('path', { d: path, fill: colour });
  if (mark === 'area') return shape('path', { d: `${path}Z`, fill: colour, 'fill-opacity': 0.16 });
  const dashes = { line: undefined, dashed: '5 4', dotted: '1.5 2' }[mark];
  return shape('path', {
    d: path,
    fill: 'none',
    stroke: colour,
    'stroke-width': dashes ? 1.5 : 2,
    'stroke-dasharray': dashes,
    'stroke-linejoin': 'round',
  });
}

function legendOf(
  series: readonly Series[],
  width: number,
  top: number,
): { parts: string[]; bottom: number } {
  let [x, y] = [0, top];
  const parts = series.flatMap((entry) => {
    const entryWidth = 22 + textWidth(entry.name) + 12;
    if (x > 0 && x + entryWidth > width) [x, y] = [0, y + LEGEND_ROW];
    const [left, right, middle] = [x + 1, x + 17, y - 4];
    const samples: Record<string, Point[]> = {
      dot: [[x + 9, middle]],
      area: [
        [left, middle - 5],
        [right, middle - 5],
        [right, middle + 5],
        [left, middle + 5],
      ],
    };
    const drawn = [
      markOf(
        entry,
        samples[entry.mark === 'blocks' ? 'area' : (entry.mark ?? '')] ?? [
          [left, middle],
          [right, middle],
        ],
      ),
      text(entry.name, x + 22, y, 'start', COLOURS.ink),
    ];
    x += entryWidth;
    return drawn;
  });
  return { parts, bottom: y + 6 };
}

function drawLines(
  { xLabel, yLabel, series: given, ceiling = Infinity, fitsX, fitsY, xAxis: worded }: LineChart,
  width: number,
): string {
  const series = given
    .map((entry) => ({
      ...entry,
      points: ceiling === Infinity ? entry.points : under(entry.points, ceiling),
    }))
    .filter(({ points }) => points.length > 0);
  const all = series.flatMap(({ points }) => points);
  const xAxis = worded
    ? { low: 0, high: worded.end, ticks: [] }
    : axisOf([...(fitsX ? [] : [0]), ...all.map(([x]) => x)], width < 420 ? 4 : 6);
  const yAxis = axisOf([...(fitsY ? [] : [0]), ...all.map(([, y]) => y)], 5);
  const tickText = (value: number): string =>
    Math.abs(value) >= 10_000 ? grouped(showNumber(value)) : showNumber(value, 4);
  const left = 8 + Math.max(...yAxis.ticks.map((tick) => textWidth(tickText(tick))));
  const [right, bottom] = [width - 16, TOP + PLOT_HEIGHT];
  const toX = (x: number): number => left + ((right - left) * (x - xAxis.low)) / (xAxis.high - xAxis.low);
  const toY = (y: number): number => bottom - (PLOT_HEIGHT * (y - yAxis.low)) / (yAxis.high - yAxis.low);
  const labels = worded?.labels ?? xAxis.ticks.map((tick) => [tick, tickText(tick)] as const);
  // Where words would run together, every other one is left out.
  const isCrowded =
    !!worded && labels.length > 1 && toX(labels[1][0]) - toX(labels[0][0]) < textWidth(labels[0][1]) + 4;
  const legend = legendOf(series, width, bottom + 54);
  return svg(width, legend.bottom, [
    text(yLabel, 0, 12),
    ...yAxis.ticks.flatMap((tick) => [
      shape('path', {
        d: `M${left} ${toY(tick)}H${right}`,
        stroke: tick === 0 ? COLOURS.grey : COLOURS.rule,
        fill: 'none',
      }),
      text(tickText(tick), left - 6, toY(tick) + 4, 'end'),
    ]),
    ...labels.flatMap(([tick, label], index) => [
      shape('path', { d: `M${toX(tick)} ${bottom}v4`, stroke: COLOURS.grey, fill: 'none' }),
      isCrowded && index % 2 === 1 ? '' : text(label, toX(tick), bottom + 17, 'middle'),
    ]),
    text(xLabel, (left + right) / 2, bottom + 33, 'middle'),
    ...series.map((entry) =>
      markOf(
        entry,
        entry.points.map(([x, y]) => [toX(x), toY(y)]),
      ),
    ),
    ...legend.parts,
  ]);
}

export function axisLabel(name: string, unit: string): string {
  return unit ? `${name}, ${showUnit(unit)}` : name;
}

export function lineChart(title: string, caption: string, chart: LineChart): Chart {
  return { title, caption, draw: (width) => drawLines(chart, width) };
}

export function headAgainstFlow(rows: readonly { flow: number; head: number }[]): Point[] {
  return pointsOf(
    rows,
    ({ flow }) => flow,
    ({ head }) => head,
  );
}
