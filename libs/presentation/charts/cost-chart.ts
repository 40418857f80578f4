import type { CheckResponse, DesignResponse } from '#contracts';
import type { Supply } from '#station';
import { SUPPLY_LABELS } from '../labels.ts';
import { bestOfEachSupply, type Option } from '../summaries.ts';
import { type Chart, COLOURS } from './chart.ts';
import { axisLabel, lineChart, pointsOf, type Series } from './line-chart.ts';

const SUPPLY_COLOURS: Readonly<Record<Supply, string>> = {
  grid: COLOURS.water,
  engine: COLOURS.amber,
  generator: COLOURS.violet,
  solar: COLOURS.green,
  hybrid: COLOURS.ink,
};

function spendingOf({ supply, economics }: CheckResponse): Series {
  return {
    name: SUPPLY_LABELS[supply],
    points: pointsOf(
      economics.cumulativeCost,
      ({ year }) => year,
      ({ cost }) => cost,
    ),
    colour: SUPPLY_COLOURS[supply],
  };
}

function spendingChart(currency: string, ending: string, series: readonly Series[]): Chart {
  const caption = `Capital, running and replacements at present value, before any life left is credited${ending}.`;
  return lineChart('Cost over the years', caption, {
    xLabel: 'Years',
    yLabel: axisLabel('Spent so far', currency),
    series,
  });
}

/** A station beside the best of each other supply. */
export function costChart(result: CheckResponse, options: readonly Option[] = []): Chart {
  const others = bestOfEachSupply(options).filter(({ supply }) => supply !== result.supply);
  return spendingChart(
    result.economics.currency,
    others.length > 0 ? ', beside the best of each other supply' : '',
    [
      { ...spendingOf(result), name: `This station (${SUPPLY_LABELS[result.supply].toLowerCase()})` },
      ...others.map((option): Series => ({ ...spendingOf(option.result), mark: 'dashed' })),
    ],
  );
}

/** There is none where no option burns diesel. */
export function dieselPriceCharts({ comparison }: DesignResponse): Chart[] {
  const scenarios = comparison?.sensitivity.dieselPrice ?? [];
  if (!comparison || scenarios.length < 2) return [];
  const { supplies, currency, againstDiesel } = comparison;
  const [low, high] = [scenarios[0], scenarios[scenarios.length - 1]];
  // Each cost is a straight line in the price, so it can be drawn from free fuel to past where the ranking flips.
  const flips = againstDiesel.map(({ breakEvenDieselPrice }) => 1.1 * (breakEvenDieselPrice ?? 0));
  const prices = [0, Math.max(high.value, ...flips.filter((price) => price < 3 * high.value))];
  const costAt = (price: number, index: number): number => {
    const [from, to] = [low, high].map(({ outcomes }) => outcomes[index].lifeCycleCost);
    return from + ((to - from) * (price - low.value)) / (high.value - low.value);
  };
  return [
    lineChart(
      'Cost against the price of diesel',
      'For the best of each supply. Where two lines cross, their ranking flips.',
      {
        xLabel: axisLabel('A litre of diesel', currency),
        yLabel: axisLabel('Life-cycle cost', currency),

        series: supplies.map(({ supply }, index) => ({
          name: SUPPLY_LABELS[supply],
          points: prices.map((price) => [price, costAt(price, index)]),
          colour: SUPPLY_COLOURS[supply],
        })),
      },
    ),
  ];
}

export function comparisonCharts(design: DesignResponse): Chart[] {
  const bests = bestOfEachSupply(design.options).map(({ result }) => result);
  return [
    spendingChart(
      bests[0].economics.currency,
      '. Payback is where a line crosses diesel’s',
      bests.map(spendingOf),
    ),
    ...dieselPriceCharts(design),
  ];
}
