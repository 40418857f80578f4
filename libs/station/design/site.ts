import { type BillLine, ownershipCost } from '#economics';
import type { Pipe } from '#equipment';
import { type Remembering, sumOf } from '#numerics';
import type { CubicMetresPerSecond, Metres } from '#units';
import { pipesByUse } from '../pipes-by-use.ts';
import { type Place, settlePlace } from '../place.ts';
import { constraintsOf } from '../practice/constraints.ts';
import { type Margin, marginsAt, type MarginsRequest } from '../practice/margins.ts';
import type { Constraint } from '../practice/terms.ts';
import type { DemandRequest, EquipmentOnOffer, PlaceRequest, Practice, Starter, Supply } from '../request.ts';

export interface DesignRequest extends PlaceRequest {
  readonly demand: DemandRequest;
  readonly practice?: Practice;
  readonly margins?: MarginsRequest;
  readonly pumpDepth?: Metres;
  readonly starter?: Starter;
  readonly supplies?: readonly Supply[];
  readonly limit?: number;
}

/** A screen leaves this much room, so that rounding never drops what the check would pass. */
export const SLACK = 1 + 1e-6;

/** What all the searches for one request share, whichever margins they keep. */
export interface Site extends Remembering {
  readonly request: DesignRequest;
  /** With the check's own limits. */
  readonly place: Place;
  readonly onOffer: EquipmentOnOffer;
  readonly mainPipes: readonly Pipe[];
  readonly margins: readonly Margin[];
  /** Those of the request's practice, in the order in which they are given up. */
  readonly tiers: readonly (readonly Constraint[])[];
  readonly count: (trials?: number) => void;
}

export function siteOf(
  request: DesignRequest,
  supply: Supply | undefined,
  onOffer: EquipmentOnOffer,
  count: Site['count'],
): Site {
  const place = settlePlace(request, supply, onOffer.tanks);
  const margins = marginsAt(place, request.margins);
  return {
    request,
    place,
    onOffer,
    mainPipes: pipesByUse(onOffer.pipes).main,
    margins,
    tiers: constraintsOf(request, margins, place),
    count,
    memos: new Map(),
  };
}

export function costOf(lines: readonly BillLine[], place: Place): number {
  return sumOf(lines, (line) => ownershipCost(line, place.discounting));
}

export function allowedYield({ borehole, limits }: Place): CubicMetresPerSecond {
  return (borehole.safeYield ?? Infinity) * limits['yield-exceeded'].fail.max;
}
