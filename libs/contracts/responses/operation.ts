import { z } from 'zod';
import { shownTable } from '../schema/table.ts';
import { assumptionsSchema, findingsSchema, measured, money, ratio, sentence } from './parts.ts';

const [hours, volume, flow] = [measured('hours'), measured('volume'), measured('flow')];

const common = {
  name: z.string().optional(),
  verdict: z.enum(['pass', 'warn', 'fail']),
  findings: findingsSchema,
  assumptions: assumptionsSchema,
};

/** A level, a volume, a reading and a total are at the row's time. The rest are means since the row before. */
export const TREND_MEASURES = {
  time: 'hours',
  level: 'length',
  volume: 'volume',
  lowestLevel: 'length',
  levelRate: 'levelRate',
  inflow: 'flow',
  demand: 'flow',
  outflow: 'flow',
  unmet: 'flow',
  overflow: 'flow',
  speed: 'efficiency',
  pressure: 'pressureHead',
  reading: 'length',
  power: 'electricPower',
  meanLevel: 'length',
  meanInflow: 'flow',
  meanDemand: 'flow',
  totalInflow: 'volume',
  totalOutflow: 'volume',
  totalUnmet: 'volume',
  totalHours: 'hours',
  totalEnergy: 'energy',
  totalFuel: 'fuel',
} as const;

export const simulationResponseSchema = z
  .strictObject({
    ...common,
    supply: z.string(),
    tank: z.strictObject({ volume, height: measured('length') }),
    control: z.strictObject({
      type: z.enum(['timetable', 'float', 'pid']),
      low: measured('length').optional(),
      high: measured('length').optional(),
      holds: z.enum(['level', 'pressure']).optional(),
      setpoint: measured('length').optional(),
    }),
    summary: z.strictObject({
      duration: hours,
      pumped: volume.describe('Out of the borehole.'),
      demand: volume,
      delivered: volume,
      unmet: volume,
      unmetHours: hours,
      overflow: volume,
      drawnOff: volume,
      leaked: volume,
      relieved: volume,
      storedChange: volume,
      balanceError: z
        .number()
        .describe('What is pumped, less all that it went to, as a share of the water that moved.'),
      lowestLevel: measured('length'),
      runningHours: hours,
      hoursADay: hours,
      generatorHours: hours.optional().describe('On a hybrid.'),
      starts: z.int(),
      startsADay: ratio,
      energy: measured('energy'),
      fuel: measured('fuel'),
      cost: money.describe('Of the fuel or the electricity.'),
      currency: z.string(),
      fillTime: hours.nullable().describe('From empty, at full power, with nothing drawn.'),
      drainTime: hours.nullable().describe('From full, at the mean demand, with nothing pumped.'),
      bridge: z
        .strictObject({ least: hours, mean: hours, fromFull: hours })
        .nullable()
        .describe(
          'How long the tank lasts if the pump stops: at the worst moment of a run with no faults, on average, and from full at the worst hour.',
        ),
      smallestTank: volume
        .nullable()
        .describe(
          'That meets the demand under this control and these faults. Null where none does, or it was not sought.',
        ),
    }),
    events: z.array(
      z.strictObject({ time: hours, type: z.string(), message: sentence, level: measured('length') }),
    ),
    notes: z.array(z.string()),
    trends: shownTable(TREND_MEASURES),
  })
  .meta({ id: 'SimulationResponse' });

export type SimulationResponse = z.input<typeof simulationResponseSchema>;

const outcome = z.strictObject({
  cost: money,
  pumped: volume,
  starts: z.int(),
  unmet: volume,
  overflow: volume,
  lowestVolume: volume,
  finalVolume: volume,
});

export const scheduleResponseSchema = z
  .strictObject({
    ...common,
    cost: money.nullable().describe('Null where there is no schedule.'),
    currency: z.string().nullable().describe('Null where the prices came without a check.'),
    provenOptimal: z.boolean(),
    mode: z.enum(['on-off', 'continuous']),
    step: hours,
    tanks: z.array(
      z.strictObject({ id: z.string(), minVolume: volume, maxVolume: volume, initialVolume: volume }),
    ),
    steps: z.array(
      z.strictObject({
        time: hours.describe('At its start.'),
        price: ratio.describe('Of a kWh, or where no pump takes electricity of a litre.'),
        demand: flow,
        flow: flow.describe('The mean from the source.'),
        volume: volume.describe('In all the tanks, at its end.'),
        cost: ratio,
        pumps: z.array(
          z.strictObject({ id: z.string(), share: ratio.describe('Of the step for which it runs.'), flow }),
        ),
        volumes: z.array(volume).describe('In each tank.'),
      }),
    ),
    runs: z
      .array(
        z.strictObject({ pump: z.string(), speed: z.string().optional(), start: hours, end: hours, volume }),
      )
      .describe('The timetable.'),
    shortage: z
      .strictObject({
        tank: z.string(),
        time: hours.describe('The end of the first step that cannot be served.'),
        volume,
      })
      .optional(),
    replay: z
      .strictObject({
        schedule: outcome,
        floatSwitches: outcome,
        saving: money.describe('With any difference in the water that they leave valued at its mean cost.'),
        savingShare: ratio,
      })
      .optional()
      .describe('Both in the simulation, for one tank.'),
    rolling: z
      .strictObject({
        plans: z.int(),
        cost: money,
        perfectForesightCost: money
          .nullable()
          .describe(
            'To deliver and end with the same water. Null where no schedule could have kept the reserve.',
          ),
        extraCostShare: ratio.nullable(),
        unmet: volume,
        overflow: volume,
        belowReserve: volume.describe('The most that a tank fell below its minVolume.'),
        finalVolume: volume,
        steps: z.array(z.strictObject({ time: hours, demand: flow, flow, volume })),
      })
      .optional(),
  })
  .meta({ id: 'ScheduleResponse' });

export type ScheduleResponse = z.input<typeof scheduleResponseSchema>;
