import Qty from 'js-quantities';
import { QuantityError, quoted } from './quantity-error.ts';
import { DAY, GRAVITY } from './si.ts';
import { ABBREVIATIONS, SPELLINGS, TEMPERATURE_SPELLINGS } from './spellings.ts';

/** SI value = value × scale + offset. */
export interface Unit {
  readonly scale: number;
  readonly offset: number;
}

type BaseDimension = keyof typeof SPELLINGS;
type UnitReader = (spelling: string) => Unit | undefined;

function bySpelling(table: Record<string, string>, unitOf: (expression: string) => Unit): UnitReader {
  const units = new Map(
    Object.entries(table).flatMap(([expression, spellings]) => {
      const unit = unitOf(expression);
      return spellings.split(' ').map((spelling) => [spelling, unit] as const);
    }),
  );
  return (spelling) => units.get(spelling);
}

function scaled(scale: number): Unit {
  return { scale, offset: 0 };
}

const base = Object.fromEntries(
  Object.entries(SPELLINGS).map(([dimension, table]) => [
    dimension,
    bySpelling(table, (expression) => scaled(Qty(expression).baseScalar)),
  ]),
) as Record<BaseDimension, UnitReader>;

const temperature = bySpelling(TEMPERATURE_SPELLINGS, (name) => {
  const offset = Qty(0, name).baseScalar;
  return { scale: (Qty(900, name).baseScalar - offset) / 900, offset };
});

/** A divisor may carry a power of ten, as in "m/100 m". */
function quotient(dividend: BaseDimension, ...divisors: BaseDimension[]): UnitReader {
  return (spelling) => {
    const [top, ...bottoms] = (ABBREVIATIONS.get(spelling) ?? spelling).split('/');
    if (bottoms.length !== divisors.length) return undefined;
    let scale = base[dividend](top)?.scale ?? NaN;
    bottoms.forEach((bottom, index) => {
      const count = /^10+/.exec(bottom)?.[0] ?? '';
      scale /= Number(count || 1) * (base[divisors[index]](bottom.slice(count.length))?.scale ?? NaN);
    });
    return scale > 0 ? scaled(scale) : undefined;
  };
}

/** A dimension that people also give in terms of another, at a fixed rate. */
function either(usual: UnitReader, other: UnitReader, usualPerOther: number): UnitReader {
  return (spelling) => {
    const otherUnit = other(spelling);
    return usual(spelling) ?? (otherUnit && scaled(otherUnit.scale * usualPerOther));
  };
}

function metresOr(...withDatum: string[]): UnitReader {
  return (spelling) => base.length(withDatum.includes(spelling) ? 'm' : spelling);
}

// In the order in which a misplaced unit is recognised.
const DIMENSIONS = {
  length: { noun: 'a length', read: base.length },
  flow: { noun: 'a flow', read: quotient('volume', 'time') },
  volume: { noun: 'a volume', read: base.volume },
  time: { noun: 'a time', read: base.time },
  pressure: { noun: 'a pressure', read: base.pressure },
  power: { noun: 'a power', read: base.power },
  temperature: { noun: 'a temperature', read: temperature },
  speed: { noun: 'a speed of rotation', read: base.speed },
  velocity: { noun: 'a velocity', read: quotient('length', 'time') },
  area: { noun: 'an area', read: base.area },
  energy: { noun: 'an energy', read: base.energy },
  mass: { noun: 'a mass', read: base.mass },
  voltage: { noun: 'a voltage', read: base.voltage },
  current: { noun: 'a current', read: base.current },
  frequency: { noun: 'a frequency', read: base.frequency },
  apparentPower: { noun: 'an apparent power', read: base.apparentPower },
  massFlow: { noun: 'a mass flow', read: quotient('mass', 'time') },
  viscosity: { noun: 'a viscosity', read: base.viscosity },
  kinematicViscosity: { noun: 'a kinematic viscosity', read: base.kinematicViscosity },
  density: { noun: 'a mass per volume', read: quotient('mass', 'volume') },
  specificFuel: { noun: 'a mass per energy', read: quotient('mass', 'energy') },
  gradient: { noun: 'a head loss per length', read: quotient('length', 'length') },
  powerPerSpeed: { noun: 'a power per speed', read: quotient('power', 'speed') },
  powerPerSpeedAndLength: {
    noun: 'a power per speed and length',
    read: quotient('power', 'speed', 'length'),
  },
  resistancePerLength: { noun: 'a resistance per length', read: quotient('resistance', 'length') },
  irradiance: { noun: 'a power per area', read: quotient('power', 'area') },
  irradiation: {
    noun: "a day's energy per area",
    read: either(
      either(quotient('energy', 'area'), quotient('energy', 'area', 'time'), DAY),
      quotient('power', 'area'),
      DAY,
    ),
  },
  perDegree: { noun: 'a share per degree', read: quotient('share', 'temperatureStep') },
  // A unit that names its datum fits only a field that is measured from there.
  depth: { noun: 'a length', read: metresOr('mbgl', 'mbgs', 'm/sol', 'mbbp') },
  altitude: { noun: 'a length', read: metresOr('masl', 'mamsl', 'msnm') },
  share: { noun: 'a share', read: base.share },
  head: { noun: 'a head', read: either(base.length, base.pressure, 1 / (1000 * GRAVITY)) },
  dailyVolume: { noun: 'a volume a day', read: either(base.volume, quotient('volume', 'time'), DAY) },
  dailyTime: { noun: 'a time', read: either(base.time, quotient('time', 'time'), DAY) },
} satisfies Record<string, { noun: string; read: UnitReader }>;

export type Dimension = keyof typeof DIMENSIONS;

function normalise(spelling: string): string {
  if (/^[\w/]+$/.test(spelling)) return spelling.toLowerCase();
  return spelling
    .replace(/[º˚]/g, '°')
    .normalize('NFKC')
    .toLowerCase()
    .replace(/\s(per|par|por|an?)\s/g, '/')
    .replace(/[”“″]|′′/g, '"')
    .replace(/[’′]/g, "'")
    .replace(/−/g, '-')
    .replace(/[\s.^·*()]/g, '');
}

/** Reads a unit for a field of the given dimension. */
export function readUnit(spelling: string, dimension: Dimension): Unit {
  const normal = normalise(spelling);
  const wanted = DIMENSIONS[dimension];
  const unit = wanted.read(normal);
  if (unit) return unit;
  const actual = Object.values(DIMENSIONS).find(({ noun, read }) => noun !== wanted.noun && read(normal));
  throw new QuantityError(
    actual
      ? `The unit ${quoted(spelling)} does not fit here: ${actual.noun} is not ${wanted.noun}.`
      : `${quoted(spelling)} is not a known unit for ${wanted.noun}.`,
  );
}

/** The first of these that a spelling is a unit of. It is far quicker than catching `readUnit`'s refusals. */
export function dimensionAmong<Of extends Dimension>(
  spelling: string,
  dimensions: readonly Of[],
): Of | undefined {
  const normal = normalise(spelling);
  return dimensions.find((dimension) => DIMENSIONS[dimension].read(normal));
}

export function toSi(value: number, unit: Unit): number {
  return value * unit.scale + unit.offset;
}

export function fromSi(value: number, unit: Unit): number {
  return (value - unit.offset) / unit.scale;
}
