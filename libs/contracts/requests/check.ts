import { z } from 'zod';
import { LEAST_GATE_OPENING } from '#hydraulics';
import { exceeds } from '#numerics';
import {
  type Equipment,
  needsSun,
  type SolarSet,
  speedRatioOf,
  STARTERS,
  type SubmersibleSet,
  type Supply,
} from '#station';
import { showNumber } from '#units';
import { engineReference, generatorReference } from '../components/diesel.ts';
import { cableReference } from '../components/electric.ts';
import { pipeReference } from '../components/pipe.ts';
import { combinationReference } from '../components/progressive-cavity.ts';
import { electricPumpReference, inverterReference, moduleReference } from '../components/solar.ts';
import { crossCheck, fields, isRecord, type Report } from '../schema/fields.ts';
import { present, presentedAs } from '../schema/present.ts';
import { plain, quantity } from '../schema/quantity.ts';
import { RANGES } from '../schema/ranges.ts';
import { judgeSections, mainFields, withFirstPipe } from './main-sections.ts';
import { openDemandSchema, placeFields } from './place.ts';

export const pumpDepthSchema = quantity('depth', RANGES.depth, 'Down from the wellhead to the pump.');

const solarFields = {
  module: moduleReference
    .optional()
    .describe('For solar and hybrid, as are the fields below. Each is chosen if left out.'),
  modulesInSeries: z.int().min(1).max(1000).optional(),
  strings: z.int().min(1).max(10_000).optional(),
  arrayPower: quantity(
    'electricPower',
    RANGES.power,
    'Rated, in place of module, modulesInSeries and strings.',
  ).optional(),
  tilt: plain([0, 90], 'In degrees from the horizontal.').optional(),
  azimuth: plain(
    [0, 360],
    'The way that the array faces, in degrees clockwise from north: 180 is south.',
  ).optional(),
  inverter: inverterReference.optional().describe('For an AC pump.'),
};

const supply = fields({
  type: z.enum(['grid', 'generator', 'solar', 'hybrid']),
  generator: generatorReference.optional().describe('Chosen if left out.'),
  starter: z.enum(STARTERS).optional(),
  ...solarFields,
});

function judgeSupply(given: z.output<typeof supply>, report: Report): void {
  const refuse = (names: readonly string[], message: string): void =>
    names
      .filter((name) => given[name as keyof typeof given] !== undefined)
      .forEach((name) => report([name], message));
  if (given.type === 'grid')
    refuse(['generator'], 'A grid supply has no generator. Set type to "generator".');
  if (given.type === 'solar') refuse(['generator'], 'A solar supply has no generator. Set type to "hybrid".');
  if (!needsSun(given.type))
    return refuse(Object.keys(solarFields), 'This counts only where type is "solar" or "hybrid".');
  refuse(['starter'], 'A solar controller starts the motor softly, so there is no starter.');
  if (given.arrayPower !== undefined)
    refuse(
      ['module', 'modulesInSeries', 'strings'],
      'Give either arrayPower, or the module and its numbers, which set it.',
    );
  else if (given.module === undefined)
    refuse(['modulesInSeries', 'strings'], 'This counts only with module.');
}

const throttleSchema = crossCheck(
  fields({
    opening: plain([0.01, 1], 'As a fraction: 1 is wide open.'),
    kv: plain(
      [0.001, 1e6],
      'When wide open, in m³/h at a loss of 1 bar. Left out, it is a gate valve the size of the riser.',
    ).optional(),
  }),
  ['opening'],
  ({ opening, kv }, report) => {
    if (kv === undefined && opening < LEAST_GATE_OPENING)
      report(
        ['opening'],
        `A gate valve is rated only down to ${LEAST_GATE_OPENING}. Give the kv of a regulating valve.`,
      );
  },
);

/** The affinity laws drift far from the rated speed. */
export const SPEED_RATIOS = [0.3, 1.25] as const;

const runningFields = {
  pumpSpeed: quantity(
    'speed',
    RANGES.speed,
    'On a variable-speed drive, for a pump with a ratedSpeed.',
  ).optional(),
  speedRatio: plain(SPEED_RATIOS, 'In place of pumpSpeed: the speed over the rated one.').optional(),
  throttle: throttleSchema.optional().describe('A valve at the wellhead.'),
  pumpsInParallel: z.int().min(1).max(20).optional().describe('Each in a borehole of its own like this one.'),
};

function judgeRunning(
  set: Omit<SubmersibleSet, 'pump' | 'supply'> &
    Pick<SolarSet, 'pump'> & { supply: { type: Supply; starter?: string } },
  report: Report,
): void {
  const {
    pump,
    pumpSpeed,
    speedRatio,
    supply: { type, starter },
  } = set;
  if (pump.kind === 'dc-pump' || needsSun(type)) {
    for (const name of Object.keys(runningFields) as (keyof typeof runningFields)[])
      if (set[name] !== undefined) report([name], 'This counts only on the grid or a generator.');
    return;
  }
  if ((pumpSpeed ?? speedRatio) !== undefined && starter)
    report(['supply', 'starter'], 'A variable-speed drive starts the motor softly, so there is no starter.');
  if (pumpSpeed === undefined) return;
  const ratio = speedRatioOf({ pump, pumpSpeed });
  if (speedRatio !== undefined) report(['speedRatio'], 'Give either pumpSpeed or speedRatio.');
  else if (ratio === undefined)
    report(['pumpSpeed'], 'This pump has no ratedSpeed to scale its curve from. Give speedRatio.');
  else if (exceeds(SPEED_RATIOS[0], ratio) || exceeds(ratio, SPEED_RATIOS[1]))
    report(
      ['pumpSpeed'],
      `This is ${showNumber(ratio)} times the rated speed; its curve can be scaled from ${SPEED_RATIOS.join(' to ')} times.`,
    );
}

export const submersibleSet = crossCheck(
  fields({
    type: z.literal('submersible'),
    pump: electricPumpReference,
    pumpDepth: pumpDepthSchema,
    riser: pipeReference,
    ...mainFields,
    supply: crossCheck(supply, ['type'], judgeSupply),
    cable: cableReference.optional().describe('Chosen if left out.'),
    sleeve: z
      .boolean()
      .optional()
      .describe('Whether the motor has a cooling sleeve. If left out, one is fitted where needed.'),
    ...runningFields,
  }),
  ['pump', 'supply.type', 'pumpSpeed'],
  (set, report) => {
    const {
      pump,
      supply: { type, inverter },
    } = set;
    judgeRunning(set, report);
    if (pump.kind !== 'dc-pump') return;
    if (type !== 'solar') report(['supply', 'type'], 'A DC pump runs only on "solar".');
    else if (inverter)
      report(['supply', 'inverter'], 'A DC pump has its own controller, and takes no inverter.');
  },
).meta({ id: 'SubmersibleSet' });

export const progressiveCavitySet = crossCheck(
  fields({
    type: z.literal('progressive-cavity'),
    combination: combinationReference,
    pumpDepth: pumpDepthSchema,
    ...mainFields,
    engine: engineReference.optional(),
    engineSpeed: quantity('speed', RANGES.speed).optional(),
    pumpPulley: quantity('diameter', RANGES.diameter).optional(),
    pumpSpeed: quantity('speed', RANGES.speed, 'In place of engine, engineSpeed and pumpPulley.').optional(),
  }),
  [],
  (set, report) => {
    const drive = ['engine', 'engineSpeed', 'pumpPulley'] as const;
    if (set.pumpSpeed === undefined) {
      for (const name of drive.filter((part) => set[part] === undefined))
        report([name], 'This is required, unless pumpSpeed is given.');
    } else if (drive.some((part) => set[part] !== undefined)) {
      report(['pumpSpeed'], 'Give either pumpSpeed, or engine, engineSpeed and pumpPulley, which set it.');
    }
  },
).meta({ id: 'ProgressiveCavitySet' });

const anySet = z.discriminatedUnion('type', [submersibleSet, progressiveCavitySet]);

// The cross-checks above are what keep a DC pump, and the solar fields, to a solar set.
export const equipmentSchema = presentedAs(z.preprocess(withFirstPipe, anySet), (set, how) =>
  set.type === 'submersible' ? present(submersibleSet, set, how) : present(progressiveCavitySet, set, how),
) as z.ZodType as z.ZodType<Equipment, z.input<typeof anySet>>;

export function requireSun(supplies: readonly Supply[], site: unknown, report: Report): void {
  if (supplies.some(needsSun) && (site === undefined || (isRecord(site) && site.solar === undefined)))
    report(
      ['site', 'solar'],
      'This is required for solar: the latitude, the longitude and twelve monthly means of irradiation.',
    );
}

export const checkFields = {
  ...placeFields,
  demand: openDemandSchema.optional(),
  equipment: equipmentSchema,
};

const withWholeMain = crossCheck(
  fields(checkFields),
  ['equipment.type', 'equipment.main', 'equipment.mainSections', 'delivery.length'],
  ({ equipment, delivery }, report) => judgeSections(equipment, delivery.length, report),
);

export const checkRequestSchema = crossCheck(
  withWholeMain,
  ['equipment.type', 'equipment.supply.type'],
  ({ site, equipment }, report) =>
    requireSun(equipment.type === 'submersible' ? [equipment.supply.type] : [], site, report),
).meta({ id: 'CheckRequest' });
