import { allowanceLine, type BillLine, componentLine, ownershipCost } from '#economics';
import {
  type PvModule,
  type SolarInverter,
  type Submersible,
  suitsVoltage,
  type VoltageWindow,
} from '#equipment';
import {
  exceeds,
  frontierOf,
  last,
  leastBy,
  memoizeBriefly,
  sumOf,
  unitsToCover,
  unitsWithin,
} from '#numerics';
import { RATED_CELL_TEMPERATURE } from '#solar';
import { figure, KILOWATT, say, type Volts, type Watts } from '#units';
import type { Place } from '../../place.ts';
import type { PartsOnOffer, SolarPump, SolarSupply } from '../../request.ts';
import { pumpAt } from './motor.ts';
import { sunlightOf } from './sunlight.ts';

export interface Layout {
  readonly module: PvModule;
  readonly modulesInSeries: number;
  readonly strings: number;
}

/** An array with the inverter or DC controller that it feeds. */
export interface Plant {
  /** Absent for a DC pump, which has its own controller. */
  readonly inverter?: SolarInverter;
  /** Absent where only the array's power is known. */
  readonly layout?: Layout;
  readonly arrayPower: Watts;
  readonly powerCoefficient: number;
  /** What the controller would give out under the rated conditions, after every loss. */
  readonly usefulPower: Watts;
  /** Over the life cycle. */
  readonly cost: number;
}

/** Keeps a list short where the modules are tiny beside the motor. */
const MOST_STRINGS = 200;
const MOST_LENGTHS = 40;

export function suitsMotor(inverter: SolarInverter, motor: Submersible): boolean {
  return inverter.phases === motor.phases && suitsVoltage(motor, inverter.voltage);
}

export function windowOf(
  pump: SolarPump,
  inverter: SolarInverter | undefined,
  { parameters }: Place,
): VoltageWindow {
  if (inverter) return inverter;
  if (pump.kind !== 'dc-pump') throw new Error('An AC pump needs an inverter');
  const voltage = last(pump.rating.voltage);
  return {
    minInputVoltage: voltage,
    maxInputVoltage: pump.maxInputVoltage ?? voltage * parameters.dcVoltageRatio,
  };
}

function powerCoefficientOf(module: PvModule | undefined, { parameters }: Place): number {
  return module?.powerCoefficient ?? parameters.powerCoefficient;
}

/** One module's open-circuit voltage on the coldest morning, and its working voltage on the hottest afternoon. */
export function voltagesOf(module: PvModule, place: Place): { cold: Volts; hot: Volts } {
  const sunlight = sunlightOf(place);
  const coefficient = module.voltageCoefficient ?? place.parameters.voltageCoefficient;
  return {
    cold: module.openCircuitVoltage * (1 + coefficient * (sunlight.coldestCell() - RATED_CELL_TEMPERATURE)),
    // The current hardly moves with temperature, so the working voltage falls as the power does.
    hot:
      module.maxPowerVoltage *
      (1 + powerCoefficientOf(module, place) * (sunlight.hottestCell - RATED_CELL_TEMPERATURE)),
  };
}

export function seriesRangeOf(
  module: PvModule,
  window: VoltageWindow,
  place: Place,
): { fewest: number; most: number } {
  const { cold, hot } = voltagesOf(module, place);
  return {
    fewest: unitsToCover(window.minInputVoltage, hot),
    most: unitsWithin(window.maxInputVoltage, cold),
  };
}

function arrayLines({ layout, arrayPower }: Pick<Plant, 'layout' | 'arrayPower'>, place: Place): BillLine[] {
  const { economics, exchange } = place;
  const power = figure(arrayPower, 'electricPower');
  const kilowatts = arrayPower / KILOWATT;
  return [
    layout
      ? {
          ...componentLine('modules', layout.module, economics.arrayLife, exchange),
          quantity: layout.modulesInSeries * layout.strings,
        }
      : allowanceLine(
          'modules',
          say`Solar modules, ${power}`,
          economics.modulePricePerKilowatt * kilowatts,
          economics.arrayLife,
        ),
    allowanceLine(
      'mounting',
      say`Frames, wiring and isolator for ${power} of modules`,
      economics.mountingPricePerKilowatt * kilowatts,
      economics.arrayLife,
    ),
  ];
}

function controllerLine(
  inverter: SolarInverter | undefined,
  motorPower: Watts,
  { economics, exchange }: Place,
): BillLine {
  if (inverter) return componentLine('inverter', inverter, economics.inverterLife, exchange);
  const price =
    economics.dcControllerPrice + (economics.dcControllerPricePerKilowatt * motorPower) / KILOWATT;
  return allowanceLine('controller', 'Solar controller for the DC pump', price, economics.inverterLife);
}

export function plantLines(plant: Plant, motorPower: Watts, place: Place): BillLine[] {
  return [...arrayLines(plant, place), controllerLine(plant.inverter, motorPower, place)];
}

/** Those that can drive the motor, or failing that the nearest. A DC pump's list holds only `undefined`. */
function invertersFor(
  pump: SolarPump,
  { inverter }: SolarSupply,
  onOffer: PartsOnOffer,
): (SolarInverter | undefined)[] {
  if (inverter || pump.kind === 'dc-pump') return [inverter];
  const suited = onOffer.inverters.filter((offered) => suitsMotor(offered, pump));
  const able = suited.filter(({ motorPower }) => !exceeds(pump.motorPower, motorPower));
  return able.length > 0
    ? able
    : [leastBy(suited.length > 0 ? suited : onOffer.inverters, ({ motorPower }) => -motorPower)];
}

/** At most `most` whole numbers, from one to another. */
function countsBetween(from: number, to: number, most: number): number[] {
  const step = Math.ceil((to - from + 1) / most);
  return Array.from(
    { length: to < from ? 0 : Math.floor((to - from) / step) + 1 },
    (_, index) => from + index * step,
  );
}

/** Each way to wire a module for a controller, up to the largest array, and the shortest string in any case. */
function layoutsOf(
  module: PvModule,
  window: VoltageWindow,
  largest: Watts,
  supply: SolarSupply,
  place: Place,
): Layout[] {
  const { fewest, most } = seriesRangeOf(module, window, place);
  const lengths = supply.modulesInSeries
    ? [supply.modulesInSeries]
    : countsBetween(Math.max(1, Math.min(fewest, most)), Math.max(1, most), MOST_LENGTHS);
  return lengths.flatMap((modulesInSeries, index) => {
    const fitting = Math.max(unitsWithin(largest, modulesInSeries * module.peakPower), Number(index === 0));
    const counts = supply.strings ? [supply.strings] : countsBetween(1, fitting, MOST_STRINGS);
    return counts.map((strings) => ({ module, modulesInSeries, strings }));
  });
}

/** Leaves out each inverter that a cheaper one matches in every way. */
function unbeaten<Offer extends { inverter?: SolarInverter; cost: number }>(offers: Offer[]): Offer[] {
  const beats = ({ inverter: one, cost }: Offer, { inverter: other, cost: otherCost }: Offer): boolean =>
    cost < otherCost &&
    !!one &&
    !!other &&
    (one.conversionEfficiency === other.conversionEfficiency ||
      (one.conversionEfficiency ?? 0) >= (other.conversionEfficiency ?? 1)) &&
    one.minInputVoltage <= other.minInputVoltage &&
    one.maxInputVoltage >= other.maxInputVoltage &&
    (one.maxArrayPower ?? Infinity) >= (other.maxArrayPower ?? Infinity);
  return offers.filter((offer) => !offers.some((other) => beats(other, offer)));
}

/**
 * The plants that a supply leaves to choose from, in lists of one temperature coefficient. In each list every plant
 * is stronger and dearer than the one before. Those past the largest array, and after them those that do not suit
 * their controller, are offered only where there is no other.
 */
export function plantChoices(
  pump: SolarPump,
  supply: SolarSupply,
  onOffer: PartsOnOffer,
  place: Place,
): Plant[][] {
  const { motorPower } = pumpAt(pump, 1, place);
  const { shareLeft } = sunlightOf(place);
  const costOf = (lines: BillLine[]): number =>
    sumOf(lines, (line) => ownershipCost(line, place.discounting));
  const moduleCostOf = memoizeBriefly((module: PvModule) =>
    costOf(
      arrayLines({ layout: { module, modulesInSeries: 1, strings: 1 }, arrayPower: module.peakPower }, place),
    ),
  );
  const isGiven = supply.arrayPower !== undefined || supply.strings !== undefined;
  const largest = isGiven ? Infinity : place.parameters.largestArrayRatio * motorPower;
  const [sound, oversized, unsuited]: Plant[][] = [[], [], []];
  const modules = supply.module ? [supply.module] : onOffer.modules;
  const offers = invertersFor(pump, supply, onOffer).map((inverter) => ({
    inverter,
    cost: costOf([controllerLine(inverter, motorPower, place)]),
  }));
  for (const { inverter, cost: controllerCost } of unbeaten(offers)) {
    const usefulShare = shareLeft * (inverter?.conversionEfficiency ?? place.parameters.controllerEfficiency);
    const add = (
      layout: Layout | undefined,
      arrayPower: Watts,
      arrayCost: number,
      isInWindow: boolean,
    ): void => {
      const suits = isInWindow && !exceeds(arrayPower, inverter?.maxArrayPower ?? Infinity);
      (suits ? (exceeds(arrayPower, largest) ? oversized : sound) : unsuited).push({
        inverter,
        layout,
        arrayPower,
        powerCoefficient: powerCoefficientOf(layout?.module, place),
        usefulPower: arrayPower * usefulShare,
        cost: controllerCost + arrayCost,
      });
    };
    const { arrayPower } = supply;
    if (arrayPower !== undefined) {
      add(undefined, arrayPower, costOf(arrayLines({ arrayPower }, place)), true);
      continue;
    }
    const window = windowOf(pump, inverter, place);
    for (const module of modules) {
      const { fewest, most } = seriesRangeOf(module, window, place);
      for (const layout of layoutsOf(module, window, largest, supply, place)) {
        const count = layout.modulesInSeries * layout.strings;
        add(
          layout,
          count * module.peakPower,
          count * moduleCostOf(module),
          layout.modulesInSeries >= fewest && layout.modulesInSeries <= most,
        );
      }
    }
  }
  const plants = [sound, oversized].find(({ length }) => length > 0) ?? unsuited;
  return [...new Set(plants.map(({ powerCoefficient }) => powerCoefficient))].map((coefficient) =>
    frontierOf(
      plants.filter(({ powerCoefficient }) => powerCoefficient === coefficient),
      ({ cost }) => cost,
      ({ usefulPower }) => usefulPower,
    ),
  );
}
