import { inletHeadFor } from '#hydraulics';
import { memoizeBriefly, memoizeWithin } from '#numerics';
import type { CubicMetresPerSecond } from '#units';
import type { Brief } from './brief.ts';

/** Flows are cut into bands of this ratio, the same for every pump, so that all share what is known of the pipes. */
const BAND_RATIO = 1.005;
export const bandOf = (flow: CubicMetresPerSecond): number =>
  Math.floor(Math.log(Math.max(flow, 1e-12)) / Math.log(BAND_RATIO));
export const startOf = (band: number): CubicMetresPerSecond => BAND_RATIO ** band;

/** At a band's start: the mains that ask for less head than any cheaper one, cheapest first. */
export const mainsAt = memoizeWithin(({ mains }: Brief) =>
  memoizeBriefly((band: number) => {
    const flow = startOf(band);
    const [heads, costs]: number[][] = [[], []];
    const isMatched = new Uint8Array(mains.length);
    mains.forEach(({ main, cost, mostFlow, easierMain }, position) => {
      const isBeaten = easierMain >= 0 && isMatched[easierMain] === 1;
      if (!isBeaten && mostFlow < flow) return;
      isMatched[position] = 1;
      const head = isBeaten ? Infinity : inletHeadFor(main, flow);
      if (head >= (heads.at(-1) ?? Infinity)) return;
      heads.push(head);
      costs.push(cost);
    });
    return { heads, costs };
  }),
);
