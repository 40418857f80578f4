import { interpolate } from '#numerics';
import { type StationDuty, SWITCH_SHARES } from '#station';
import {
  type CubicMetres,
  type CubicMetresPerSecond,
  HOUR,
  type Metres,
  type Ratio,
  type Seconds,
} from '#units';
import { INSTANT, isWithin, valueAt } from '../clock.ts';
import { type Controller, controllerOf, floatSwitches } from './controllers.ts';
import type { ActiveFaults } from './faults.ts';
import type { Scenario, ValvePath } from './scenario.ts';
import { capacityOf, heightOf, levelOf } from './tank.ts';

/** Where the water goes at one moment. */
export interface Flows {
  readonly duty: StationDuty;
  /** Zero for a pump at rest. */
  readonly speed: Ratio;
  readonly inflow: CubicMetresPerSecond;
  readonly demand: CubicMetresPerSecond;
  readonly delivered: CubicMetresPerSecond;
  readonly drawnOff: CubicMetresPerSecond;
  readonly tankLeak: CubicMetresPerSecond;
  readonly overflow: CubicMetresPerSecond;
  /** Into the tank. */
  readonly net: CubicMetresPerSecond;
}

const openingAt = ({ times, openings }: ValvePath, time: Seconds): Ratio =>
  interpolate(times, openings, time);

/** The pump with its controls, and the tank with its outlets. */
export class Works {
  readonly controller: Controller;
  /** The levels at which a step must end. */
  readonly levels: readonly Metres[];
  /** A hybrid's sun has a switch of its own. */
  private readonly sunSwitch?: Controller;

  private readonly capacity: CubicMetres;
  private speed = 0;
  private sun = Infinity;
  private demand = 0;

  constructor(
    private readonly scenario: Scenario,
    public activeFaults: ActiveFaults,
  ) {
    const { tank, initialLevel, isHybrid } = scenario;
    const height = heightOf(tank);
    const [low, high] = SWITCH_SHARES.solar.map((share) => share * height);
    this.controller = controllerOf(scenario, height, this.standingPressure(initialLevel));
    this.sunSwitch = isHybrid ? floatSwitches({ low, high }, initialLevel) : undefined;
    this.levels = [0, height, ...this.controller.levels, ...(this.sunSwitch?.levels ?? [])];

    this.capacity = capacityOf(tank);
  }

  /** Settles what holds for the whole of the next step. */
  decide(time: Seconds, level: Metres): void {
    const { sunIn, demand, powered } = this.scenario;
    const { isOut, hasNoFuel, stuck, demandFactor } = this.activeFaults;
    const asked = this.controller.decide(time, level, stuck);
    const driven = hasNoFuel ? 0 : asked;
    const isOnGenerator = this.sunSwitch !== undefined && driven > 0;
    const bySun = this.sunSwitch?.decide(time, level) ?? 0;
    const hasPower = !powered || isWithin(powered, time);
    this.speed = isOut || !hasPower ? 0 : driven || bySun;
    this.sun = sunIn && !isOnGenerator ? sunIn(Math.floor((time + INSTANT) / HOUR)) : Infinity;
    this.demand = valueAt(demand, time) * demandFactor;
  }

  get hasOutlet(): boolean {
    return this.scenario.drawOff !== undefined;
  }

  /** Whether the flows stay as they are for the whole of the next step, whatever the level does. */
  get isSteady(): boolean {
    const { tank, drawOff, inletValve } = this.scenario;
    return (
      !drawOff &&
      !tank.isFedAtBottom &&
      (this.speed === 0 || (!inletValve && this.activeFaults.active.length === 0))
    );
  }

  flowsAt(time: Seconds, volume: CubicMetres): Flows {
    const { tank, drawOff } = this.scenario;
    const level = levelOf(tank, volume);
    const duty = this.dutyNow(time, level);
    const { demand, activeFaults } = this;
    const inflow = duty.flow * (1 - activeFaults.mainLeak);
    const outlet = drawOff?.flowAt(level, openingAt(drawOff.valve, time)) ?? 0;
    const wanted = drawOff?.carriesDemand ? Math.min(demand, outlet) : demand;
    const free = drawOff?.carriesDemand ? 0 : outlet;
    const out = wanted + free + activeFaults.tankLeak;
    // What comes into an empty tank is shared out.
    const share = volume <= 0 && out > inflow ? inflow / out : 1;
    const overflow = volume >= this.capacity ? Math.max(0, inflow - out) : 0;
    return {
      duty,
      speed: duty.power > 0 || duty.flow > 0 ? this.speed : 0,
      inflow,
      demand,
      delivered: share * wanted,
      drawnOff: share * free,
      tankLeak: share * activeFaults.tankLeak,
      overflow,
      net: share < 1 || overflow > 0 ? 0 : inflow - out,
    };
  }

  private standingPressure(level: Metres): Metres {
    const { pump, tank } = this.scenario;
    return pump.standingPressure(tank.isFedAtBottom ? level : 0);
  }

  private dutyNow(time: Seconds, level: Metres): StationDuty {
    const { speed, sun, activeFaults } = this;
    if (speed === 0 || sun === 0)
      return {
        flow: 0,
        reliefFlow: 0,
        pressure: this.standingPressure(level),
        power: 0,
        fuelRate: 0,
        trouble: undefined,
      };
    const { pump, tank, inletValve, reliefSetting } = this.scenario;
    const inletKv = inletValve ? inletValve.kv * openingAt(inletValve, time) : Infinity;
    return pump.dutyUnder(
      {
        speed,
        wear: activeFaults.wear,
        waterDrop: activeFaults.waterDropAt(time),
        inletKv,
        sun,
        reliefSetting,
      },
      tank.isFedAtBottom ? level : 0,
    );
  }
}
