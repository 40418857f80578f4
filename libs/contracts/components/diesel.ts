import { z } from 'zod';
import { type Engine, specificFuelOf, withEstimates } from '#equipment';
import { exceeds, last } from '#numerics';
import { KILOWATT_HOUR, LITRE } from '#units';
import { crossCheck, fields, reporterOf } from '../schema/fields.ts';
import { plain, quantity } from '../schema/quantity.ts';
import { RANGES } from '../schema/ranges.ts';
import { table } from '../schema/rating.ts';
import { component } from './described.ts';
import { frequencySchema } from './frequency.ts';
import { reference } from './reference.ts';

// Diesel holds about 11.9 kWh a kilogram, or 10 kWh a litre.
const LEAST_SPECIFIC_FUEL = 1 / (11.9 * KILOWATT_HOUR);
const ENERGY_PER_VOLUME = (10 * KILOWATT_HOUR) / LITRE;

const FUEL_RATES = [1e-9, 1e-3] as const;

const deratingSchema = fields({
  referenceAltitude: quantity('length', [-500, 6000]),
  lossPer100Metres: plain([0, 0.05]),
  referenceTemperature: quantity('temperature', RANGES.airTemperature),
  lossPer10Kelvin: plain([0, 0.2]),
}).meta({ id: 'Derating', description: "The maker's own rule for the power lost to thin or hot air." });

const engineSheet = component('engine', {
  rating: table(
    {
      speed: ['speed', RANGES.speed],
      power: ['power', RANGES.power],
      specificFuel: ['specificFuel', [0, 5 / KILOWATT_HOUR]],
      fuelRate: ['fuelRate', FUEL_RATES],
    },
    {
      keyedBy: ['speed'],
      optional: ['specificFuel', 'fuelRate'],
      fewestRows: 1,
      judgeRow: ({ power, fuelRate = Infinity, specificFuel = specificFuelOf(fuelRate, power) }) =>
        specificFuel < LEAST_SPECIFIC_FUEL &&
        'Less than 84 g/kWh would be an efficiency above 1. Check the unit.',
    },
  ),
  clutch: fields({
    pulleyDiameter: quantity('diameter', RANGES.diameter),
    engagementSpeed: quantity('speed', RANGES.speed).optional(),
  }),
  derating: deratingSchema.optional(),
});

export const engineSchema = engineSheet
  .transform(({ rating: { speed, power, specificFuel, fuelRate }, ...engine }, context): Engine => {
    if (!specificFuel && !fuelRate)
      reporterOf(context)(['rating'], 'Give specificFuel, or the fuelRate at full load.');
    return {
      ...engine,
      rating: {
        speed,
        power,
        specificFuel: specificFuel ?? fuelRate?.map((rate, row) => specificFuelOf(rate, power[row])) ?? [],
      },
      provenance: withEstimates(engine.provenance, specificFuel ? {} : { specificFuel: 'derived' }),
    };
  })
  .meta({ id: 'Engine' });

const generator = component('generator', {
  ratedPower: quantity('electricPower', RANGES.power, 'Prime.'),
  ratedApparentPower: quantity('apparentPower', RANGES.power, 'Prime.'),
  phases: z.literal([1, 3]).default(3),
  frequency: frequencySchema.optional(),
  rating: table(
    { power: ['electricPower', RANGES.ratedPower], fuelRate: ['fuelRate', FUEL_RATES] },
    {
      keyedBy: ['power'],
      judgeRow: ({ power, fuelRate }, before) =>
        (power > fuelRate * ENERGY_PER_VOLUME &&
          'So little fuel would be an efficiency above 1. Check the units.') ||
        (before && fuelRate < before.fuelRate && 'Fuel use cannot fall as the load rises.'),
    },
  ),
  derating: deratingSchema.optional(),
});

export const generatorSchema = crossCheck(
  generator,
  ['ratedPower', 'ratedApparentPower', 'rating'],
  (set, report) => {
    if (exceeds(set.ratedPower, set.ratedApparentPower))
      report(['ratedPower'], 'The kW cannot be more than the kVA.');
    if (set.ratedPower > 1.01 * last(set.rating.power))
      report(['rating'], 'The fuel table must reach the rated power.');
  },
).meta({ id: 'Generator' });

export const engineReference = reference('engine', engineSchema);
export const generatorReference = reference('generator', generatorSchema);
