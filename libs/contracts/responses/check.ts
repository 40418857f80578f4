import { z } from 'zod';
import { STARTERS, SUPPLIES } from '#station';
import { shownTable } from '../schema/table.ts';
import {
  assumptionsSchema,
  findingsSchema,
  identityFields,
  measured,
  money,
  ratio,
  sentence,
} from './parts.ts';
import { solarSchema, storageResultSchema } from './solar.ts';

const head = measured('head');
const power = measured('power');

const operatingPointSchema = z
  .strictObject({
    flow: measured('flow'),
    head,
    dynamicLevel: measured('length'),
    shaftPower: power,
    electricPower: measured('electricPower').optional().describe('At the motor.'),
    pumpSpeed: measured('speed').optional(),
    enginePower: power.optional(),
    engineLoad: ratio.optional(),
    fuelRate: measured('fuelRate').optional(),
    wetSeasonFlow: measured('flow'),
    submergence: measured('length'),
    velocity: measured('velocity').describe('In the main.'),
    wellheadPressure: measured('pressure'),
    surgePressure: measured('pressure').describe('The highest in the main, working pressure included.'),
    pumpEfficiency: ratio,
    current: measured('current').optional(),
    voltageDrop: ratio.optional(),
    headParts: z.strictObject({
      staticLevel: head,
      seasonalDrop: head,
      drawdown: head,
      riserFriction: head,
      rise: head,
      residualHead: head,
      mainFriction: head,
      fittings: head,
      crest: head,
    }),
    powerParts: z.strictObject({
      water: power,
      pumpLoss: power,
      motorLoss: power.optional(),
      cableLoss: power.optional(),
      shaftLoss: power.optional(),
      driveheadLoss: power.optional(),
      beltLoss: power.optional(),
    }),
  })
  .meta({
    id: 'OperatingPoint',
    description: "The dry season's, and for solar that of the year's best hour.",
  });

const motorSchema = z
  .strictObject({
    power: power.describe('Rated, at the shaft. For a DC motor it is estimated from the input.'),
    voltage: measured('voltage'),
    phases: z.literal([1, 3]).optional().describe('Absent for a DC motor, as is the frequency.'),
    frequency: measured('frequency').optional(),
    serviceFactor: z.number().optional(),
    ratedCurrent: measured('current').optional().describe("From the maker's sheet."),
    estimatedCurrent: measured('current').optional().describe('At full load, where the sheet gives none.'),
  })
  .meta({ id: 'Motor', description: 'Its nameplate.' });

export const billLineSchema = z
  .strictObject({
    item: z.string(),
    description: sentence,
    key: z.string().optional(),
    quantity: z.number(),
    unit: z.enum(['each', 'length', 'coil', 'run', 'sum']),
    length: measured('length').optional().describe('The whole length bought.'),
    unitPrice: money.nullable(),
    amount: money,
    priceBasis: z.enum(['estimate', 'quoted', 'user', 'missing']),
  })
  .meta({ id: 'BillLine' });

const costsSchema = z
  .strictObject({
    currency: z.string(),
    capitalCost: money,
    yearlyCost: money,
    lifeCycleCost: money,
    costPerCubicMetre: ratio.nullable().describe('Null where no water is delivered.'),
    yearlyCo2: measured('mass'),
    householdTariff: ratio
      .optional()
      .describe('A month, to cover running and renewal. Absent without a demand.'),
    yearlyParts: z.strictObject({ energy: money, maintenance: money, operator: money }),
    lifeCycleParts: z.strictObject({
      capital: money,
      running: money,
      replacements: money,
      remainingLife: money,
    }),
    cumulativeCost: z
      .array(z.strictObject({ year: z.number(), cost: money }))
      .describe('The present value spent by the end of each year, before any life left is credited.'),
  })
  .meta({ id: 'Costs' });

export const checkResponseSchema = z
  .strictObject({
    name: z.string().optional(),
    verdict: z.enum(['pass', 'warn', 'fail']),
    supply: z.enum(SUPPLIES),
    setting: z.strictObject({
      pumpDepth: measured('depth'),
      engineSpeed: measured('speed').optional(),
      pumpPulley: measured('diameter').optional(),
      speedRatio: z.number().optional(),
      pumpSpeed: measured('speed').optional(),
      throttle: z.strictObject({ opening: z.number(), kv: z.number().optional() }).optional(),
      starter: z.enum(STARTERS).optional(),
    }),
    motor: motorSchema.optional(),
    mainSections: z
      .array(
        z.strictObject({
          pipe: z.string().describe('Its key.'),
          name: z.string(),
          from: measured('length'),
          length: measured('length'),
        }),
      )
      .optional()
      .describe('From the wellhead, where the main is of several pipes.'),
    marks: z
      .array(
        z.strictObject({
          kind: z.enum(['air-valve', 'washout']),
          distance: measured('length'),
          elevation: measured('length'),
        }),
      )
      .optional()
      .describe('The valves along the main.'),
    reliefValves: z
      .array(
        z.strictObject({
          distance: measured('length'),
          side: z.enum(['before', 'after']).optional().describe('Of the throttle.'),
          setting: measured('pressure').describe('By which it must be open.'),
          flow: measured('flow').describe('That it must pass.'),
        }),
      )
      .optional(),
    safeYield: measured('flow').optional().describe('As given, or as taken from the tests.'),
    operatingPoint: operatingPointSchema.nullable(),
    daily: z
      .strictObject({
        volume: measured('dailyVolume'),
        hours: measured('dailyTime'),
        energy: measured('energy'),
        fuel: measured('dailyLitres'),
      })
      .describe("For solar, the year's mean day, with the volume that is delivered."),
    solar: solarSchema.optional(),
    storage: storageResultSchema.optional(),
    findings: findingsSchema,
    billOfQuantities: z.array(billLineSchema),
    economics: costsSchema,
    curves: z.strictObject({
      pump: shownTable({ flow: 'flow', head: 'head' }),
      system: shownTable({ flow: 'flow', head: 'head', wetSeasonHead: 'head' }),
      gradeLine: shownTable({
        distance: 'length',
        elevation: 'length',
        head: 'head',
        wetSeasonHead: 'head',
        surgeHead: 'head',
        limitHead: 'head',
        pressure: 'pressure',
      }),
      shutoffLevel: head
        .optional()
        .describe('Above the wellhead, of a centrifugal pump against a closed valve.'),
      coverage: shownTable({ flow: 'flow', head: 'head' }).optional(),
      engine: shownTable({
        speed: 'speed',
        power: 'power',
        lowestAdvised: 'power',
        highestAdvised: 'power',
        fullLoadFuelRate: 'fuelRate',
      }).optional(),
      engineFuel: shownTable({ speed: 'speed', fuelRate: 'fuelRate' })
        .optional()
        .describe("For the operating point's power."),
    }),
    components: z.array(z.strictObject(identityFields).meta({ id: 'ComponentUsed' })),
    dataQuality: z.strictObject({
      illustrativeRatings: z.array(z.strictObject({ key: z.string(), fields: z.array(z.string()) })),
      estimatedPrices: z.array(z.string()).describe('Items of the bill.'),
      missingPrices: z
        .array(z.string())
        .describe('Items of the bill that have no price, and are left out of its totals.'),
    }),
    assumptions: assumptionsSchema,
  })
  .meta({ id: 'CheckResponse' });

export type CheckResponse = z.input<typeof checkResponseSchema>;
