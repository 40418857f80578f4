import { exceeds } from '#numerics';
import { dayAndTime } from '#presentation';
import { assume, type AssumptionLog, type StationModel } from '#station';
import { DAY, figure, type Seconds, showFigure } from '#units';
import { everyDay, type Period } from './clock.ts';

// A check says for how long a day the grid is on, but not when.

export function isRationed({ place }: StationModel): boolean {
  return place.demand.suppliedTime < DAY;
}

/** The time in a day that these cover, counting an overlap once. */
function dailyTimeOf(periods: readonly Period[]): Seconds {
  let [reached, total] = [0, 0];
  for (const period of everyDay(periods, DAY)) {
    const to = Math.min(DAY, period.to);
    total += Math.max(0, to - Math.max(reached, period.from));
    reached = Math.max(reached, to);
  }
  return total;
}

/** Why the grid cannot be on through all of these daily periods, if it cannot. */
export function gridHoursFault({ place }: StationModel, periods: readonly Period[]): string | undefined {
  const times = [dailyTimeOf(periods), place.demand.suppliedTime];
  if (!exceeds(times[0], times[1])) return undefined;
  const [given, supplied] = times.map((time) => showFigure(figure(time, 'hours'), 'metric'));
  return `These come to ${given} a day, and the check's grid is on for ${supplied} (site.electricity.hoursADay). Give the hours when it is on.`;
}

/** One stretch from when the check starts pumping. `path` is the field that would say otherwise. */
export function assumeGridHours({ place }: StationModel, path: string, log: AssumptionLog): Period[] {
  const from = place.storage.pumpingStart % DAY;
  const to = (from + place.demand.suppliedTime) % DAY;
  assume(log, {
    path,
    meaning: 'When the grid is on',
    value: `${dayAndTime(from).clock} to ${dayAndTime(to, true).clock}`,
    source: "The check's hours of supply, from its time for starting the pump.",
  });
  return [{ from, to }];
}
