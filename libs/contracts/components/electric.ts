import { z } from 'zod';
import { completePumpSheet, type Submersible, withEstimates } from '#equipment';
import { last } from '#numerics';
import type { Watts } from '#units';
import { reporterOf } from '../schema/fields.ts';
import { plain, quantity } from '../schema/quantity.ts';
import { RANGES } from '../schema/ranges.ts';
import { table } from '../schema/rating.ts';
import { component } from './described.ts';
import { impossibleEfficiency } from './efficiency.ts';
import { frequencySchema } from './frequency.ts';
import { reference } from './reference.ts';

/** A drooping curve rises a little from its shut-off head, but never by this much. */
const MOST_HEAD_RISE = 1.35;

const pumpSheet = component('submersible', {
  diameter: quantity('diameter', RANGES.diameter),
  motorPower: quantity('power', RANGES.power, "The motor's rated shaft power."),
  voltage: quantity('voltage', [12, 15_000]),
  phases: z.literal([1, 3]),
  frequency: frequencySchema.optional(),
  ratedCurrent: quantity(
    'current',
    [0.01, 5000],
    "On the motor's nameplate. Estimated if left out.",
  ).optional(),
  serviceFactor: plain([1, 2], 'The motor may give this many times its rated power.').optional(),
  powerFactor: plain([0.3, 1]).optional(),
  shutoffHead: quantity('head', [0.1, RANGES.head[1]]).optional(),
  ratedSpeed: quantity('speed', RANGES.speed, 'The speed of the rating, to scale it to another.').optional(),
  curve: z
    .enum(['fitted', 'straight'])
    .optional()
    .describe(
      'Between the points: H = A − B·Q^C, or straight lines. Fitted for one or three points unless given.',
    ),
  rating: table(
    {
      flow: ['flow', RANGES.ratedFlow],
      head: ['head', RANGES.head],
      shaftPower: ['power', RANGES.power],
      electricPower: ['electricPower', RANGES.power],
      efficiency: ['efficiency', [0, 1]],
    },
    {
      keyedBy: ['flow'],
      optional: ['shaftPower', 'electricPower', 'efficiency'],
      fewestRows: 1,
      judgeRow: ({ flow, head, shaftPower, electricPower, efficiency }, before) =>
        (efficiency === 0 && flow * head > 0 && 'A pump that lifts water has some efficiency.') ||
        (before &&
          head > MOST_HEAD_RISE * before.head &&
          'The head leaps above that of the flow before it. One of the two is mistyped.') ||
        impossiblePowers(flow, head, shaftPower, electricPower),
    },
  )
    .refine(({ flow, head }) => flow.some((value, row) => value * head[row] > 0), {
      error: 'At least one point must have both flow and head.',
      when: ({ issues }) => issues.length === 0,
    })
    .refine(({ head }) => last(head) <= head[0], {
      error: 'The head rises with the flow. Is one of the columns upside down?',
      when: ({ issues }) => issues.length === 0,
    }),
});

function impossiblePowers(
  flow: number,
  head: number,
  shaftPower?: Watts,
  electricPower = Infinity,
): string | undefined {
  if (shaftPower !== undefined && shaftPower > electricPower)
    return 'The shaft power is more than the electric power: a motor efficiency above 1.';
  return impossibleEfficiency(flow, head, shaftPower ?? electricPower);
}

export const submersibleSchema = pumpSheet
  .transform(({ curve, ...pump }, context): Submersible => {
    const heads = pump.rating.head;
    const leastShutoff = heads.length === 1 ? heads[0] : Math.max(...heads) / MOST_HEAD_RISE;
    if ((pump.shutoffHead ?? Infinity) <= leastShutoff) {
      reporterOf(context)(
        ['shutoffHead'],
        'This is the head at no flow, so it must be above the rated heads.',
      );
      return z.NEVER;
    }
    const { rating, shutoffHead, estimates } = completePumpSheet({ ...pump, curve });
    const fault = rating.flow
      .map((flow, row) =>
        impossiblePowers(flow, rating.head[row], rating.shaftPower[row], rating.electricPower[row]),
      )
      .find(Boolean);
    if (fault) reporterOf(context)(['rating'], `With what the sheet leaves out filled in: ${fault}`);
    return {
      ...pump,
      rating,
      shutoffHead: pump.shutoffHead ?? shutoffHead,
      provenance: withEstimates(pump.provenance, estimates),
    };
  })
  .meta({ id: 'Submersible' });

export const cableSchema = component('cable', {
  crossSection: quantity('crossSection', [1e-7, 2e-3], 'Of one conductor.'),
  maxCurrent: quantity('current', [0.1, 5000]),
  resistance: quantity('resistancePerLength', [1e-6, 1], 'Of one conductor, warm.'),
  reactance: quantity('resistancePerLength', [0, 0.01]).optional(),
  thickness: quantity('diameter', [0.001, 0.2], 'The room that it takes beside the riser.').optional(),
}).meta({ id: 'Cable' });

export const submersibleReference = reference('submersible', submersibleSchema);
export const cableReference = reference('cable', cableSchema);
