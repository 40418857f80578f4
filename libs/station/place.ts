import type { Pipe, Tank } from '#equipment';
import type { Fitting, ProfilePoint } from '#hydraulics';
import { memoizeBriefly } from '#numerics';
import { DAY, type Metres, type Seconds } from '#units';
import { type Borehole, settleBorehole } from './borehole.ts';
import { type Conditions, settleConditions } from './conditions.ts';
import { assume, type AssumptionLog, OUR_ASSUMPTION, settle, type Values } from './defaults/default.ts';
import { DELIVERY_DEFAULTS, USUAL_FITTINGS } from './defaults/place.ts';
import { STORAGE_DEFAULTS } from './defaults/solar.ts';
import { type Demand, settleDemand } from './demand.ts';
import { hangRiser, type Riser } from './downhole.ts';
import { layMain, type Main } from './pipework.ts';
import type { DeliveryRequest, PlaceRequest } from './request.ts';

export interface Delivery {
  readonly length: Metres;
  readonly rise: Metres;
  readonly residualHead: Metres;
  readonly stopTime: Seconds;
  readonly fittings: readonly Fitting[];
  /** The wellhead, the profile and the outlet: where pressure is judged. */
  readonly points: readonly ProfilePoint[];
}

/** Everything about a station except its equipment. */
export interface Place extends Conditions {
  readonly request: PlaceRequest;
  readonly borehole: Borehole;
  readonly delivery: Delivery;
  readonly demand: Demand;
  readonly storage: Values<typeof STORAGE_DEFAULTS>;
  /** What a tank that is to be sized is chosen from. */
  readonly tanks: readonly Tank[];
  readonly mainOf: (pipe: Pipe) => Main;
  readonly riserOf: (pipe: Pipe) => Riser;
}

function settleDelivery(request: DeliveryRequest, log?: AssumptionLog): Delivery {
  const { length, rise, fittings = USUAL_FITTINGS, profile = [] } = request;
  const { residualHead, stopTime } = settle('delivery', DELIVERY_DEFAULTS, request, log);
  if (!request.fittings) {
    const value = USUAL_FITTINGS.map(({ type, count = 1 }) => `${count} × ${type}`).join(', ');
    assume(log, {
      path: 'delivery.fittings',
      meaning: 'Headworks and outlet',
      value,
      source: OUR_ASSUMPTION,
    });
  }
  if (profile.length === 0) {
    assume(log, {
      path: 'delivery.profile',
      meaning: 'Ground along the main',
      value: 'an even slope, with no crest or dip',
      source: 'No profile was given.',
    });
  }
  const between = profile.filter(
    ({ distance, elevation }) =>
      !(distance === 0 && elevation === 0) && !(distance === length && elevation === rise),
  );
  const points = [{ distance: 0, elevation: 0 }, ...between, { distance: length, elevation: rise }];
  return { length, rise, residualHead, stopTime, fittings, points };
}

export function settlePlace(request: PlaceRequest, tanks: readonly Tank[], log?: AssumptionLog): Place {
  const conditions = settleConditions(request, log);
  const delivery = settleDelivery(request.delivery, log);
  // Adding to the conditions, not spreading them, gives every place one shape, which keeps the search fast.
  return Object.assign(conditions, {
    request,
    borehole: settleBorehole(request.borehole, log),
    delivery,
    demand: settleDemand(request.demand, log),
    storage: settle('storage', STORAGE_DEFAULTS, request.storage, log),
    tanks,
    mainOf: memoizeBriefly((pipe: Pipe) => layMain(pipe, delivery, conditions)),
    riserOf: memoizeBriefly((pipe: Pipe) => hangRiser(pipe, conditions)),
  });
}

/** The most that an engine, a generator or the grid may pump in a day. */
export function allowedRunningTime({ demand, limits }: Place): Seconds {
  return Math.min(DAY, demand.pumpingTime * limits['demand-not-met'].fail.max);
}
