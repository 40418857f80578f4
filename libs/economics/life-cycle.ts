import { sumOf } from '#numerics';
import type { CubicMetres, Ratio } from '#units';
import { amountOf, type BillLine, type Years } from './bill.ts';

export const DAYS_A_YEAR = 365;

export interface Terms {
  readonly years: Years;
  /** Real, that is, net of inflation. */
  readonly discountRate: Ratio;
  readonly installationShare: Ratio;
  readonly maintenanceShare: Ratio;
}

export interface Discounting extends Terms {
  /** ln(1 + discount rate). */
  readonly decay: number;
  /** The present value of 1 paid at the end of the last year. */
  readonly endFactor: number;
  /** The present value of 1 paid at the end of every year. */
  readonly annuityFactor: number;
}

/** What a year of running costs, apart from the maintenance that follows from the bill. */
export interface RunningCosts {
  readonly energy: number;

  readonly operator: number;
}

export interface LifeCycle {
  readonly installation: number;
  readonly capitalCost: number;
  readonly yearlyCost: number;
  readonly yearlyParts: { readonly energy: number; readonly maintenance: number; readonly operator: number };
  readonly lifeCycleCost: number;
  readonly lifeCycleParts: {
    readonly capital: number;
    readonly running: number;
    readonly replacements: number;
    /** Negative: the worth of the life that is left at the end. */
    readonly remainingLife: number;
  };
  readonly costPerCubicMetre: number | null;
  /** The present value of all that is spent up to each year's end, before any life left is credited. */
  readonly cumulativeCost: readonly { readonly year: Years; readonly cost: number }[];
}

export function discountingOf({
  years,
  discountRate,
  installationShare,
  maintenanceShare,
}: Terms): Discounting {
  const decay = Math.log1p(discountRate);
  const annuityFactor = discountRate > 0 ? -Math.expm1(-decay * years) / discountRate : years;
  const endFactor = Math.exp(-decay * years);
  return { years, discountRate, installationShare, maintenanceShare, decay, endFactor, annuityFactor };
}

function replacementsOf(life: Years, { years }: Discounting): number {
  return Math.max(0, Math.ceil(years / life) - 1);
}

/** The present value of buying again, for 1, each time that a life ends: a geometric series. */
function replacementFactor(life: Years, terms: Discounting): number {
  const count = replacementsOf(life, terms);
  if (count === 0 || terms.decay === 0) return count;
  return -Math.expm1(-terms.decay * life * count) / Math.expm1(terms.decay * life);
}

/** The present value of the unused share of the last purchase, written down in a straight line. */
function remainingLifeFactor(life: Years, terms: Discounting): number {
  return (replacementsOf(life, terms) + 1 - terms.years / life) * terms.endFactor;
}

function installedCost(line: BillLine, terms: Terms): number {
  return amountOf(line) * (line.isWorks ? 1 : 1 + terms.installationShare);
}

function yearlyMaintenance(line: BillLine, terms: Terms): number {
  return line.isWorks ? 0 : amountOf(line) * (terms.maintenanceShare + line.servicingShare / line.life);
}

/** A line's whole share of the life-cycle cost. It never rises with the line's life. */
export function ownershipCost(line: BillLine, terms: Discounting): number {
  const purchases = 1 + replacementFactor(line.life, terms) - remainingLifeFactor(line.life, terms);
  return installedCost(line, terms) * purchases + yearlyMaintenance(line, terms) * terms.annuityFactor;
}

/** What must be put by each year, without interest, to buy everything again when it wears out. */
export function yearlyRenewalOf(bill: readonly BillLine[], terms: Terms): number {
  return sumOf(bill, (line) => installedCost(line, terms) / line.life);
}

export function presentValueOfRunning(running: RunningCosts, terms: Discounting): number {
  return (running.energy + running.operator) * terms.annuityFactor;
}

export function lifeCycleCostOf(
  bill: readonly BillLine[],
  running: RunningCosts,
  terms: Discounting,
): number {
  return sumOf(bill, (line) => ownershipCost(line, terms)) + presentValueOfRunning(running, terms);
}

export function lifeCycleOf(
  bill: readonly BillLine[],
  running: RunningCosts,
  dailyVolume: CubicMetres,
  terms: Discounting,
): LifeCycle {
  const capitalCost = sumOf(bill, (line) => installedCost(line, terms));
  const maintenance = sumOf(bill, (line) => yearlyMaintenance(line, terms));
  const yearlyCost = running.energy + maintenance + running.operator;
  const lifeCycleCost = lifeCycleCostOf(bill, running, terms);
  const replacementsWithin = (period: Discounting): number =>
    sumOf(bill, (line) => installedCost(line, terms) * replacementFactor(line.life, period));
  const cumulativeCost = Array.from({ length: Math.ceil(terms.years) + 1 }, (_, count) => {
    const period = discountingOf({ ...terms, years: Math.min(count, terms.years) });
    return {
      year: period.years,
      cost: capitalCost + yearlyCost * period.annuityFactor + replacementsWithin(period),
    };
  });
  const discountedVolume = dailyVolume * DAYS_A_YEAR * terms.annuityFactor;
  return {
    installation: capitalCost - sumOf(bill, amountOf),
    capitalCost,
    yearlyCost,
    yearlyParts: { energy: running.energy, maintenance, operator: running.operator },
    lifeCycleCost,
    lifeCycleParts: {
      capital: capitalCost,
      running: yearlyCost * terms.annuityFactor,
      replacements: replacementsWithin(terms),
      remainingLife: -sumOf(
        bill,
        (line) => installedCost(line, terms) * remainingLifeFactor(line.life, terms),
      ),
    },
    costPerCubicMetre: discountedVolume > 0 ? lifeCycleCost / discountedVolume : null,
    cumulativeCost,
  };
}
