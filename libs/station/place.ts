import type { Pipe, Tank } from '#equipment';
import { memoizeBriefly } from '#numerics';
import type { Metres, Seconds } from '#units';
import { type Borehole, settleBorehole } from './borehole.ts';
import { type Conditions, settleConditions } from './conditions.ts';
import { type AssumptionLog, settle, type Values } from './defaults/default.ts';
import { STORAGE_DEFAULTS } from './defaults/solar.ts';
import { type Delivery, settleDelivery } from './delivery.ts';
import { type Demand, settleDemand } from './demand.ts';
import { hangRiser, type Riser } from './downhole.ts';
import { layMain, type Main } from './main.ts';
import { POWER } from './power/supplies.ts';
import type { MainPipes, PlaceRequest, Supply } from './request.ts';

/** Everything about a station except its equipment. */
export interface Place extends Conditions {
  readonly request: PlaceRequest;
  readonly borehole: Borehole;
  readonly delivery: Delivery;
  readonly demand: Demand;
  readonly storage: Values<typeof STORAGE_DEFAULTS>;
  /** What a tank that is to be sized is chosen from. */
  readonly tanks: readonly Tank[];
  /** The days of demand that a design's margin asks of a solar tank. */
  readonly leastSolarDays: number;
  /** The place whose limits a design tightened to make this one. The two share their sun and demand. */
  readonly origin?: Place;
  readonly mainOf: (pipes: MainPipes) => Main;
  readonly riserOf: (pipe: Pipe) => Riser;
}

/** There is none for a supply that is on all day. */
export function suppliedTimeOf(request: PlaceRequest, supply?: Supply): Seconds | undefined {
  return supply && POWER[supply].suppliedTime?.(request);
}

export function settlePlace(
  request: PlaceRequest,
  supply: Supply | undefined,
  tanks: readonly Tank[],
  log?: AssumptionLog,
): Place {
  const conditions = settleConditions(request, log);
  const delivery = settleDelivery(request.delivery, request.storage?.towerHeight, log);
  const laid = new Map<object, Main>();
  // Adding to the conditions, not spreading them, gives every place one shape, which keeps the search fast.
  return Object.assign(conditions, {
    request,
    borehole: settleBorehole(request.borehole, log),
    delivery,
    demand: settleDemand(request.demand, log, suppliedTimeOf(request, supply)),
    storage: settle('storage', STORAGE_DEFAULTS, request.storage, log),
    tanks,
    leastSolarDays: 0,
    origin: undefined,
    mainOf(pipes: MainPipes): Main {
      const key = pipes.mainSections ?? pipes.main;
      let main = laid.get(key);
      if (!main) laid.set(key, (main = layMain(pipes, delivery, conditions)));
      return main;
    },
    riserOf: memoizeBriefly((pipe: Pipe) => hangRiser(pipe, conditions)),
  });
}

/** The same place with its water lower in both seasons. Nothing that a place remembers depends on the level. */
export function withLowerWater(place: Place, fall: Metres): Place {
  return { ...place, borehole: { ...place.borehole, staticLevel: place.borehole.staticLevel + fall } };
}

/** The most that an engine, a generator or the grid may pump in a day. */
export function allowedRunningTime({ demand, limits }: Place): Seconds {
  return Math.min(demand.suppliedTime, demand.pumpingTime * limits['demand-not-met'].fail.max);
}
