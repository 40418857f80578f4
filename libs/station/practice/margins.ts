import { allowedMotorPower, voltageDrop } from '#equipment';
import { circleArea, inletHeadFor } from '#hydraulics';
import { exceeds } from '#numerics';
import type { Metres, Ratio } from '#units';
import { rebuiltIn } from '../assess.ts';
import { coolingLimits } from '../cooling.ts';
import { settle, type Values } from '../defaults/default.ts';
import { type Band, type LimitedRule, RULE_LIMITS } from '../defaults/limits.ts';
import { MARGIN_DEFAULTS } from '../defaults/margins.ts';
import { sidesGiven } from '../limits.ts';
import { type Place, withLowerWater } from '../place.ts';
import { suppliesWhere } from '../power/supplies.ts';
import { pumpAt } from '../pumps/solar/motor.ts';
import type { SolarStation } from '../pumps/solar/solve-solar.ts';
import { SUPPLIES, type Supply } from '../request.ts';
import { dieselLoadOf } from '../rules/diesel-rules.ts';
import { type Finding, isOutside } from '../rules/finding.ts';
import { usualDutyOf } from '../rules/motor-rules.ts';
import { shutoffBreach } from '../shutoff.ts';
import type { MotorStation } from '../solved-station.ts';
import type { Waterworks } from '../station.ts';
import { throttleLoss } from '../system-curve.ts';
import * as advice from './advice.ts';
import { type Constraint, type Terms, tighten } from './terms.ts';

/** In the order in which they are given up. */
export const MARGIN_NAMES = [
  'slow-main',
  'light-load',
  'cable-drop',
  'motor-cooling',
  'best-efficiency',
  'array-ratio',
  'solar-shortfall',
  'solar-storage',
  'water-fall',
  'shut-off',
  'motor-load',
  'diesel-load',
  'working-pressure',
  'pipe-friction',
  'velocity',
] as const;
export type MarginName = (typeof MARGIN_NAMES)[number];
export type MarginsRequest = Partial<Values<typeof MARGIN_DEFAULTS>>;

export interface Margin extends Constraint {
  readonly name: MarginName;
  isKeptBy(station: Waterworks): boolean;
  /** For a station that does not keep it. */
  explain(station: Waterworks): advice.Advice;
}

type Definition = Omit<Margin, 'name'>;

const ELECTRIC = suppliesWhere(({ motor }) => motor);
const DIESEL = suppliesWhere(({ diesel }) => diesel);
const SOLAR = suppliesWhere((supply) => supply.needsSun);

const motorOf = (station: Waterworks): MotorStation | undefined =>
  station.type === 'progressive-cavity' ? undefined : station;
const solarOf = (station: Waterworks): SolarStation | undefined =>
  'year' in station ? (station as SolarStation) : undefined;

/** Which sides of a rule's failure the request sets itself. A margin gives way to those. */
function ownLimitsOf(code: LimitedRule, { request }: Place): Partial<Band> {
  return sidesGiven('fail', RULE_LIMITS[code].fail, request.rules?.[code]);
}

interface Bounded {
  readonly supplies: readonly Supply[];
  readonly band: Partial<Band>;
  /** The rule whose failure judges the same figure. */
  readonly code: LimitedRule;
  readonly measure: (station: Waterworks) => number | undefined;
  readonly explain: (station: Waterworks, value: number, band: Band) => advice.Advice;
}

/** A margin that keeps one figure of a station inside a band. */
function bounded({ supplies, band: wanted, code, measure, explain }: Bounded, place: Place): Definition {
  const own = ownLimitsOf(code, place);
  const band = {
    min: (own.min === undefined ? wanted.min : undefined) ?? -Infinity,
    max: (own.max === undefined ? wanted.max : undefined) ?? Infinity,
  };
  return {
    supplies,
    impose: (terms) => tighten(terms, code, band),
    isKeptBy(station) {
      const value = measure(station);
      return value === undefined || !isOutside(value, band);
    },
    explain: (station) => explain(station, measure(station) ?? 0, band),
  };
}

function shareOfBestFlow(station: Waterworks): Ratio | undefined {
  const whole = station.type === 'submersible' ? station : solarOf(station);
  const duty = whole && usualDutyOf(whole);
  return duty && duty.flow / duty.bestFlow;
}

function leavesCurve(station: Waterworks): boolean {
  return station.type === 'solar' ? station.isAtCurveEnd : !!station.running?.isWetOffCurve;
}

function bestEfficiency(place: Place): Definition {
  const { warn } = place.limits['off-best-efficiency'];
  const inBand = bounded(
    {
      supplies: ELECTRIC,
      code: 'off-best-efficiency',
      band: warn,
      measure: shareOfBestFlow,
      explain: advice.offBestEfficiency,
    },
    place,
  );
  const staysOnCurve = warn.max < Infinity && ownLimitsOf('off-best-efficiency', place).max === undefined;
  return {
    supplies: ELECTRIC,
    impose(terms) {
      inBand.impose(terms);
      terms.staysOnCurve = staysOnCurve;
    },
    isKeptBy: (station) => inBand.isKeptBy(station) && !(staysOnCurve && leavesCurve(station)),
    explain: (station) => (inBand.isKeptBy(station) ? advice.offCurve(station) : inBand.explain(station)),
  };
}

function motorCooling(place: Place): Definition {
  const isOwn = ownLimitsOf('motor-cooling', place).min !== undefined;
  return {
    supplies: ELECTRIC,
    impose: () => undefined,
    isKeptBy(station) {
      const motor = motorOf(station);
      return (
        isOwn ||
        !motor?.running ||
        !isOutside(motor.running.coolingVelocity, coolingLimits(motor.pump, place).warn)
      );
    },
    explain: (station) => advice.poorCooling(station as MotorStation),
  };
}

function arrayRatio(wanted: Ratio, place: Place): Definition {
  const most = place.request.parameters?.largestArrayRatio === undefined ? wanted : Infinity;
  const ratioOf = ({ plant, equipment }: SolarStation): Ratio =>
    plant.arrayPower / pumpAt(equipment.pump, 1, place).motorPower;
  return {
    supplies: SOLAR,
    impose: (terms) => void (terms.mostArrayRatio = most),
    isKeptBy(station) {
      const solar = solarOf(station);
      return !solar || !exceeds(ratioOf(solar), most);
    },
    explain: (station) =>
      advice.largeArray(station as SolarStation, ratioOf(station as SolarStation), wanted),
  };
}

function solarStorage(wanted: number, { request, demand }: Place): Definition {
  const days = request.storage?.days === undefined ? wanted : 0;
  const least = days * (demand.dailyVolume ?? 0);
  return {
    supplies: SOLAR,
    impose: (terms) => void (terms.leastSolarDays = days),
    isKeptBy: (station) => !exceeds(least, solarOf(station)?.storage.volume ?? Infinity),
    explain: (station) => advice.smallTank(station as SolarStation, least),
  };
}

function waterFall(fall: number, place: Place): Definition {
  const lower = withLowerWater(place, fall);
  const failureOf = (built: Waterworks): { station: Waterworks; failures: Finding[]; failure?: Finding } => {
    const { station, failures } = rebuiltIn(lower, built);
    return { station, failures, failure: failures.find(({ code }) => code !== 'demand-not-met') };
  };
  return {
    supplies: SUPPLIES,
    impose: (terms) => void (terms.waterFall = fall),
    isKeptBy: (station) => fall === 0 || !failureOf(station).failure,
    explain(built) {
      const { station, failures, failure = failures[0] } = failureOf(built);
      return advice.failsWithLowerWater(station, failure, fall);
    },
  };
}

function shutOff(place: Place): Definition {
  return {
    supplies: ELECTRIC,
    impose: (terms) => void (terms.holdsShutoff = place.limits['pipe-pressure'].warn.max < Infinity),
    isKeptBy(station) {
      const { main, riser } = station.system;
      return station.shutoffHead === undefined || !shutoffBreach(main, riser, station.shutoffHead, place);
    },
    explain: (station) => advice.aboveShutoff(station as MotorStation),
  };
}

/** A long main may lose much head, and a short one lose it steeply. Only a pipe that does both serves as a throttle. */
function pipeFriction(values: Values<typeof MARGIN_DEFAULTS>, place: Place): Definition {
  const isOwn = ownLimitsOf('velocity', place).max !== undefined;
  const mostFriction: Terms['mostFriction'] = (head, length) =>
    isOwn ? Infinity : Math.max(values.frictionShare * head, values.frictionGradient * length);
  const lossOf = ({ running, system }: Waterworks): [friction: Metres, head: Metres] => {
    if (!running) return [0, 0];
    const { flow, head, dynamicLevel } = running.dry;
    return [head - dynamicLevel - throttleLoss(system, flow) - inletHeadFor(system.main, 0), head];
  };
  return {
    supplies: SUPPLIES,
    impose: (terms) => void (terms.mostFriction = mostFriction),
    isKeptBy(station) {
      const [friction, head] = lossOf(station);
      return !exceeds(friction, mostFriction(head, station.system.pumpDepth + station.system.main.length));
    },
    explain: (station) => advice.thinPipes(station, ...lossOf(station)),
  };
}

function cableDropOf(station: Waterworks): Ratio | undefined {
  const electrics = motorOf(station)?.electrics;
  return electrics && voltageDrop(electrics.cable, electrics.cableLength, electrics.cableLoad);
}

function motorLoadOf(station: Waterworks): Ratio | undefined {
  const motor = motorOf(station);
  return motor?.running && motor.running.peakShaftPower / allowedMotorPower(motor.pump);
}

function workingShareOf({ running, system: { riser } }: Waterworks): Ratio | undefined {
  if (!running) return undefined;
  const { head, section } = running.pressures.working;
  return Math.max(head / section.headLimit, Math.max(running.dry.head, running.wet.head) / riser.headLimit);
}

function highestVelocityOf({ running, system: { main, riser } }: Waterworks): number | undefined {
  return running && running.wet.flow / Math.min(main.narrowestArea, circleArea(riser.pipe.internalDiameter));
}

/** Every margin of recommended practice at a place, in the order in which they are given up. */
export function marginsAt(place: Place, request: MarginsRequest | undefined): Margin[] {
  const values = settle('margins', MARGIN_DEFAULTS, request);
  const { limits } = place;
  const of = (
    supplies: readonly Supply[],
    code: LimitedRule,
    band: Partial<Band>,
    measure: Bounded['measure'],
    explain: Bounded['explain'],
  ): Definition => bounded({ supplies, code, band, measure, explain }, place);
  const definitions: Record<MarginName, Definition> = {
    'slow-main': of(
      SUPPLIES,
      'velocity',
      { min: limits.velocity.warn.min },
      ({ running, system }) => running && running.dry.flow / system.main.widestArea,
      advice.slowMain,
    ),
    'light-load': of(
      DIESEL,
      'engine-underload',
      limits['engine-underload'].warn,
      (station) => dieselLoadOf(station)?.load,
      advice.lightLoad,
    ),
    'cable-drop': of(ELECTRIC, 'cable-drop', limits['cable-drop'].warn, cableDropOf, advice.cableDrop),
    'motor-cooling': motorCooling(place),
    'best-efficiency': bestEfficiency(place),
    'array-ratio': arrayRatio(values.arrayRatio, place),
    'solar-shortfall': of(
      SOLAR,
      'solar-shortfall',
      { max: Math.min(values.solarShortfall, limits['solar-shortfall'].warn.max) },
      (station) => solarOf(station)?.year.months[(station as SolarStation).year.worstMonth].unmetShare,
      advice.solarShortfall,
    ),
    'solar-storage': solarStorage(values.solarStorageDays, place),
    'water-fall': waterFall(values.waterFall, place),
    'shut-off': shutOff(place),
    'motor-load': of(
      ELECTRIC,
      'motor-overload',
      limits['motor-overload'].warn,
      motorLoadOf,
      advice.motorLoad,
    ),
    'diesel-load': of(
      DIESEL,
      'engine-overload',
      { max: Math.min(values.dieselLoad, limits['engine-overload'].warn.max) },
      (station) => dieselLoadOf(station)?.peakLoad,
      advice.dieselLoad,
    ),
    'working-pressure': of(
      SUPPLIES,
      'pipe-pressure',
      { max: values.workingPressure },
      workingShareOf,
      advice.workingPressure,
    ),
    'pipe-friction': pipeFriction(values, place),
    velocity: of(SUPPLIES, 'velocity', { max: limits.velocity.warn.max }, highestVelocityOf, advice.fastFlow),
  };
  return MARGIN_NAMES.map((name) => ({ name, ...definitions[name] }));
}
