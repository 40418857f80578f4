import { type CubicMetres, DAY, type Seconds } from '#units';
import { INSTANT, valueAt } from '../clock.ts';
import type { Scenario } from './scenario.ts';
import type { Flows } from './works.ts';

/** Less than this share of the demand is rounding, not thirst. */
const NEGLIGIBLE = 1e-9;

export const isShort = ({ flows }: Step): boolean => flows.delivered < flows.demand * (1 - NEGLIGIBLE);

/** What a run has come to so far, in SI. */
export class Totals {
  steps = 0;
  pumped = 0;
  inflow = 0;
  demand = 0;
  delivered = 0;
  unmet = 0;
  unmetHours = 0;
  overflow = 0;
  drawnOff = 0;
  leaked = 0;
  relieved = 0;
  runningHours = 0;
  burningHours = 0;
  energy = 0;
  fuel = 0;
  cost = 0;
  starts = 0;
  mostStartsADay = 0;
  lowestVolume: CubicMetres;
  finalVolume: CubicMetres;
  private isRunning = false;
  private today = { day: 0, starts: 0 };

  constructor(
    private readonly scenario: Scenario,
    readonly initialVolume: CubicMetres,
  ) {
    this.lowestVolume = this.finalVolume = initialVolume;
  }

  get storedChange(): CubicMetres {
    return this.finalVolume - this.initialVolume;
  }

  get balanceError(): number {
    const spent = this.delivered + this.overflow + this.drawnOff + this.leaked + this.relieved;
    return (this.pumped - spent - this.storedChange) / (Math.max(this.pumped, spent) || 1);
  }

  add(step: Step): void {
    const { time, length, to, flows } = step;
    const { duty } = flows;
    this.steps++;
    this.pumped += (duty.flow + duty.reliefFlow) * length;
    this.inflow += flows.inflow * length;
    this.demand += flows.demand * length;
    this.delivered += flows.delivered * length;
    this.overflow += flows.overflow * length;
    this.drawnOff += flows.drawnOff * length;
    this.leaked += (flows.tankLeak + duty.flow - flows.inflow) * length;
    this.relieved += duty.reliefFlow * length;
    this.energy += duty.power * length;
    this.fuel += duty.fuelRate * length;
    this.cost +=
      (duty.power * valueAt(this.scenario.energyPrice, time) +
        duty.fuelRate * valueAt(this.scenario.fuelPrice, time)) *
      length;
    [this.lowestVolume, this.finalVolume] = [Math.min(this.lowestVolume, to), to];
    if (isShort(step)) {
      this.unmet += (flows.demand - flows.delivered) * length;
      this.unmetHours += length;
    }
    if (duty.fuelRate > 0) this.burningHours += length;
    if (flows.speed > 0) this.runningHours += length;
    if (flows.speed > 0 && !this.isRunning) this.countStart(Math.floor((time + INSTANT) / DAY));
    this.isRunning = flows.speed > 0;
  }

  private countStart(day: number): void {
    this.starts++;
    this.today = { day, starts: day === this.today.day ? this.today.starts + 1 : 1 };
    this.mostStartsADay = Math.max(this.mostStartsADay, this.today.starts);
  }
}

export interface Step {
  readonly time: Seconds;
  readonly length: Seconds;
  readonly from: CubicMetres;
  readonly to: CubicMetres;
  readonly flows: Flows;
}
