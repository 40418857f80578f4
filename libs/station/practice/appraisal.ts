import { figure, type Phrase, type Ratio, say } from '#units';
import { supplyOf } from '../assess.ts';
import type { Place } from '../place.ts';
import type { Practice, Supply } from '../request.ts';
import type { Finding } from '../rules/finding.ts';
import { speedRatioOf } from '../speed.ts';
import type { Station } from '../station.ts';
import type { Advice } from './advice.ts';
import { type Headroom, headroomOf } from './headroom.ts';
import type { Margin, MarginName } from './margins.ts';

export interface MissedMargin extends Advice {
  readonly margin: MarginName;
}

/** What a design says of an option, beside checking it. */
export interface Appraisal {
  readonly reason: Phrase;
  readonly headroom: Headroom;
  readonly marginsMissed: readonly MissedMargin[];
  readonly findings: readonly Finding[];
}

export interface Costed {
  readonly station: Station;
  readonly cost: number;
  readonly isPriced: boolean;
  readonly marginsMissed: readonly MissedMargin[];
}

export function marginsMissedBy(station: Station, margins: readonly Margin[]): MissedMargin[] {
  return margins
    .filter((margin) => !margin.isKeptBy(station))
    .map((margin) => ({ margin: margin.name, ...margin.explain(station) }));
}

function inTurn(sentences: readonly Phrase[]): Phrase {
  return sentences.reduce((before, next) => say`${before} ${next}`);
}

function relaxedFinding(missed: readonly MissedMargin[]): Finding {
  const names = missed.map(({ margin }) => margin).join(', ');
  const lead = say`No design on this supply keeps every margin, so this one gives up: ${names}.`;
  return {
    code: 'practice-relaxed',
    severity: 'warn',
    message: inTurn([lead, ...missed.map(({ message }) => message)]),
    remedy: inTurn(missed.map(({ remedy }) => remedy)),
  };
}

const ON_SUPPLY: Record<Supply, string> = {
  engine: 'on a diesel engine',
  generator: 'on a generator',
  grid: 'on the grid',
  solar: 'on solar',
  hybrid: 'on solar with a generator',
};

function byShare(share: Ratio): Phrase {
  return share < 0.005 ? say`under 1%` : say`${figure(Math.round(100 * share) / 100, 'percent')}`;
}

function whyItWon(option: Costed, all: readonly Costed[], kind: string): Phrase {
  const supplyIn = ({ station }: Costed): Supply => supplyOf(station.equipment);
  const [supply, [first, second]] = [supplyIn(option), all];
  const leader = all.find((other) => supplyIn(other) === supply) ?? option;
  const over = (other: Costed): Phrase => byShare(option.cost / other.cost - 1);
  if (option !== leader)
    return say`This is the cheapest use of this pump ${ON_SUPPLY[supply]} ${kind}, and costs ${over(leader)} more over its life than the best pump there.`;
  const lead = say`This is the cheapest design ${ON_SUPPLY[supply]} ${kind}`;
  if (option !== first)
    return say`${lead}, and costs ${over(first)} more over its life than the best ${ON_SUPPLY[supplyIn(first)]}.`;
  const rival = all.find((other) => supplyIn(other) !== supply);
  if (rival)
    return say`${lead}, and costs ${byShare(1 - option.cost / rival.cost)} less over its life than the best ${ON_SUPPLY[supplyIn(rival)]}.`;
  return second
    ? say`${lead}, and costs ${byShare(1 - option.cost / second.cost)} less over its life than the next pump.`
    : say`${lead}.`;
}

/** An option that gives up a margin must not hide the one that keeps them all. */
function whyItIsOffered(option: Costed, all: readonly Costed[]): Phrase {
  const sound = all.find(({ marginsMissed }) => marginsMissed.length === 0);
  if (!sound) return whyItWon(option, all, 'that keeps all the margins which can be kept');
  const isCheaper = option.cost < sound.cost;
  const share = byShare(Math.abs(option.cost / sound.cost - 1));
  const [own, other] = [option, sound].map(({ station }) => ON_SUPPLY[supplyOf(station.equipment)]);
  return say`No design ${own} keeps every margin: this one costs ${share} ${isCheaper ? 'less' : 'more'} over its life than the best that does, which is ${other}.`;
}

function howItServes(station: Station): Phrase {
  if (station.type === 'solar') {
    const { year, backup, day, electrics } = station;
    if (electrics.generator)
      return say`The generator lifts ${byShare(backup.volume / day.volume)} of the year's water, and the sun the rest.`;
    const days = year.months.reduce((sum, { daysShort }) => sum + daysShort, 0);
    const { unmetShare } = year.months[year.worstMonth];
    return days === 0
      ? say`In a typical year the taps never run short.`
      : say`In a typical year the taps run short on ${String(days)} ${days === 1 ? 'day' : 'days'}, and the worst month lacks ${unmetShare < 0.001 ? 'under 0.1%' : figure(unmetShare, 'percent')} of its water.`;
  }
  const [flow, hours] = [
    figure(station.running?.dry.flow ?? 0, 'flow'),
    figure(station.day.runTime, 'hours'),
  ];
  const set = station.type === 'submersible' ? station.equipment : undefined;
  const speed = set && speedRatioOf(set);
  const unsuited = "No pump in the catalog suits the borehole as it comes, so this one's";
  if (speed)
    return say`${unsuited} drive is set to ${figure(speed, 'percent')} of full speed, at which it gives ${flow} and the day's water in ${hours}.`;
  if (set?.throttle)
    return say`${unsuited} regulating valve is set ${figure(set.throttle.opening, 'percent')} open, at which it gives ${flow} and the day's water in ${hours}.`;
  return say`In the dry season it gives ${flow}, and the day's water in ${hours}.`;
}

function howMuchRoom({ waterFall, demandGrowth }: Headroom): Phrase {
  const [fall, growth] = [figure(waterFall, 'length'), figure(demandGrowth, 'percent')];
  if (waterFall === 0)
    return demandGrowth === 0
      ? say`It has next to no room for the water to fall or the demand to grow.`
      : say`The demand may grow by ${growth} before it stops serving, but the water can hardly fall.`;
  return demandGrowth === 0
    ? say`The water may fall by ${fall} before it stops serving, but the demand can hardly grow.`
    : say`The water may fall by ${fall}, or the demand grow by ${growth}, before it stops serving.`;
}

/** `all` are the design's options, cheapest first, and `place` has the check's own limits. */
export function appraise(
  option: Costed,
  all: readonly Costed[],
  practice: Practice,
  place: Place,
): Appraisal {
  const { station, marginsMissed } = option;
  const headroom = headroomOf(station, place);
  const isRelaxed = practice === 'recommended' && marginsMissed.length > 0;
  const kind = practice === 'least-cost' ? 'that passes the check' : 'that keeps every margin';
  let why = isRelaxed ? whyItIsOffered(option, all) : whyItWon(option, all, kind);
  if (!option.isPriced)
    why = say`This design needs a part that has no price, so its cost is too low and it cannot be ranked.`;
  return {
    reason: inTurn([why, howItServes(station), howMuchRoom(headroom)]),
    headroom,
    marginsMissed,
    findings: isRelaxed ? [relaxedFinding(marginsMissed)] : [],
  };
}
