import { toSignificant } from '#numerics';
import { type Dimension, fromSi, readUnit, type Unit } from './unit.ts';

export type UnitSystem = 'metric' | 'us';

export interface Quantity {
  readonly value: number;
  readonly unit: string;
}

interface Display extends Unit {
  readonly symbol: string;
}

export interface MeasureDefinition extends Readonly<Record<UnitSystem, Display>> {
  readonly dimension: Dimension;
  readonly example: string;
}

function measure(dimension: Dimension, typical: number, metric: string, us = metric): MeasureDefinition {
  const display = (symbol: string): Display => ({ symbol, ...readUnit(symbol, dimension) });
  return { dimension, example: `${typical} ${metric}`, metric: display(metric), us: display(us) };
}

/** A measure is a dimension with the units that it is shown in: a bore and a depth differ only in that. */
export const MEASURES = {
  length: measure('length', 30, 'm', 'ft'),
  depth: measure('depth', 30, 'm', 'ft'),
  altitude: measure('altitude', 900, 'm', 'ft'),
  head: measure('head', 60, 'm', 'ft'),
  pressureHead: measure('head', 10, 'm', 'psi'),
  diameter: measure('length', 150, 'mm', 'in'),
  crossSection: measure('area', 2.5, 'mm2'),
  flow: measure('flow', 2, 'L/s', 'gpm'),
  massFlow: measure('massFlow', 2, 'kg/s', 'lb/s'),
  viscosity: measure('viscosity', 1, 'cP'),
  kinematicViscosity: measure('kinematicViscosity', 1, 'cSt'),
  fuelRate: measure('flow', 1.5, 'L/h', 'gal/h'),
  velocity: measure('velocity', 2, 'm/s', 'ft/s'),
  levelRate: measure('velocity', 0.2, 'm/h', 'ft/h'),
  fuel: measure('volume', 20, 'L', 'gal'),
  volume: measure('volume', 20, 'm3', 'gal'),
  dailyVolume: measure('dailyVolume', 25, 'm3', 'gal'),
  dailyLitres: measure('dailyVolume', 20, 'L', 'gal'),
  dailyTime: measure('dailyTime', 8, 'h'),
  hours: measure('time', 12000, 'h'),
  seconds: measure('time', 2, 's'),
  efficiency: measure('share', 60, '%'),
  pressure: measure('pressure', 10, 'bar', 'psi'),
  modulus: measure('pressure', 3, 'GPa', 'psi'),
  temperature: measure('temperature', 25, '°C', '°F'),
  power: measure('power', 2.2, 'kW', 'hp'),
  electricPower: measure('power', 2.2, 'kW'),
  watts: measure('power', 400, 'W'),
  apparentPower: measure('apparentPower', 10, 'kVA'),
  energy: measure('energy', 12, 'kWh'),
  speed: measure('speed', 1500, 'rpm'),
  voltage: measure('voltage', 400, 'V'),
  current: measure('current', 25, 'A'),
  frequency: measure('frequency', 50, 'Hz'),
  mass: measure('mass', 500, 'kg', 'lb'),
  density: measure('density', 0.84, 'kg/L', 'lb/gal'),
  specificFuel: measure('specificFuel', 250, 'g/kWh', 'lb/hp/h'),
  gradient: measure('gradient', 2, 'm/100 m', 'ft/100 ft'),
  lineGradient: measure('gradient', 20, 'm/km', 'ft/1000 ft'),
  powerPerSpeed: measure('powerPerSpeed', 0.15, 'W/rpm'),
  powerPerSpeedAndLength: measure('powerPerSpeedAndLength', 0.003, 'W/rpm/m', 'W/rpm/ft'),
  irradiance: measure('irradiance', 800, 'W/m2'),
  irradiation: measure('irradiation', 5.1, 'kWh/m2/day'),
  perDegree: measure('perDegree', -0.37, '%/°C'),
  resistancePerLength: measure('resistancePerLength', 10, 'ohm/km', 'ohm/1000 ft'),
} as const;

export type Measure = keyof typeof MEASURES;

export function toQuantity(si: number, kind: Measure, system: UnitSystem, digits = 6): Quantity {
  const display = MEASURES[kind][system];
  const value = fromSi(si, display);
  // Subtracting a temperature's offset leaves a speck where there should be zero.
  const isSpeck = Math.abs(value) < 1e-12 * display.offset;
  return { value: isSpeck ? 0 : toSignificant(value, digits), unit: display.symbol };
}
