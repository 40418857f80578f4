import { leastBy } from '#numerics';
import { type Line, refuseAt } from './lines.ts';

export interface Clock {
  /** Hours ahead of UTC at which each value's hour starts on the hour. */
  readonly offset: number;
  readonly note?: string;
}

/** The clocks that a file's header leaves possible, and the line that says so. */
export interface Clocks {
  readonly line: Line;
  readonly possible: readonly Clock[];
}

/** W/m2. Light counts only up to this, so that dawn and dusk place the day and afternoon cloud does not. */
const DAYLIGHT = 150;
/** Hours. Lets through a file that stamps samples for means, but not one that is a whole hour out. */
const MOST_ASTRAY = 0.75;
const RADIANS_AN_HOUR = Math.PI / 12;

/** The middle of the average day's light, on the file's own clock. */
function middayOf(global: readonly number[]): number {
  let [sine, cosine] = [0, 0];
  global.forEach((light, index) => {
    const angle = ((index % 24) + 0.5) * RADIANS_AN_HOUR;
    sine += Math.min(light, DAYLIGHT) * Math.sin(angle);
    cosine += Math.min(light, DAYLIGHT) * Math.cos(angle);
  });
  return Math.atan2(sine, cosine) / RADIANS_AN_HOUR;
}

/** The clock on which the light is centred on the sun's noon. Over a year the equation of time averages out. */
export function clockOf({ line, possible }: Clocks, global: readonly number[], longitude: number): Clock {
  if (!global.some((light) => light > 0))
    refuseAt(
      line,
      'The file reports no sunlight in the whole year. Download one that holds global irradiance.',
    );
  const midday = middayOf(global);
  const lateness = ({ offset }: Clock): number => {
    const hours = midday - (12 - longitude / 15 + offset);
    return hours - 24 * Math.round(hours / 24);
  };
  const clock = leastBy(possible, (each) => Math.abs(lateness(each))) ?? possible[0];
  const late = lateness(clock);
  if (Math.abs(late) <= MOST_ASTRAY) return clock;
  return refuseAt(
    line,
    `The file's daylight comes ${Math.abs(late).toFixed(1)} h ${late > 0 ? 'later' : 'earlier'} than the sun at longitude ${longitude}, so its time zone or its longitude is wrong. Download the site's typical year from PVGIS as CSV.`,
  );
}
