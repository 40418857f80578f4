import { findRoot, sumOf } from '#numerics';
import { type CubicMetres, DAY, HOUR, type Metres, type Ratio } from '#units';
import type { Fault, Pid, Scenario } from './scenario.ts';
import { simulate } from './simulate.ts';
import { steadyDuty, widestOf } from './steady.ts';
import { capacityOf, heightOf, resized } from './tank.ts';

// What a short run or a large tank can hide: whether the pump can do what is asked of it for good.

/** The nearest that it can come, where a pressure's setpoint is out of reach at any speed, level and opening. */
export function nearestPressureOf(scenario: Scenario): Metres | undefined {
  const { control, inletValve, tank } = scenario;
  if (control.type !== 'pid' || control.holds !== 'pressure') return undefined;
  const { openings = [1] } = inletValve ?? {};
  const least = steadyDuty(scenario, control.minSpeed, 0).pressure;
  const most = steadyDuty(scenario, control.maxSpeed, heightOf(tank), Math.min(...openings)).pressure;
  if (control.setpoint < least) return least;
  return control.setpoint > most ? most : undefined;
}

function steadySpeedOf(scenario: Scenario, { holds, setpoint, minSpeed, maxSpeed }: Pid): Ratio {
  const excess = (speed: Ratio): Metres => steadyDuty(scenario, speed, 0).pressure - setpoint;
  if (holds === 'level' || excess(maxSpeed) <= 0) return maxSpeed;
  return excess(minSpeed) >= 0 ? minSpeed : findRoot(excess, minSpeed, maxSpeed);
}

/** What the demand of a day outruns the pump by, with the tank always low. Over whole days, since a part of one says nothing. */
export function dailyDeficitOf(scenario: Scenario, lasting: readonly Fault[]): CubicMetres {
  const { control, inletValve, tank } = scenario;
  const days = Math.ceil(scenario.duration / DAY);
  const duration = days * DAY;
  const speed = control.type === 'pid' ? steadySpeedOf(scenario, control) : 1;
  const { demand, inflow } = simulate({
    ...scenario,
    duration,
    step: HOUR,
    control:
      control.type === 'timetable'
        ? control
        : { type: 'timetable', periods: [{ from: 0, to: duration, speed }] },
    tank: resized(tank, 1e6 * capacityOf(tank)),
    initialLevel: 0,
    drawOff: undefined,
    // A valve's moves are passing events.
    inletValve: inletValve && { ...inletValve, times: [0], openings: [widestOf(inletValve)] },
    faults: lasting.map((fault) => ({ ...fault, start: 0, over: 0 })),
  });
  const wanted = demand + duration * sumOf(lasting, (fault) => (fault.type === 'leak' && fault.flow) || 0);
  // A solar tank is there to carry a few dull days.
  const carried = scenario.sunIn && !scenario.isHybrid ? capacityOf(tank) : 0;
  return wanted - inflow > 1e-3 * wanted + carried ? (wanted - inflow) / days : 0;
}
