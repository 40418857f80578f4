import { dayAndClock } from '#presentation';
import { MONTH_NAMES } from '#solar';
import type { PipeworkFinding } from '#station';
import { type CubicMetres, type Figure, figure, type Metres, type Phrase, say } from '#units';
import type { DullDays } from './dull-days.ts';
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
  readonly isOnSunAlone: boolean;
  /** Whether the grid is off for part of each day. */
  readonly hasPowerCuts: boolean;
  readonly dullDays?: DullDays;
}

const volume = (value: CubicMetres): Figure => figure(value, 'volume');

function shortageOf({ unmet, unmetHours }: Totals, dullDays?: DullDays): Phrase {
  const shortage = say`people go short: by ${volume(unmet)} in all, over ${figure(unmetHours, 'hours')}.`;
  if (!dullDays) return shortage;
  if (!dullDays.explainsShortage)
    return say`${shortage} Dull days account for ${volume(dullDays.unmet)} of that, which the check allows. The rest comes of what this run changes.`;
  const { month, unmetShare, limit } = dullDays;
  return say`${shortage} The sun is too weak on those days, and the check allows for that: its worst month, ${MONTH_NAMES[month]}, lacks ${figure(unmetShare, 'percent')} of its water, and the limit is ${figure(limit, 'percent')}.`;
}

function remedyForShortage({ totals, isOnSunAlone, hasPowerCuts, dullDays }: Judged): Phrase {
  if (totals.lowestVolume > 0)
    return say`The tank never empties, so it is the outlet that holds the water back. Make it larger, or open its valve.`;
  if (dullDays?.explainsShortage)
    return say`Plan another source for such days, or add storage or a generator. For a design that is short less often, lower the limit on the worst month's unmet demand.`;
  if (hasPowerCuts)
    return say`Pump whenever the grid is on, with a higher low switch or a timetable, or use a larger tank or pump.`;
  return isOnSunAlone
    ? say`Use a larger tank, or add modules or a generator.`
    : say`Start the pump earlier, run it for longer, or use a larger tank.`;
}

function fallingBehind({
  deficit,
  lastingDeficit,
  isOnSunAlone,
  hasPowerCuts,
}: Judged): PipeworkFinding | false {
  if (deficit + lastingDeficit === 0) return false;
  const faster = isOnSunAlone
    ? say`Add modules, or a generator.`
    : hasPowerCuts
      ? say`Pump for all the hours that the grid is on, or use a larger pump or another supply.`
      : say`Pump for longer, or faster.`;
  // Brighter days may follow, so a solar run speaks only for its own.
  const outcome = isOnSunAlone
    ? ' on these days, which is more than the tank carries'
    : ', so any tank runs dry in the end';
  return {
    code: 'pump-falls-behind',
    severity: 'fail',
    message: say`${deficit > 0 ? 'Even with no fault' : 'With the faults that have no end'}, the pump gives ${volume(deficit || lastingDeficit)} a day less than is wanted${outcome}.`,
    remedy: deficit > 0 ? faster : say`Mend them before then, or cut the demand.`,
  };
}

export function judgeRun(judged: Judged): (PipeworkFinding | false)[] {
  const { totals, log, mostStartsADay, nearestPressure, dullDays } = judged;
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
      dullDays?.explainsShortage ? 'warn' : 'fail',
      shortageOf(totals, dullDays),
      remedyForShortage(judged),
    ),
    fallingBehind(judged),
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
