import { dayAndClock } from '#presentation';
import type { PipeworkFinding } from '#station';
import { type CubicMetres, type Figure, figure, type Metres, type Phrase, say } from '#units';
import type { EventLog } from './event-log.ts';
import type { Totals } from './totals.ts';

export interface Judged {
  readonly totals: Totals;
  readonly log: EventLog;

  readonly mostStartsADay: number;
  /** By how much a day's demand outruns all that the pump could give: with no fault, and with those that last. */
  readonly deficit: CubicMetres;
  readonly lastingDeficit: CubicMetres;
  readonly nearestPressure?: Metres;
}

const volume = (value: CubicMetres): Figure => figure(value, 'volume');

export function judgeRun({
  totals,
  log,
  mostStartsADay,
  deficit,
  lastingDeficit,
  nearestPressure,
}: Judged): (PipeworkFinding | false)[] {
  const after = (
    event: string,
    code: string,
    severity: 'fail' | 'warn',
    what: Phrase,
    remedy: Phrase,
  ): PipeworkFinding | false => {
    const time = log.firstTimeOf(event);
    return time !== undefined && { code, severity, message: say`From ${dayAndClock(time)}, ${what}`, remedy };
  };
  return [
    after(
      'unmet',
      'demand-not-met',
      'fail',
      say`people go short: by ${volume(totals.unmet)} in all, over ${figure(totals.unmetHours, 'hours')}.`,
      totals.lowestVolume > 0
        ? say`The tank never empties, so it is the outlet that holds the water back. Make it larger, or open its valve.`
        : say`Start the pump earlier, run it for longer, or use a larger tank.`,
    ),
    deficit + lastingDeficit > 0 && {
      code: 'pump-falls-behind',
      severity: 'fail',
      message: say`${deficit > 0 ? 'Even with no fault' : 'With the faults that have no end'}, the pump gives ${volume(deficit || lastingDeficit)} a day less than is wanted, so any tank runs dry in the end.`,
      remedy: deficit > 0 ? say`Pump for longer, or faster.` : say`Mend them before then, or cut the demand.`,
    },
    nearestPressure !== undefined && {
      code: 'setpoint-out-of-reach',
      severity: 'fail',
      message: say`The pump cannot hold the setpoint. The nearest pressure that it gives is ${figure(nearestPressure, 'pressureHead')}.`,
      remedy: say`Change the setpoint, or the limits on its speed.`,
    },
    after(
      'submergence',
      'submergence',
      'fail',
      say`the water is down at the pump, which lifts only what flows in.`,
      say`Set the pump deeper, or pump more slowly. Running dry ruins it.`,
    ),
    after(
      'engine-overload',
      'engine-overload',
      'fail',
      say`the engine is asked for more than it has.`,
      say`Run more slowly, or lower the relief valve's setting.`,
    ),
    after(
      'pump-off-curve',
      'pump-off-curve',
      'warn',
      say`the pump is at times outside its rated curve, where its flow and power are only estimates.`,
      say`Stop it before a valve shuts, or raise its least speed.`,
    ),
    after(
      'relief-open',
      'relief-valve',
      'warn',
      say`the relief valve opens, and lets out ${volume(totals.relieved)} in all.`,
      say`Stop the pump before the valve shuts.`,
    ),
    after(
      'overflow',
      'overflow',
      'warn',
      say`the tank overflows, by ${volume(totals.overflow)} in all.`,
      say`Stop the pump sooner.`,
    ),
    totals.mostStartsADay > mostStartsADay && {
      code: 'frequent-starts',
      severity: 'warn',
      message: say`The pump starts up to ${figure(totals.mostStartsADay, 'number')} times in a day; the most is ${figure(mostStartsADay, 'number')}.`,
      remedy: say`Set the switches further apart, or use a larger tank.`,
    },
  ];
}
