import type { Cable, Generator, Submersible, VariablePump } from '#equipment';
import { exceeds, last, memoizeWithin, type Remembering } from '#numerics';
import type { Plane } from '#solar';
import type { Metres } from '#units';
import {
  cableLengthFor,
  cableLoadOf,
  chooseCable,
  drawOf,
  generatorDuty,
  isStrongEnough,
} from '../electrics.ts';
import type { Main } from '../main.ts';
import { peakShortfall } from '../pumps/solar/backup.ts';
import { allowedShortfall, type Need, needOf } from '../pumps/solar/need.ts';
import { type Plant, plantChoices } from '../pumps/solar/plant.ts';
import { flowCapOf, fullLoadOf } from '../pumps/solar/pumping.ts';
import { highestFlow, type Response } from '../pumps/solar/response.ts';
import { PLANT_RULES } from '../pumps/solar/rules.ts';
import {
  cheapestSizing,
  type Cover,
  type RestBounds,
  type Sizing,
  type SizingTask,
} from '../pumps/solar/sizing.ts';
import { brightestOutputOf, sunlightOf } from '../pumps/solar/sunlight.ts';
import type { SolarPump, SolarSet, SolarSupply } from '../request.ts';
import { isFailure } from '../rules/finding.ts';
import { systemCurve } from '../system-curve.ts';
import type { MainChoice } from './mains.ts';
import { settleDepth } from './pump-depth.ts';
import type { RiserChoice } from './risers.ts';
import type { SearchContext } from './search-context.ts';
import type { Site } from './site.ts';

/** A pump on solar or as a hybrid. */
export interface SolarEntry {
  readonly pump: SolarPump;
  readonly supply: SolarSupply['type'];
  /** At full speed. */
  readonly motor: Submersible;
  readonly variable: VariablePump;
  /** Those that it can hang on. */
  readonly risers: readonly RiserChoice[];
  /** Those that it may have, cheapest first. */
  readonly mains: readonly MainChoice[];
  readonly context: SearchContext;
}

/** One that might pass, with what it can be powered by. */
export interface PoweredPump extends SolarEntry, Remembering {
  readonly need: Need;
  readonly plants: readonly (readonly Plant[])[];
  readonly planes: readonly Plane[];
  /** Those strong enough for a hybrid. */
  readonly generators: readonly Generator[];
}

/** Pumps with one motor share their plants, on both supplies. */
const knownPlantsOf = memoizeWithin<Site, Map<string, Plant[][]>>(() => new Map());

function plantsFor({ pump, motor, context }: SolarEntry): Plant[][] {
  const { place, onOffer } = context;
  const name = [
    place.parameters.largestArrayRatio,
    pump.kind,
    motor.motorPower,
    motor.voltage,
    motor.phases,
    pump.kind === 'dc-pump' && pump.maxInputVoltage,
  ].join();
  let plants = knownPlantsOf(context.site).get(name);
  if (!plants) {
    context.count((onOffer.modules.length * (1 + onOffer.inverters.length)) / 10);
    plants = plantChoices(pump, { type: 'solar' }, onOffer, place);
    knownPlantsOf(context.site).set(name, plants);
  }
  return plants;
}

/** There is none where no inverter, module or generator suits the pump. */
export function poweredPumpOf(entry: SolarEntry): PoweredPump | undefined {
  const { pump, supply, motor, context } = entry;
  const { place, onOffer } = context;
  const need = needOf(place);
  if (!need) return undefined;
  const plants = plantsFor(entry);
  if (exceeds(plants[0][0].arrayPower, context.terms.mostArrayRatio * motor.motorPower)) return undefined;
  if (exceeds(place.leastSolarDays * need.dailyVolume, last(need.storages).volume)) return undefined;
  if (PLANT_RULES.some((rule) => isFailure(rule({ place, equipment: { pump }, plant: plants[0][0] }))))
    return undefined;
  const planes = sunlightOf(place).planes();
  const { variable, risers, mains } = entry;
  const powered = (planes: readonly Plane[], generators: readonly Generator[]): PoweredPump => ({
    pump,
    supply,
    motor,
    variable,
    risers,
    mains,
    context,
    need,
    plants,
    planes,
    generators,
    memos: new Map(),
  });
  if (supply === 'solar') return powered(planes, []);
  const power = fullLoadOf(motor, place).power / place.parameters.controllerEfficiency;
  const draw = drawOf(motor, 'soft', power, power, place);
  const mostPower =
    power * (1 + place.limits['cable-drop'].fail.max / fullLoadOf(motor, place).powerFactor ** 2);
  const generators = onOffer.generators.filter((set) => {
    const duty = generatorDuty(set, draw, place);
    return (
      isStrongEnough(duty, draw, place) &&
      mostPower >= duty.availablePower * place.limits['engine-underload'].fail.min
    );
  });
  // With a generator behind it the tilt decides little, so a hybrid takes the best one for the dullest month.
  return generators.length > 0 ? powered(planes.slice(0, 1), generators) : undefined;
}

export function cableAt(depth: Metres, { motor, context: { onOffer, place } }: SolarEntry): Cable {
  const load = cableLoadOf(motor, fullLoadOf(motor, place).power, place);
  return chooseCable(onOffer.cables, cableLengthFor(depth, place), load, place);
}

/** The pump on these pipes, deep enough for its top flow. */
export function arrangementOn(
  { riser, step }: RiserChoice,
  main: Main,
  { pump, supply, variable, context }: SolarEntry,
): SolarSet {
  const { place } = context;
  const flowAt = (pumpDepth: Metres): number =>
    highestFlow(
      variable,
      systemCurve({ borehole: place.borehole, riser, pumpDepth, main }),
      flowCapOf(place),
    );
  const pumpDepth = settleDepth(flowAt, step, context);
  return {
    type: 'submersible',
    pump,
    riser: riser.pipe,
    main: main.pipes.main,
    mainSections: main.pipes.mainSections,
    pumpDepth,
    supply: { type: supply },
  };
}

/** Trying a year takes about as long as this many trials of another supply. */
const TRIALS_A_YEAR = 1;

export function sizeFor(
  response: Response,
  cover: Cover,
  budget: number,
  restBounds: RestBounds,
  { need, plants, planes, context }: PoweredPump,
  { allows, months }: Pick<SizingTask, 'allows' | 'months'>,
): Sizing | undefined {
  if (exceeds(peakShortfall(need, response.topFlow), allowedShortfall(context.place))) return undefined;
  const sunlight = sunlightOf(context.place);
  return cheapestSizing(
    {
      need,
      response,
      plants,
      cover,
      restBounds,
      allows,
      months,
      outputsFor: (coefficient) => planes.map((plane) => sunlight.outputOn(plane, coefficient)),
      brightestFor: planes.length > 1 ? brightestOutputOf(sunlight) : undefined,
      count: () => context.count(TRIALS_A_YEAR),
    },
    budget,
  );
}
