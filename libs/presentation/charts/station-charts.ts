import type { CheckResponse } from '#contracts';
import type { Quantity } from '#units';
import { percent, show } from '../format.ts';
import { type Bar, drawBars } from './bar-chart.ts';
import { type Chart, COLOURS } from './chart.ts';
import { axisLabel, headAgainstFlow, lineChart, type Point, pointsOf, type Series } from './line-chart.ts';
import { mainChart } from './main-chart.ts';

function dot(x?: Quantity, y?: Quantity): Series {
  return {
    name: 'Operating point',
    points: x && y ? [[x.value, y.value]] : [],
    colour: COLOURS.ink,
    mark: 'dot',
  };
}

function pumpChart({ curves: { pump, system }, operatingPoint: point, solar }: CheckResponse): Chart {
  const caption = point
    ? `In the dry season${solar ? ', at the highest speed that the pump reaches,' : ''} they meet at ${show(point.flow)} and ${show(point.head)}.`
    : `They do not meet inside the ratings${solar ? ' on the power that the array gives' : ''}.`;
  return lineChart('Pump and system curves', caption, {
    xLabel: axisLabel('Flow', system.units.flow),
    yLabel: axisLabel('Head', system.units.head),
    ceiling: 1.2 * Math.max(system.points[0].head, ...pump.points.map(({ head }) => head)),
    series: [
      { name: 'Pump', points: headAgainstFlow(pump.points), colour: COLOURS.water },
      { name: 'System, dry season', points: headAgainstFlow(system.points), colour: COLOURS.amber },
      {
        name: 'Wet season',
        points: pointsOf(
          system.points,
          ({ flow }) => flow,
          ({ wetSeasonHead }) => wetSeasonHead,
        ),
        colour: COLOURS.amber,
        mark: 'dashed',
      },
      dot(point?.flow, point?.head),
    ],
  });
}

function coverageChart({ curves: { pump, coverage }, operatingPoint: point }: CheckResponse): Chart[] {
  if (!coverage) return [];
  const chart = lineChart("The pump's coverage", 'The duties that it can reach by a change of speed alone.', {
    xLabel: axisLabel('Flow', coverage.units.flow),
    yLabel: axisLabel('Head', coverage.units.head),
    series: [
      { name: 'Rated duties', points: headAgainstFlow(coverage.points), colour: COLOURS.water, mark: 'area' },
      {
        name: point?.pumpSpeed ? `At ${show(point.pumpSpeed)}` : 'At this speed',
        points: headAgainstFlow(pump.points),
        colour: COLOURS.water,
      },
      dot(point?.flow, point?.head),
    ],
  });
  return [chart];
}

function engineCharts({
  curves: { engine, engineFuel },
  operatingPoint: point,
  setting,
}: CheckResponse): Chart[] {
  if (!engine || !engineFuel) return [];
  const against = (column: keyof typeof engine.units): Point[] =>
    pointsOf(
      engine.points,
      ({ speed }) => speed,
      (row) => row[column],
    );
  const speedAxis = { xLabel: axisLabel('Engine speed', engine.units.speed), fitsX: true };
  const load = point?.engineLoad === undefined ? '' : ` It runs at ${percent(point.engineLoad)} load.`;
  return [
    lineChart('Engine power', `What the engine can give at this altitude and temperature.${load}`, {
      ...speedAxis,
      yLabel: axisLabel('Power', engine.units.power),
      series: [
        {
          name: 'Advisable load',
          points: [...against('lowestAdvised'), ...against('highestAdvised').reverse()],
          colour: COLOURS.water,
          mark: 'area',
        },
        { name: 'Full load', points: against('power'), colour: COLOURS.water },
        dot(setting.engineSpeed, point?.enginePower),
      ],
    }),
    lineChart('Engine fuel', 'Giving the same power at another speed takes another pulley.', {
      ...speedAxis,
      yLabel: axisLabel('Fuel', engineFuel.units.fuelRate),
      series: [
        { name: 'At full load', points: against('fullLoadFuelRate'), colour: COLOURS.grey, mark: 'dashed' },
        {
          name: 'For this power',
          points: pointsOf(
            engineFuel.points,
            ({ speed }) => speed,
            ({ fuelRate }) => fuelRate,
          ),
          colour: COLOURS.amber,
        },
        dot(setting.engineSpeed, point?.fuelRate),
      ],
    }),
  ];
}

type Parts = Readonly<Record<string, readonly [name: string, isUseful?: boolean]>>;

const HEAD_PARTS: Parts = {
  staticLevel: ['Water level at rest', true],
  seasonalDrop: ['Dry-season drop', true],
  drawdown: ['Drawdown', true],
  rise: ['Height to the tank', true],
  crest: ['Clearing the ground', true],
  residualHead: ['Head at the outlet', true],
  riserFriction: ['Riser friction'],
  mainFriction: ['Main friction'],
  fittings: ['Fittings'],
};

const POWER_PARTS: Parts = {
  water: ['Into the water', true],
  pumpLoss: ['Lost in the pump'],
  motorLoss: ['Lost in the motor'],
  cableLoss: ['Lost in the cable'],
  shaftLoss: ['Lost in the shaft'],
  driveheadLoss: ['Lost in the drivehead'],
  beltLoss: ['Lost in the belts'],
};

function partsChart(
  title: string,
  parts: Parts,
  amounts: Partial<Record<string, Quantity>>,
  lost: string,
): Chart {
  const bars = Object.entries(parts).flatMap(([part, [name, isUseful]]): Bar[] => {
    const amount = amounts[part];
    return amount && Math.abs(amount.value) >= 0.005
      ? [
          {
            name,
            amount: { ...amount, value: Number(amount.value.toFixed(2)) },
            colour: isUseful ? COLOURS.water : COLOURS.amber,
          },
        ]
      : [];
  });
  const sum = (some: readonly Bar[]): number => some.reduce((total, { amount }) => total + amount.value, 0);
  const total = {
    value: Object.values(amounts).reduce((all, amount) => all + (amount?.value ?? 0), 0),
    unit: bars[0]?.amount.unit ?? '',
  };
  const share = sum(bars.filter(({ colour }) => colour === COLOURS.amber)) / (total.value || 1);
  return {
    title,
    caption: `Of ${show(total)}, ${percent(share)} is ${lost}.`,
    draw: (width) => drawBars(bars, width),
  };
}

export function stationCharts(result: CheckResponse): Chart[] {
  const point = result.operatingPoint;
  const parts = point
    ? [
        partsChart('Where the head goes', HEAD_PARTS, point.headParts, 'friction'),
        partsChart('Where the power goes', POWER_PARTS, point.powerParts, 'lost'),
      ]
    : [];
  // Charts stand in pairs, and the bars belong side by side.
  return result.curves.coverage
    ? [pumpChart(result), ...coverageChart(result), ...engineCharts(result), ...parts, mainChart(result)]
    : [pumpChart(result), mainChart(result), ...parts];
}
