import { currentOf, frequencyOf, type Generator, voltageDrop } from '#equipment';
import { interpolate } from '#numerics';
import {
  atLeast,
  figure,
  type Hertz,
  KILOWATT,
  MILLIMETRE,
  type Phrase,
  say,
  type VoltAmperes,
} from '#units';
import { siteFrequencyOf } from '../../conditions.ts';
import { generatorDuty, isStrongEnough } from '../../electrics.ts';
import type { PcSet, SolarSet, SubmersibleSet } from '../../request.ts';
import { speedRatioOf } from '../../speed.ts';
import type { Station } from '../../station.ts';
import { describeElectricity } from '../supply-rules.ts';
import { type Change, equipmentChange, type Lever } from './change.ts';
import { MOTOR_SIZES } from './pump-changes.ts';

// Changes to the motor or engine, and to what feeds it.

const CROSS_SECTIONS = [1.5, 2.5, 4, 6, 10, 16, 25, 35, 50, 70, 95, 120].map((mm2) => mm2 * MILLIMETRE ** 2);
const GENERATOR_SIZES: readonly VoltAmperes[] = [
  2, 3, 4, 5, 6.5, 8, 10, 12.5, 15, 20, 25, 30, 40, 50, 60, 80, 100, 125, 160, 200, 250, 315, 400, 500,
].map((kva) => kva * KILOWATT);
/** Sets are rated at this power factor. */
const GENERATOR_POWER_FACTOR = 0.8;
/** About the smallest diesel that is made. */
const SMALLEST_ENGINE = 1.5 * KILOWATT;

export const largerMotor: Lever = ({ equipment }, { value, limit }) => {
  if (equipment.type !== 'submersible' || equipment.pump.kind !== 'submersible' || !value || !limit)
    return [];
  const least = (equipment.pump.motorPower * value.value) / limit.value;
  const sizes = MOTOR_SIZES.filter((size) => size >= least).slice(0, 2);
  return sizes.map((size) => {
    const power = figure(size, 'power');
    const says = say`choose this pump with a ${power} motor`;
    return equipmentChange<SubmersibleSet>('motor', says, ({ pump }, typed) => ({
      pump: { ...pump, motorPower: typed(power), ratedCurrent: undefined },
    }));
  });
};

export const largerCable: Lever = (station) => {
  if (station.type === 'progressive-cavity') return [];
  const { cable, cableLength, cableLoad } = station.electrics;
  const { fail, warn } = station.place.limits['cable-drop'];
  const current = atLeast(Math.ceil(currentOf(cableLoad)), 'current');
  const larger = CROSS_SECTIONS.filter((size) => size > 1.01 * cable.crossSection).map((crossSection) => ({
    ...cable,
    crossSection,
    resistance: (cable.resistance * cable.crossSection) / crossSection,
    // A conductor sheds heat by its surface, so its rating grows more slowly than its area.
    maxCurrent: cable.maxCurrent * (crossSection / cable.crossSection) ** 0.6,
    thickness: undefined,
  }));
  const within = (drop: number): typeof larger =>
    larger.filter(
      (one) => one.maxCurrent >= current.value && voltageDrop(one, cableLength, cableLoad) <= drop,
    );
  return [...within(Math.min(warn.max, fail.max)).slice(0, 1), ...within(fail.max).slice(0, 2)].map((one) => {
    const says = say`choose a cable of ${figure(one.crossSection, 'crossSection')} that may carry ${current}`;
    return equipmentChange<SolarSet>('cable', says, () => ({ cable: { ...one, maxCurrent: current.value } }));
  });
};

/** No rule judges its fuel. */
function generatorOf(size: VoltAmperes, phases: 1 | 3, frequency: Hertz): Generator {
  const ratedPower = GENERATOR_POWER_FACTOR * size;
  return {
    kind: 'generator',
    key: 'tried',
    provenance: { basis: 'illustrative' },
    ratedApparentPower: size,
    ratedPower,
    phases,
    frequency,
    rating: { power: [ratedPower / 4, ratedPower], fuelRate: [0, 0] },
  };
}

export function describeGenerator({ phases, frequency, ratedApparentPower, ratedPower }: Generator): Phrase {
  return say`a ${describeElectricity({ phases, frequency })} generator of ${figure(ratedApparentPower, 'apparentPower')} and ${figure(ratedPower, 'electricPower')}`;
}

/** Each size of set for the station's motor, from the smallest. */
function generatorsAt(station: Station): Generator[] {
  if (station.type === 'progressive-cavity') return [];
  const frequency = station.type === 'solar' ? siteFrequencyOf(station.place) : frequencyOf(station.pump);
  return GENERATOR_SIZES.map((size) => generatorOf(size, station.pump.phases, frequency));
}

export function strongGeneratorsAt(station: Station): Generator[] {
  if (station.type === 'progressive-cavity') return [];
  const { electrics, place } = station;
  return generatorsAt(station)
    .filter((one) => isStrongEnough(generatorDuty(one, electrics.draw, place), electrics.draw, place))
    .slice(0, 2);
}

function generatorChange(generator: Generator): Change {
  const says = say`choose ${describeGenerator(generator)}`;
  return equipmentChange<SolarSet>('generator', says, ({ supply }) => ({ supply: { ...supply, generator } }));
}

const hasGenerator = (station: Station): boolean =>
  station.type !== 'progressive-cavity' && !!station.electrics.generator;

export const largerGenerator: Lever = (station) =>
  hasGenerator(station) ? strongGeneratorsAt(station).map(generatorChange) : [];

/** The largest that is loaded enough. It may then need a soft starter. */
export const smallerGenerator: Lever = (station, { limit }) => {
  if (station.type === 'progressive-cavity') return [];
  const { electrics, place } = station;
  return generatorsAt(station)
    .filter((one) => generatorDuty(one, electrics.draw, place).load >= (limit?.value ?? 0))
    .slice(-1)
    .map(generatorChange);
};

export const softStarter: Lever = ({ type, equipment }) =>
  type === 'submersible' && equipment.supply.starter !== 'soft' && !speedRatioOf(equipment)
    ? [
        equipmentChange<SubmersibleSet>('starter', say`fit a soft starter`, ({ supply }) => ({
          supply: { ...supply, starter: 'soft' },
        })),
      ]
    : [];

const USUAL_VOLTAGES = { 1: 230, 3: 400 };

/** The same pump would turn at another speed on another frequency, so it is its curve that must be matched. */
export const motorForSupply: Lever = (station) => {
  if (station.type !== 'submersible') return [];
  const { place, electrics, equipment } = station;
  const generator = electrics.generator?.generator;
  const grid = generator ? {} : (place.request.site?.electricity ?? {});
  const phases = grid.phases ?? equipment.pump.phases;
  const motor = {
    phases,
    voltage:
      grid.voltage ?? (phases === equipment.pump.phases ? equipment.pump.voltage : USUAL_VOLTAGES[phases]),
    frequency: generator ? frequencyOf(generator) : siteFrequencyOf(place),
  };
  const says = say`choose a pump with the same curve whose motor is for ${describeElectricity(motor)}`;
  return [
    equipmentChange<SubmersibleSet>('motor supply', says, ({ pump }) => ({
      pump: { ...pump, ...motor, ratedCurrent: undefined },
    })),
  ];
};

export const largerDrivehead: Lever = (station, { value, limit }) => {
  if (station.type !== 'progressive-cavity' || !value || !limit) return [];
  const { maxPower } = station.equipment.combination.drivehead;
  const power = atLeast((1.05 * maxPower * value.value) / limit.value, 'power');
  const says = say`choose a drivehead rated for at least ${power}`;
  return [
    equipmentChange<PcSet>('drivehead', says, ({ combination }, typed) => ({
      combination: { ...combination, drivehead: { ...combination.drivehead, maxPower: typed(power) } },
    })),
  ];
};

/** An engine is chosen to run at about this load. */
const ENGINE_LOAD = 0.7;

export const resizedEngine: Lever = (station) => {
  if (station.type !== 'progressive-cavity') return [];
  const { running, equipment, place } = station;
  const { engine, engineSpeed = 0 } = equipment;
  if (!engine || !running?.engine) return [];
  const rated = interpolate(engine.rating.speed, engine.rating.power, engineSpeed);
  const load = Math.min(ENGINE_LOAD, 0.95 * place.limits['engine-overload'].fail.max);
  const power = figure(Math.max(SMALLEST_ENGINE, (rated * running.engine.load) / load), 'power');
  const says = say`choose an engine rated for ${power} at ${figure(engineSpeed, 'speed')}`;
  return [
    equipmentChange<PcSet>('engine', says, (_, typed) => ({
      engine: {
        ...engine,
        rating: { ...engine.rating, power: engine.rating.power.map((one) => (one * typed(power)) / rated) },
      },
    })),
  ];
};
