import { type Figure, MEASURES, showFigure, toSi, type UnitSystem } from '#units';
import { solve, supplyOf } from '../../assess.ts';
import { type Place, settlePlace } from '../../place.ts';
import type { PartsOnOffer } from '../../request.ts';
import type { Station } from '../../station.ts';
import type { Finding } from '../finding.ts';
import { findingsByRule } from '../judge.ts';
import type { AnyRule } from '../rule.ts';
import type { Plan, StationRequest } from './change.ts';

export interface Trial {
  readonly station: Station;
  readonly findings: ReadonlyMap<AnyRule, Finding>;
}

const PLACE_PARTS = ['borehole', 'delivery', 'demand', 'storage'] as const;

/** What a reader gets who types a figure in as it is shown. */
function typedIn(shown: Figure, system: UnitSystem): number {
  const amount = Number.parseFloat(showFigure(shown, system));
  if (shown.as === 'number') return amount;
  return shown.as === 'percent' ? amount / 100 : toSi(amount, MEASURES[shown.as][system]);
}

/** Solves a station again with changes made to its request. Nothing that it reads is listed as assumed. */
export class Bench {
  /** The station as it is. */
  readonly original: Trial;
  /** How many stations have been solved. */
  solved = 0;
  private readonly request: StationRequest;
  private readonly place: Place;

  constructor(
    private readonly checked: Trial,
    private readonly onOffer: PartsOnOffer,
  ) {
    const { station } = checked;
    this.request = { ...station.place.request, equipment: station.equipment };
    this.place = this.settle(this.request);
    this.original = { ...checked, station: { ...station, place: this.place } };
  }

  /** The plan as it is typed in metric units, and then in US units if a figure rounds differently there. */
  *trialsOf(plan: Plan): Generator<Trial> {
    let roundsAlike = true;
    const typedAs = (system: UnitSystem): StationRequest =>
      plan.reduce(
        (request, change) =>
          change.applyTo(request, (shown) => {
            const value = typedIn(shown, system);
            roundsAlike &&= value === typedIn(shown, 'us');
            return value;
          }),
        this.request,
      );
    yield this.run(typedAs('metric'));
    if (!roundsAlike) yield this.run(typedAs('us'));
  }

  private run(request: StationRequest): Trial {
    this.solved++;
    const isSamePlace = PLACE_PARTS.every((part) => request[part] === this.request[part]);
    const station = solve(request.equipment, isSamePlace ? this.place : this.settle(request), this.onOffer);
    return { station, findings: findingsByRule(station) };
  }

  private settle(request: StationRequest): Place {
    const place = settlePlace(request, supplyOf(request.equipment), this.onOffer.tanks);
    const origin = this.checked.station.place;
    // A year of sun takes long to build, and a place shares it only together with its demand.
    return place.demand.dailyVolume === origin.demand.dailyVolume ? Object.assign(place, { origin }) : place;
  }
}
