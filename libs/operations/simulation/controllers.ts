import { clamp } from '#numerics';
import type { Metres, Ratio, Seconds } from '#units';
import { INSTANT } from '../clock.ts';
import type { Floats, Pid, Scenario, Timetable } from './scenario.ts';
import { Sensor } from './sensor.ts';

export interface Controller {
  /** The speed that it asks for, which is zero for a pump at rest. */
  decide(time: Seconds, level: Metres, stuck?: 'on' | 'off' | 'held'): Ratio;
  /** When it may next change its mind, whatever the level does. */
  nextTime(time: Seconds): Seconds;
  /** The levels at which it may. */
  readonly levels: readonly Metres[];
  readonly sensor?: Sensor;
}

/** A step that is cut at a level ends this near to it. */
const TOUCHING: Metres = 1e-7;

function timetable({ periods, stopsWhenFull }: Timetable, height: Metres): Controller {
  let current = 0;
  return {
    levels: [],
    decide(time, level) {
      const isOver = ({ from, to }: Timetable['periods'][number]): boolean =>
        time + INSTANT >= to || (!!stopsWhenFull && time + INSTANT >= from && level >= height - TOUCHING);
      while (current < periods.length && isOver(periods[current])) current++;
      const period = periods.at(current);
      return period && time + INSTANT >= period.from ? (period.speed ?? 1) : 0;
    },
    nextTime(time) {
      const { from = Infinity, to = Infinity } = periods.at(current) ?? {};
      return time + INSTANT < from ? from : to;
    },
  };
}

export function floatSwitches(
  { low, high, minRunTime = 0, sensor: terms }: Omit<Floats, 'type'>,
  initialLevel: Metres,
): Controller {
  const sensor = terms && new Sensor(terms, initialLevel);
  let [isCalling, isOn, earliestStop] = [false, false, 0];
  return {
    levels: sensor ? [] : [low, high],
    sensor,
    decide(time, level, stuck) {
      sensor?.tick(time);
      const seen = sensor?.reading ?? level;
      if (stuck) isCalling = stuck === 'held' ? isCalling : stuck === 'on';
      else if (seen <= low + TOUCHING) isCalling = true;
      else if (seen >= high - TOUCHING) isCalling = false;
      if (isCalling && !isOn) earliestStop = time + minRunTime;
      isOn = isCalling || time + INSTANT < earliestStop;
      return Number(isOn);
    },
    nextTime: (time) =>
      Math.min(sensor?.nextTime ?? Infinity, time + INSTANT < earliestStop ? earliestStop : Infinity),
  };
}

/** The derivative is of the reading, and the integral stands still while it would only push past a limit. */
function pid(terms: Pid, height: Metres, initial: Metres): Controller {
  const { setpoint, gain, integralTime, derivativeTime, minSpeed, maxSpeed } = terms;
  const { sampleTime } = terms.sensor;
  const sensor = new Sensor(terms.sensor, initial);
  let [integral, speed, before] = [(minSpeed + maxSpeed) / 2, 0, initial];
  // Even its least speed may be more than is drawn, so a full tank stops it until the level is back at the setpoint.
  const guard = terms.holds === 'level' ? floatSwitches({ low: setpoint, high: height }, initial) : undefined;
  return {
    levels: guard?.levels ?? [],
    sensor,
    decide(time, level, stuck) {
      const mayRun =
        guard?.decide(time, level, stuck ?? (time === 0 && level < height - TOUCHING ? 'on' : undefined)) ??
        1;
      if (sensor.tick(time)) {
        const error = setpoint - sensor.reading;
        const direct = gain * (error - (derivativeTime * (sensor.reading - before)) / sampleTime);
        const summed = integral + (mayRun * gain * error * sampleTime) / integralTime;
        integral = clamp(
          summed,
          Math.min(integral, minSpeed - direct),
          Math.max(integral, maxSpeed - direct),
        );
        [speed, before] = [clamp(integral + direct, minSpeed, maxSpeed), sensor.reading];
      }
      return mayRun * speed;
    },
    nextTime: () => sensor.nextTime,
  };
}

export function controllerOf(
  { control, initialLevel }: Scenario,
  height: Metres,
  standingPressure: Metres,
): Controller {
  if (control.type === 'timetable') return timetable(control, height);
  if (control.type === 'float') return floatSwitches(control, initialLevel);
  return pid(control, height, control.holds === 'level' ? initialLevel : standingPressure);
}
