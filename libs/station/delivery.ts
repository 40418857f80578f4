import { type Fitting, type LineValve, type ProfilePoint, turningPoints } from '#hydraulics';
import type { Metres, Seconds } from '#units';
import { assume, type AssumptionLog, OUR_ASSUMPTION, settle } from './defaults/default.ts';
import { DELIVERY_DEFAULTS, USUAL_FITTINGS } from './defaults/place.ts';
import type { DeliveryRequest } from './request.ts';

export interface Delivery {
  readonly length: Metres;
  readonly rise: Metres;
  readonly residualHead: Metres;
  readonly stopTime: Seconds;
  readonly fittings: readonly Fitting[];
  /** The wellhead, the profile, the foot of a tower and the outlet: where pressure is judged. */
  readonly points: readonly ProfilePoint[];
  /** On the summits and in the hollows. */
  readonly valves: readonly LineValve[];
}

export function settleDelivery(request: DeliveryRequest, towerHeight = 0, log?: AssumptionLog): Delivery {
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
  // The main stays on the ground as far as a tower, and then climbs it.
  const foot = { distance: length - towerHeight, elevation: rise - towerHeight };
  const climb = towerHeight > 0 && foot.distance > (between.at(-1)?.distance ?? 0) ? [foot] : [];
  const points = [{ distance: 0, elevation: 0 }, ...between, ...climb, { distance: length, elevation: rise }];
  return { length, rise, residualHead, stopTime, fittings, points, valves: turningPoints(points) };
}
