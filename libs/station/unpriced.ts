import type { Component } from '#equipment';
import { solve, supplyOf } from './assess.ts';
import type { CheckRequest } from './check.ts';
import { settlePlace } from './place.ts';
import type { PartsOnOffer } from './request.ts';
import { isFailure } from './rules/finding.ts';
import { judge } from './rules/judge.ts';

// A part with no price would win every choice by cost, so it is taken only where no priced part will do.

export function isPriced(component: Component): boolean {
  const parts =
    component.kind === 'pc-combination'
      ? [component.body, component.column, component.drivehead]
      : [component];
  return parts.every(({ price }) => price);
}

function listsIn(offered: PartsOnOffer): [name: string, list: readonly Component[]][] {
  return Object.entries(offered);
}

/** Each list without what has no price, unless nothing in it has one. Where that leaves out nothing, it is `offered` itself. */
export function pricedOf<Offered extends PartsOnOffer>(offered: Offered): Offered {
  const mixed = listsIn(offered).filter(([, list]) => list.some(isPriced) && !list.every(isPriced));
  if (mixed.length === 0) return offered;
  return { ...offered, ...Object.fromEntries(mixed.map(([name, list]) => [name, list.filter(isPriced)])) };
}

/** The keys that `pricedOf` leaves out. */
export function unpricedIn(offered: PartsOnOffer): string[] {
  return listsIn(offered).flatMap(([, list]) =>
    list.some(isPriced) ? list.filter((component) => !isPriced(component)).map(({ key }) => key) : [],
  );
}

/** The parts that have a price, unless the others let the station fail fewer rules. */
export function preferPriced(request: CheckRequest, onOffer: PartsOnOffer): PartsOnOffer {
  const priced = pricedOf(onOffer);
  if (priced === onOffer) return onOffer;
  const failuresWith = (offered: PartsOnOffer): number => {
    const place = settlePlace(request, supplyOf(request.equipment), offered.tanks);
    return judge(solve(request.equipment, place, offered)).filter(isFailure).length;
  };
  const failures = failuresWith(priced);
  return failures > 0 && failuresWith(onOffer) < failures ? onOffer : priced;
}
