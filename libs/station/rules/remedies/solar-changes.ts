import { unitsToCover } from '#numerics';
import { atLeast, atMost, type Phrase, say, type Watts } from '#units';
import { type Layout, seriesRangeOf, voltagesOf, windowOf } from '../../pumps/solar/plant.ts';
import type { SolarStation } from '../../pumps/solar/solve-solar.ts';
import type { SolarSet, SolarSupply } from '../../request.ts';
import { describeElectricity } from '../supply-rules.ts';
import { type Change, equipmentChange, type Lever, type Typed } from './change.ts';
import { describeGenerator, strongGeneratorsAt } from './supply-changes.ts';

// Changes to the array and its controller.

/** Keeps a list short where the modules are tiny beside the controller's window. */
const MOST_LENGTHS = 40;

function supplyChange(of: string, says: Phrase, edit: (typed: Typed) => Partial<SolarSupply>): Change {
  return equipmentChange<SolarSet>(of, says, ({ supply }, typed) => ({
    supply: { ...supply, ...edit(typed) },
  }));
}

const countOf = ({ modulesInSeries, strings }: Layout): number => modulesInSeries * strings;

function describeLayout({ modulesInSeries, strings }: Layout): Phrase {
  return say`${String(strings)} ${strings === 1 ? 'string' : 'strings'} of ${String(modulesInSeries)}`;
}

/** The ways to wire at least this power within the controller's window, with the fewest modules first. */
function layoutsOf(power: Watts, { plant, equipment, place }: SolarStation): Layout[] {
  if (!plant.layout) return [];
  const { module } = plant.layout;
  const { fewest, most } = seriesRangeOf(module, windowOf(equipment.pump, plant.inverter, place), place);
  const length = Math.min(MOST_LENGTHS, most - Math.max(1, fewest) + 1);
  return Array.from({ length }, (_, shorter) => ({
    module,
    modulesInSeries: most - shorter,
    strings: unitsToCover(power, (most - shorter) * module.peakPower),
  })).sort((first, second) => countOf(first) - countOf(second));
}

export const rewiredArray: Lever = (station) =>
  station.type === 'solar'
    ? layoutsOf(station.plant.arrayPower, station)
        .slice(0, 3)
        .map((layout) =>
          supplyChange('array', say`wire the array as ${describeLayout(layout)}`, () => layout),
        )
    : [];

export const largerArray: Lever = function* (station) {
  if (station.type !== 'solar') return;
  const { plant, place, pump, electrics } = station;
  const largest = place.parameters.largestArrayRatio * pump.motorPower;
  const least = Math.max(1.1 * plant.arrayPower, electrics.draw.power / 2);
  const powers = [1, 1.2, 1.5, 2, 3, 4.5].map((ratio) => Math.min(largest, ratio * least));
  for (const wanted of new Set(powers.filter((power) => power > plant.arrayPower))) {
    const layout = layoutsOf(wanted, station).at(0);
    const power = atLeast(wanted, 'electricPower');
    if (layout)
      yield supplyChange('array', say`add modules, to make ${describeLayout(layout)}`, () => layout);
    else if (!plant.layout)
      yield supplyChange('array', say`add modules, to make ${power}`, (typed) => ({
        arrayPower: typed(power),
      }));
  }
};

/** A generator feeds an inverter, so a DC pump cannot have one. */
export const addedGenerator: Lever = (station) =>
  station.type === 'solar' && station.plant.inverter && !station.electrics.generator
    ? strongGeneratorsAt(station)
        .slice(0, 1)
        .map((generator) =>
          supplyChange('generator', say`add ${describeGenerator(generator)} for the dull days`, () => ({
            type: 'hybrid',
            generator,
          })),
        )
    : [];

/** Solar pump inverters are made for no more than about this. */
const HIGHEST_INPUT_VOLTAGE = 1000;

export const otherInverter: Lever = (station) => {
  if (station.type !== 'solar') return [];
  const { plant, equipment, place } = station;
  const [{ inverter, layout }, { pump }] = [plant, equipment];
  if (!inverter || pump.kind !== 'submersible') return [];
  const { voltage, phases } = pump;
  const [motor, array] = [atLeast(pump.motorPower, 'power'), atLeast(plant.arrayPower, 'electricPower')];
  const string = layout && voltagesOf(layout.module, place);
  const [hot, cold] = string
    ? [layout.modulesInSeries * string.hot, layout.modulesInSeries * string.cold]
    : [inverter.minInputVoltage, inverter.maxInputVoltage];
  // No inverter boosts a string of less than about a third of the motor's voltage.
  if (string && (cold > HIGHEST_INPUT_VOLTAGE || hot < Math.min(0.3 * voltage, inverter.minInputVoltage)))
    return [];
  const [low, high] = [atMost(hot, 'voltage'), atLeast(cold, 'voltage')];
  const says = say`choose an inverter for a ${motor} motor of ${describeElectricity(pump)} and an array of ${array}${string ? say` at ${low} to ${high}` : ''}`;
  return [
    supplyChange('inverter', says, (typed) => ({
      inverter: {
        ...inverter,
        voltage,
        phases,
        motorPower: typed(motor),
        maxArrayPower: typed(array),
        minInputVoltage: typed(low),
        maxInputVoltage: typed(high),
      },
    })),
  ];
};
