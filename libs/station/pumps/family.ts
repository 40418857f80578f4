import type { BillLine } from '#economics';
import type { Component, Table } from '#equipment';
import type { CubicMetresPerSecond, Ratio, Watts } from '#units';
import type { Nameplate } from '../nameplate.ts';
import type { Place } from '../place.ts';
import type { Use } from '../power/supply.ts';
import type { Equipment, PartsOnOffer, PcSet, Starter, SubmersibleSet, Supply } from '../request.ts';
import type { Finding } from '../rules/finding.ts';
import type { Rule } from '../rules/rule.ts';
import type { SolvedStation } from '../solved-station.ts';
import type { Drive } from './drive.ts';
import type { Machine } from './machine.ts';
import type { SolarSummary } from './solar/summary.ts';

/** The curves that only some families have. */
export interface PumpCurves {
  /** Of a centrifugal pump against a closed valve, above the wellhead. */
  readonly shutoffLevel?: number;
  readonly coverage?: Table<'flow' | 'head'>;
  /** At the site, with the powers between which the load breaks no rule. */
  readonly engine?: Table<'speed' | 'power' | 'lowestAdvised' | 'highestAdvised' | 'fullLoadFuelRate'>;
  /** For the operating point's power, at the speeds that can give it. */
  readonly engineFuel?: Table<'speed' | 'fuelRate'>;
}

/** The fields of a check's result that only a family can fill in. */
export interface Settings {
  readonly setting: Pick<PcSet, 'pumpDepth' | 'engineSpeed' | 'pumpPulley'> &
    Pick<SubmersibleSet, 'pumpSpeed' | 'speedRatio' | 'throttle'> & { readonly starter?: Starter };
  readonly motor?: Nameplate;
  readonly solar?: SolarSummary;
}

/**
 * A kind of pump, with what turns it. `Solved` is its whole station. `AtDuty` is that station as far as its water
 * goes at one duty, which for a steady pump is the same.
 */
export interface PumpFamily<
  Solved extends AtDuty,
  AtDuty extends SolvedStation & { equipment: Equipment } = Solved,
> {
  supplyOf(equipment: Solved['equipment']): Supply;
  solve(equipment: Solved['equipment'], place: Place, onOffer: PartsOnOffer): Solved;
  readonly rules: readonly Rule<Solved>[];
  /** The lines of the bill up to the wellhead, with the supply's. */
  bill(station: Solved): BillLine[];
  components(station: Solved): (Component | undefined)[];
  /** The part of the day that its supply is paid for. */
  paidUse(station: Solved): Use;
  /** Its equipment, with nothing left for a check to choose. */
  asBuilt(station: Solved): Equipment;
  /** The same parts in another place, with the findings of the rules that can be judged there. */
  rebuild(built: AtDuty, place: Place): { station: AtDuty; findings: Finding[] };
  /** Logs what a check takes for granted about this equipment. */
  noteAssumptions?(station: Solved): void;
  settings(station: Solved): Settings;
  /** The duty that the operating point and the curves show. */
  shownDuty(station: Solved, onOffer: PartsOnOffer): AtDuty;
  drive(station: AtDuty, running: NonNullable<AtDuty['running']>, waterPower: Watts): Drive;
  curve(station: AtDuty): Table<'flow' | 'head'>;
  ownCurves(station: AtDuty): PumpCurves;
  /** The most that its rising pipe is rated for, where that has a limit. */
  highestFlow?(station: AtDuty): CubicMetresPerSecond;
  /** For a run through time. */
  machine(station: Solved): Machine;
  /** At this share of the speed that it is set to. */
  atSpeed(equipment: Solved['equipment'], speed: Ratio): Equipment;
}
