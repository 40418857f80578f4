import { normalFrom, randomForSeed } from '#numerics';
import type { Metres, Seconds } from '#units';
import { INSTANT } from '../clock.ts';
import type { SensorTerms } from './scenario.ts';

/** It keeps its own clock, and draws its noise once a reading, so the simulation's step changes nothing that it says. */
export class Sensor {
  reading: Metres;
  private lagged: Metres;
  /** Taken a dead time before they are used. Those from before the start are the first value. */
  private readonly onTheWay: Metres[];
  private used = 0;
  private readonly random: () => number;

  constructor(
    private readonly terms: SensorTerms,
    value: Metres,
  ) {
    this.reading = this.lagged = value;
    this.onTheWay = Array<Metres>(Math.floor(((terms.deadTime ?? 0) + INSTANT) / terms.sampleTime) + 1).fill(
      value,
    );
    this.random = randomForSeed(terms.seed);
  }

  private get nextTaking(): Seconds {
    return this.onTheWay.length * this.terms.sampleTime - (this.terms.deadTime ?? 0);
  }

  get nextTime(): Seconds {
    return Math.min(this.nextTaking, this.used * this.terms.sampleTime);
  }

  /** The exact answer of a first-order lag to a value that changes in a straight line. */
  follow(from: Metres, to: Metres, time: Seconds): void {
    const { lag = 0 } = this.terms;
    const settled = lag > 0 ? -Math.expm1(-time / lag) : 1;
    this.lagged += (from - this.lagged) * settled + (to - from) * (1 - (lag * settled) / time);
  }

  /** Whether there is a new reading. */
  tick(time: Seconds): boolean {
    if (time + INSTANT >= this.nextTaking) this.onTheWay.push(this.lagged);
    if (time + INSTANT < this.used * this.terms.sampleTime) return false;
    const { noise } = this.terms;
    this.reading = this.onTheWay[this.used++] + (noise ? noise * normalFrom(this.random) : 0);
    return true;
  }
}
