import type { CubicMetresPerSecond, Metres, Ratio, Seconds } from '#units';
import { INSTANT } from '../clock.ts';
import type { Fault } from './scenario.ts';

/** What the faults of one stretch of time come to. */
export interface ActiveFaults {
  readonly active: readonly Fault[];
  readonly isOut: boolean;
  readonly hasNoFuel: boolean;
  readonly stuck?: 'on' | 'off' | 'held';
  readonly tankLeak: CubicMetresPerSecond;
  readonly mainLeak: Ratio;
  readonly wear: Ratio;
  readonly demandFactor: number;
  waterDropAt(time: Seconds): Metres;
}

const fallTimeOf = (fault: Fault & { type: 'water-table' }, duration: Seconds): Seconds =>
  fault.over ?? (fault.end ?? duration) - fault.start;

/** When any of them starts, ends or stops growing. */
export function faultTimes(faults: readonly Fault[], duration: Seconds): Seconds[] {
  return faults.flatMap((fault) => [
    fault.start,
    fault.end ?? duration,
    fault.start + (fault.type === 'water-table' ? fallTimeOf(fault, duration) : 0),
  ]);
}

export function faultsAt(faults: readonly Fault[], time: Seconds, duration: Seconds): ActiveFaults {
  const active = faults.filter(
    ({ start, end = Infinity }) => time + INSTANT >= start && time + INSTANT < end,
  );
  const ofType = <Type extends Fault['type']>(type: Type): (Fault & { type: Type })[] =>
    active.filter((fault): fault is Fault & { type: Type } => fault.type === type);
  const together = (shares: readonly { share?: Ratio }[]): Ratio =>
    1 - shares.reduce((left, { share = 0 }) => left * (1 - share), 1);
  const [falls, stuck] = [ofType('water-table'), ofType('stuck-switch').at(-1)];
  return {
    active,
    isOut: ofType('outage').length > 0,
    hasNoFuel: ofType('no-fuel').length > 0,
    stuck: stuck && (stuck.stuck ?? 'held'),
    tankLeak: ofType('leak').reduce((sum, { flow = 0 }) => sum + flow, 0),
    mainLeak: together(ofType('leak')),
    wear: Math.min(0.999, together(ofType('wear'))),
    demandFactor: ofType('demand-surge').reduce((product, { factor }) => product * factor, 1),
    waterDropAt: (now) =>
      falls.reduce(
        (sum, fall) =>
          sum +
          fall.drop *
            Math.min(1, (now - fall.start + INSTANT) / Math.max(INSTANT, fallTimeOf(fall, duration))),
        0,
      ),
  };
}
