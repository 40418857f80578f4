import { beltRatio, drivenSpeed, type Engine, lowestDrivingSpeed } from '#equipment';
import { interpolate, last, memoizeWithin, unitsToCover, unitsWithin } from '#numerics';
import { type Metres, type RadiansPerSecond, type Ratio, RPM, type Watts } from '#units';
import { beltDriveLine } from '../bill-lines.ts';
import { deratingOf } from '../conditions.ts';
import { STOCK_PULLEYS } from '../defaults/parameters.ts';
import { isOutside } from '../rules/finding.ts';
import { type DieselRates, dieselRatesOf } from './diesel-rates.ts';
import { costOf, type Site } from './site.ts';

/** A design sets an engine to a whole number of these. */
export const ENGINE_SPEED_STEP: RadiansPerSecond = 10 * RPM;

export interface Pulley {
  readonly diameter: Metres;
  readonly pumpSpeedPerStep: RadiansPerSecond;
  readonly cost: number;
}

/** An engine at the site, with the pump pulleys that suit it. Its speeds are counted in steps. */
export interface EngineChoice {
  readonly engine: Engine;
  readonly price: number;
  readonly derating: Ratio;
  readonly firstStep: number;
  readonly lastStep: number;
  /** Its rating from the slowest speed that drives the pump. Fuel is in m³ a joule. */
  readonly powers: readonly Watts[];
  readonly fuels: readonly number[];
  readonly leastPower: Watts;
  readonly pulleys: readonly Pulley[];
  readonly leastPulleyCost: number;
}

export const enginesOf = memoizeWithin(
  ({ place, onOffer, request }: Site): { rates: DieselRates; engines: EngineChoice[] } => {
    const rates = dieselRatesOf('engine', onOffer.engines[0], place);
    const stock = (request.parameters?.pulleys ?? STOCK_PULLEYS).map((diameter) => ({
      diameter,
      cost: costOf([beltDriveLine(diameter, place)], place),
    }));
    const engines = onOffer.engines.map((engine): EngineChoice => {
      const { speed: rated, power, specificFuel } = engine.rating;
      const slowest = lowestDrivingSpeed(engine);
      const speeds = [slowest, ...rated.filter((speed) => speed > slowest)];
      const powers = speeds.map((speed) => interpolate(rated, power, speed));
      const pulleys = stock
        .filter(({ diameter }) => !isOutside(beltRatio(engine, diameter), place.limits['belt-ratio'].fail))
        .map((pulley) => ({
          ...pulley,
          pumpSpeedPerStep: drivenSpeed(engine, ENGINE_SPEED_STEP, pulley.diameter),
        }));
      return {
        engine,
        price: rates.priceOf(engine),
        derating: deratingOf(engine, place),
        firstStep: unitsToCover(slowest, ENGINE_SPEED_STEP),
        lastStep: unitsWithin(last(rated), ENGINE_SPEED_STEP),
        powers,
        fuels: speeds.map(
          (speed) => interpolate(rated, specificFuel, speed) / place.parameters.dieselDensity,
        ),
        leastPower: Math.min(...powers),
        pulleys,
        leastPulleyCost: Math.min(...pulleys.map(({ cost }) => cost)),
      };
    });
    return { rates, engines };
  },
);
