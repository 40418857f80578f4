import { z } from 'zod';
import { bodyCurve, type LinePump, MATERIALS } from '#equipment';
import { type GivenPipe, PIPEWORK_LIMITS } from '#station';
import { submersibleSchema } from '../components/electric.ts';
import { pipeReference } from '../components/pipe.ts';
import { combinationSchema } from '../components/progressive-cavity.ts';
import { reference } from '../components/reference.ts';
import { LIMITS } from '../errors.ts';
import { fields, list, type Report } from '../schema/fields.ts';
import { plain, quantity } from '../schema/quantity.ts';
import { RANGES } from '../schema/ranges.ts';
import { table } from '../schema/rating.ts';
import { SPEED_RATIOS } from './check.ts';
import { conditionsFields } from './conditions.ts';
import { overridesOf } from './overrides.ts';

// What pipelines and networks have in common.

export const wallFields = {
  roughness: quantity('diameter', [0, 0.05], 'For Darcy–Weisbach.').optional(),
  hazenWilliamsC: plain([20, 200]).optional(),
  pressureLimit: quantity('pressure', RANGES.pressure, 'Its class.').optional(),
};

export const givenPipeFields = {
  pipe: pipeReference.optional(),
  diameter: quantity('diameter', RANGES.diameter, 'Inside, in place of pipe.').optional(),
  material: z.enum(MATERIALS).optional().describe('With diameter, for the usual roughness.'),
  ...wallFields,
};

export function judgeGivenPipe(given: GivenPipe, report: Report): void {
  if (!given.pipe) return;
  for (const name of ['diameter', 'material', 'pressureLimit'] as const)
    if (given[name] !== undefined) report([name], 'The catalog pipe gives this. Leave out one of the two.');
}

/** A roughness of the other formula would be passed over in silence. */
export function judgeWall(given: GivenPipe, method: string | undefined, report: Report): void {
  if (method === 'hazen-williams' && given.roughness !== undefined)
    report(['roughness'], 'Hazen–Williams takes hazenWilliamsC instead.');
  if (method !== 'hazen-williams' && given.hazenWilliamsC !== undefined)
    report(['hazenWilliamsC'], 'This counts only where parameters.frictionMethod is "hazen-williams".');
  if ((given.roughness ?? 0) > (given.diameter ?? given.pipe?.internalDiameter ?? Infinity) / 4)
    report(['roughness'], 'This is over a quarter of the bore.');
}

export const linePumpFields = {
  pump: reference(
    ['submersible', 'pc-combination'],
    z.union([submersibleSchema, combinationSchema]),
  ).optional(),
  speed: quantity('speed', RANGES.speed, 'Of a progressive-cavity pump.').optional(),
  curve: table(
    { flow: ['flow', RANGES.ratedFlow], head: ['head', RANGES.head] },
    { keyedBy: ['flow'] },
  ).optional(),
  duty: fields({ flow: quantity('flow', RANGES.flow), head: quantity('head', [0.01, RANGES.head[1]]) })
    .optional()
    .describe('One point, through which a typical curve is drawn.'),
  speedRatio: plain(SPEED_RATIOS).optional(),
};

export function judgeLinePump({ pump, speed, speedRatio, curve }: LinePump, report: Report): void {
  const isCavity = pump?.kind === 'pc-combination';
  if (isCavity && speed === undefined) report(['speed'], 'This is required for a progressive-cavity pump.');
  if (isCavity && speed !== undefined && bodyCurve(pump.body, speed).length < 2)
    report(['speed'], 'This pump is not rated at this speed.');
  if (isCavity && speedRatio !== undefined)
    report(['speedRatio'], 'A progressive-cavity pump takes speed instead.');
  if (!isCavity && speed !== undefined)
    report(['speed'], 'This counts only for a progressive-cavity pump. Give speedRatio.');
  if (curve?.head && Math.max(...curve.head) <= curve.head[curve.head.length - 1])
    report(['curve'], 'The head must fall as the flow rises.');
}

const { site, economics, parameters } = conditionsFields;

export const pipeworkFields = {
  site,
  parameters,
  economics,
  limits: fields(overridesOf(PIPEWORK_LIMITS)).meta({ id: 'PipeworkLimits' }).optional(),
  candidates: fields({ pipes: list(pipeReference, LIMITS.pipeSizes, 1) })
    .optional()
    .describe("For sizing, in place of the catalog's mains."),
};
