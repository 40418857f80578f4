import { fallingCurve, type PumpCurve } from '#equipment';
import type { Bore } from '#hydraulics';
import { solve, supplyOf } from './assess.ts';
import { drawdownAt } from './borehole.ts';
import type { CheckRequest } from './check.ts';
import { boreOf } from './pipework.ts';
import { settlePlace } from './place.ts';
import { familyOf } from './pumps/families.ts';
import type { PartsOnOffer } from './request.ts';
import type { Duty, System } from './system-curve.ts';

/** A solved station's way from the aquifer to the tank, for another program to model. */
export interface Waterway {
  readonly system: System;
  /** Of one pump, in the dry season, and for solar in the best hour. */
  readonly duty: Duty;
  readonly pump: PumpCurve;
  /** A progressive-cavity pump's column has a table of losses instead. */
  readonly riserBore?: Bore;
  drawdownAt(flow: number): number;
}

export function waterwayOf(request: CheckRequest, onOffer: PartsOnOffer): Waterway | undefined {
  const place = settlePlace(request, supplyOf(request.equipment), onOffer.tanks);
  const solved = solve(request.equipment, place, onOffer);
  const family = familyOf(solved);
  const station = family.shownDuty(solved, onOffer);
  const { system, running } = station;
  if (!running) return undefined;
  return {
    system,
    duty: running.dry,
    pump: fallingCurve(family.curve(station)),
    riserBore: system.riser.noun === 'riser' ? boreOf(system.riser.pipe, place) : undefined,
    drawdownAt: (flow) => drawdownAt(system.borehole, flow),
  };
}
