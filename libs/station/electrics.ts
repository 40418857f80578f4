import { ownershipCost } from '#economics';
import {
  apparentPowerOf,
  type Cable,
  cableLoss,
  currentOf,
  directOnLineDemand,
  type ElectricLoad,
  frequencyOf,
  fullLoadEfficiency,
  type Generator,
  generatorFuelRate,
  type Submersible,
  voltageDrop,
} from '#equipment';
import { exceeds, leastBy, memoize } from '#numerics';
import type {
  Amperes,
  CubicMetresPerSecond,
  Hertz,
  Metres,
  Ratio,
  Seconds,
  VoltAmperes,
  Watts,
} from '#units';
import { dieselLine } from './bill-lines.ts';
import { type Conditions, deratingOf } from './conditions.ts';
import { assume } from './defaults/default.ts';
import { runningCost } from './power/supplies.ts';
import type { PartsOnOffer, Starter, SubmersibleSet } from './request.ts';
import { isOutside } from './rules/finding.ts';

/** What a motor and its cable ask of a supply. */
export interface Draw {
  readonly power: Watts;
  readonly peakPower: Watts;
  readonly runningDemand: VoltAmperes;
  readonly startingDemand: VoltAmperes;
  readonly starter?: Starter;
  readonly phases: 1 | 3;
}

export interface GeneratorDuty {
  readonly generator: Generator;
  readonly availablePower: Watts;
  /** What the derated set can give this motor. */
  readonly capacity: VoltAmperes;
  readonly load: Ratio;
  readonly peakLoad: Ratio;
  /** The hardest of starting and running, over what the set can give. */
  readonly strain: Ratio;
  readonly fuelRate: CubicMetresPerSecond;
}

export interface Electrics {
  readonly cable: Cable;
  readonly cableLength: Metres;
  readonly current: Amperes;
  readonly voltageDrop: Ratio;
  readonly cableLoss: Watts;
  /** What the cable must suit: the motor's rated load, or its hardest duty where that is more. */
  readonly cableLoad: ElectricLoad;
  readonly draw: Draw;
  readonly generator?: GeneratorDuty;
}

/** The motor's input in the dry season and in the harder season, and how long it runs a day. */
export interface MotorUse {
  readonly power: Watts;
  readonly peakPower: Watts;
  readonly time: Seconds;
}

export function loadOf(pump: Submersible, power: Watts, { parameters }: Conditions): ElectricLoad {
  return {
    power,
    voltage: pump.voltage,
    phases: pump.phases,
    powerFactor: pump.powerFactor ?? parameters.powerFactor,
  };
}

/** What the motor takes at its rated current: the sheet's, or else the one that gives its rated power. */
export function ratedInputOf(pump: Submersible, conditions: Conditions): Watts {
  return pump.ratedCurrent === undefined
    ? pump.motorPower / fullLoadEfficiency(pump.rating)
    : pump.ratedCurrent / currentOf(loadOf(pump, 1, conditions));
}

/** An overload relay lets the rated current through for good, so a cable must carry it however light the duty. */
export function cableLoadOf(pump: Submersible, peakPower: Watts, conditions: Conditions): ElectricLoad {
  return loadOf(pump, Math.max(peakPower, ratedInputOf(pump, conditions)), conditions);
}

export function cableLengthFor(pumpDepth: Metres, { parameters }: Conditions): Metres {
  return pumpDepth + parameters.surfaceCableLength;
}

export function carries(cable: Cable, length: Metres, load: ElectricLoad, { limits }: Conditions): boolean {
  const { warn, fail } = limits['cable-drop'];
  const allowedDrop = Math.min(warn.max, fail.max);
  return (
    !exceeds(currentOf(load), cable.maxCurrent) && !exceeds(voltageDrop(cable, length, load), allowedDrop)
  );
}

export const smallestFirst = memoize((cables: readonly Cable[]): Cable[] =>
  cables.toSorted((first, second) => first.crossSection - second.crossSection),
);

/** The smallest that carries the load, or failing that the largest. */
export function chooseCable(
  cables: readonly Cable[],
  length: Metres,
  load: ElectricLoad,
  conditions: Conditions,
): Cable {
  const cable =
    smallestFirst(cables).find((one) => carries(one, length, load, conditions)) ??
    leastBy(cables, ({ crossSection }) => -crossSection);
  if (!cable) throw new Error('There is no cable to choose from');
  assume(conditions.log, {
    path: 'equipment.cable',
    meaning: 'Drop cable',
    value: cable.key,
    source: 'The smallest that carries the rated current within the allowed voltage drop.',
  });
  return cable;
}

export function drawOf(
  pump: Submersible,
  starter: Starter | undefined,
  power: Watts,
  peakPower: Watts,
  conditions: Conditions,
): Draw {
  const runningDemand = apparentPowerOf(cableLoadOf(pump, peakPower, conditions));
  const startingDemand =
    starter === 'soft'
      ? conditions.parameters.softStartRatio * runningDemand
      : directOnLineDemand(pump.motorPower);
  return { power, peakPower, runningDemand, startingDemand, starter, phases: pump.phases };
}

/** Motors start one at a time, so the hardest moment is the last one's start. */
function together(draw: Draw, motors = 1): Draw {
  if (motors === 1) return draw;
  return {
    ...draw,
    power: motors * draw.power,
    peakPower: motors * draw.peakPower,
    runningDemand: motors * draw.runningDemand,
    startingDemand: draw.startingDemand + (motors - 1) * draw.runningDemand,
  };
}

export function generatorDuty(generator: Generator, draw: Draw, conditions: Conditions): GeneratorDuty {
  const derating = deratingOf(generator, conditions);
  const availablePower = generator.ratedPower * derating;
  // A single-phase motor draws on only one winding of a three-phase set.
  const capacity =
    (generator.ratedApparentPower * derating * Math.min(draw.phases, generator.phases)) / generator.phases;
  const peakLoad = draw.peakPower / availablePower;
  return {
    generator,
    availablePower,
    capacity,
    load: draw.power / availablePower,
    peakLoad,
    strain: Math.max(draw.startingDemand / capacity, draw.runningDemand / capacity, peakLoad),
    fuelRate: generatorFuelRate(generator.rating, draw.power),
  };
}

export function isStrongEnough(duty: GeneratorDuty, draw: Draw, { limits }: Conditions): boolean {
  return (
    duty.generator.phases >= draw.phases &&
    !exceeds(duty.strain, limits['generator-start'].fail.max) &&
    !exceeds(duty.peakLoad, limits['engine-overload'].fail.max)
  );
}

/** The sets that fail no rule, or failing that the nearest to it. */
export function generatorsFor(
  generators: readonly Generator[],
  draw: Draw,
  conditions: Conditions,
): GeneratorDuty[] {
  const duties = generators.map((generator) => generatorDuty(generator, draw, conditions));
  const strong = duties.filter((duty) => isStrongEnough(duty, draw, conditions));
  const fitting = strong.filter((duty) => !isOutside(duty.load, conditions.limits['engine-underload'].fail));
  if (fitting.length > 0) return fitting;
  const nearest =
    leastBy(strong, ({ load }) => -load) ??
    leastBy(duties, ({ generator, strain }) => (generator.phases < draw.phases ? Infinity : strain));
  return nearest ? [nearest] : [];
}

/** The sets of this frequency, or all where there is none, so that the check can say what is wrong. */
export function runningAt(frequency: Hertz, generators: readonly Generator[]): readonly Generator[] {
  const suited = generators.filter((generator) => frequencyOf(generator) === frequency);
  return suited.length > 0 ? suited : generators;
}

function chooseGenerator(
  generators: readonly Generator[],
  draw: Draw,
  time: Seconds,
  conditions: Conditions,
): GeneratorDuty {
  const costOf = ({ generator, fuelRate }: GeneratorDuty): number =>
    ownershipCost(dieselLine('generator', generator, time, conditions), conditions.discounting) +
    runningCost('generator', { runTime: time, energy: 0, fuel: fuelRate * time }, conditions);
  const chosen = leastBy(generatorsFor(generators, draw, conditions), costOf);
  if (!chosen) throw new Error('There is no generator to choose from');
  assume(conditions.log, {
    path: 'equipment.supply.generator',
    meaning: 'Generator',
    value: chosen.generator.key,
    source: 'The one with the least life-cycle cost that starts and runs the motor.',
  });
  return chosen;
}

export function wire(
  set: SubmersibleSet,
  use: MotorUse,
  onOffer: PartsOnOffer,
  conditions: Conditions,
): Electrics {
  const { pump, supply } = set;
  const cableLength = cableLengthFor(set.pumpDepth, conditions);
  const peak = loadOf(pump, use.peakPower, conditions);
  const cableLoad = cableLoadOf(pump, use.peakPower, conditions);
  const cable = set.cable ?? chooseCable(onOffer.cables, cableLength, cableLoad, conditions);
  const loss = cableLoss(cable, cableLength, loadOf(pump, use.power, conditions));
  const peakPower = use.peakPower + cableLoss(cable, cableLength, peak);
  const draw = together(
    drawOf(pump, supply.starter, use.power + loss, peakPower, conditions),
    set.pumpsInParallel,
  );
  if (!supply.starter) {
    assume(conditions.log, {
      path: 'equipment.supply.starter',
      meaning: 'How the motor starts',
      value: 'direct-on-line',
      source: "The simplest way. A generator is sized for it from Pentair's table.",
    });
  }
  let generator: GeneratorDuty | undefined;
  if (supply.type === 'generator') {
    generator = supply.generator
      ? generatorDuty(supply.generator, draw, conditions)
      : chooseGenerator(runningAt(frequencyOf(pump), onOffer.generators), draw, use.time, conditions);
  }
  return {
    cable,
    cableLength,
    current: currentOf(peak),
    voltageDrop: voltageDrop(cable, cableLength, peak),
    cableLoss: loss,
    cableLoad,
    draw,
    generator,
  };
}
