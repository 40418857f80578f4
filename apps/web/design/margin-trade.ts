import type { DesignResponse } from '#contracts';
import { marginsInWords, marginsMissedBy, type Option, percent, roughMoney, show } from '#presentation';
import type { Supply } from '#station';

/** What the margins cost and buy on one supply. */
export interface Trade {
  readonly supply: Supply;
  readonly cost: string;
  readonly gains: readonly string[];
}

function difference(recommended: number, leastCost: number, currency: string): string {
  const extra = Math.round(recommended - leastCost);
  if (extra === 0) return 'the same';
  const share = Math.abs(extra) / leastCost;
  const part = share < 0.005 ? 'under 1%' : percent(share);
  return `${roughMoney(Math.abs(extra))}\u00a0${currency} (${part}) ${extra > 0 ? 'more' : 'less'}`;
}

function costOf({ result: { economics } }: Option, { result: { economics: least } }: Option): string {
  const [capital, life] = (['capitalCost', 'lifeCycleCost'] as const).map((cost) =>
    difference(economics[cost], least[cost], economics.currency),
  );
  return capital === 'the same' && life === 'the same'
    ? 'Costs the same.'
    : `Costs ${capital} to build, and ${life} over its life.`;
}

/** The margins that one option misses and the other does not. */
function missedOnlyBy(option: Option, other: Option): string {
  const shared = marginsMissedBy(other);
  return marginsInWords(marginsMissedBy(option).filter((margin) => !shared.includes(margin)));
}

const FIGURES: readonly [lead: string, figureOf: (option: Option) => string | undefined][] = [
  ['Days short in a year:', ({ result }) => result.solar && String(result.solar.daysShort)],
  ['Demand may grow', ({ headroom }) => headroom && percent(headroom.demandGrowth)],
  ['Water may fall', ({ headroom }) => headroom && show(headroom.waterFall)],
];

/** The margin for a fall spares the hours and the shortfall, so an option may keep it and still have less headroom. */
function fallCaveat(recommended: Option, leastCost: Option): string[] {
  const [keeps, otherKeeps] = [recommended, leastCost].map(
    (option) => !marginsMissedBy(option).includes('water-fall'),
  );
  const [fall, otherFall] = [recommended, leastCost].map(({ headroom }) => headroom?.waterFall.value ?? NaN);
  if (!keeps || otherKeeps || !(fall <= otherFall)) return [];
  const outcome = recommended.result.solar ? 'leaves the taps shorter' : 'needs more pumping hours';
  return [`A further fall, within the margin, only ${outcome}.`];
}

function gainsOf(recommended: Option, leastCost: Option): string[] {
  const [kept, lost] = [missedOnlyBy(leastCost, recommended), missedOnlyBy(recommended, leastCost)];
  const changes = FIGURES.flatMap(([lead, figureOf]) => {
    const [mine, other] = [figureOf(recommended), figureOf(leastCost)];
    return mine && other && mine !== other ? `${lead} ${mine} instead of ${other}.` : [];
  });
  const figures = [...changes, ...fallCaveat(recommended, leastCost)].join(' ');
  const gains = [kept && `Keeps: ${kept}.`, lost && `Gives up: ${lost}.`, figures].filter(Boolean);
  if (gains.length > 0) return gains;
  return [
    leastCost.marginsMissed?.length
      ? 'No more of the margins can be kept here.'
      : 'The least-cost option already keeps every margin.',
  ];
}

/** Each supply's best recommended option against its least-cost one, in the order of `supplies`. */
export function tradesOf(
  supplies: readonly Supply[],
  recommended: Pick<DesignResponse, 'options'>,
  leastCost: Pick<DesignResponse, 'options'>,
): Trade[] {
  return supplies.flatMap((supply) => {
    const [best, cheapest] = [recommended, leastCost].map(({ options }) =>
      options.find((option) => option.supply === supply),
    );
    return best && cheapest ? { supply, cost: costOf(best, cheapest), gains: gainsOf(best, cheapest) } : [];
  });
}
