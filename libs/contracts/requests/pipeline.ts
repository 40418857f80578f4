import { z } from 'zod';
import { FITTING_TYPES, type FittingType, LEAST_GATE_OPENING } from '#hydraulics';
import { exceeds, last, sumOf } from '#numerics';
import {
  isUnsized,
  lengthOf,
  type PipelineRequest,
  type SingleRequest,
  singlesOf,
  unknownOf,
  UNKNOWNS,
} from '#pipelines';
import { PUMPING_DEFAULTS } from '#station';
import { LIMITS } from '../errors.ts';
import { crossCheck, fields, list, type Path, type Report, text } from '../schema/fields.ts';
import { plain, quantity, quantityOfAny } from '../schema/quantity.ts';
import { RANGES } from '../schema/ranges.ts';
import { overridesOf } from './overrides.ts';
import {
  givenPipeFields,
  judgeGivenPipe,
  judgeLinePump,
  judgeWall,
  linePumpFields,
  pipeworkFields,
} from './pipework.ts';
import { metres, requireOneOf } from './place.ts';

const MOST_BRANCHES = 10;
const MOST_ELEMENTS = 200;

const name = text(200).optional();
const rise = quantity(
  'length',
  RANGES.elevation,
  'From its start to its end. Negative where it falls.',
).optional();
const count = z.int().min(1).max(10_000).optional();
const diameter = quantity(
  'diameter',
  RANGES.diameter,
  'Default: that of the pipe before it, or else after it.',
).optional();
const k = plain([0, 1e6]).optional();

function headOrPressure(
  lowestHead: number,
  meaning: string,
): ReturnType<typeof quantityOfAny<'length' | 'pressure'>> {
  return quantityOfAny(
    [
      ['length', [lowestHead, 5000]],
      ['pressure', [1e4 * lowestHead, 5e7]],
    ],
    `${meaning} A head or a pressure.`,
  );
}

const pipe = crossCheck(
  fields({
    type: z.literal('pipe'),
    name,
    length: quantity('length', [0.001, RANGES.distance[1]]),
    rise,
    ...givenPipeFields,
  }),
  [],
  judgeGivenPipe,
);

const fitting = crossCheck(
  fields({
    type: z.literal('fitting'),
    name,
    fitting: z.enum(Object.keys(FITTING_TYPES) as FittingType[]).optional(),
    k,
    equivalentLength: quantity('length', RANGES.distance).optional(),
    count,
    diameter,
  }),
  [],
  (given, report) => requireOneOf(['fitting', 'k', 'equivalentLength'], given, report),
);

const valve = crossCheck(
  fields({
    type: z.literal('valve'),
    name,
    k,
    kv: plain([0.001, 1e6], 'Wide open, in m³/h at a loss of 1 bar.').optional(),
    cv: plain([0.001, 1e6], 'Wide open, in US gallons a minute at a loss of 1 psi.').optional(),
    opening: plain(
      [0.01, 1],
      'With no k, kv or cv, it is a gate valve. Otherwise its capacity is in proportion.',
    ).optional(),
    count,
    diameter,
  }),
  ['opening'],
  (given, report) => {
    requireOneOf(['k', 'kv', 'cv'], given, report, true);
    if ((given.k ?? given.kv ?? given.cv) === undefined && (given.opening ?? 1) < LEAST_GATE_OPENING)
      report(
        ['opening'],
        `A gate valve is rated only down to ${LEAST_GATE_OPENING}. Give the kv of a regulating valve.`,
      );
  },
);

const loss = fields({ type: z.literal('loss'), name, head: headOrPressure(0, 'The same at any flow.') });

const pump = crossCheck(
  fields({
    type: z.literal('pump'),
    name,
    ...linePumpFields,
    head: quantity('head', RANGES.head, 'The same at any flow.').optional(),
  }),
  ['pump', 'speed', 'curve'],
  (given, report) => {
    requireOneOf(['pump', 'curve', 'duty', 'head'], given, report);
    judgeLinePump(given, report);
    if (given.head !== undefined && given.speedRatio !== undefined)
      report(['speedRatio'], 'This needs a curve to scale.');
  },
);

const single = z
  .discriminatedUnion('type', [pipe, fitting, valve, loss, pump])
  .meta({ id: 'PipelineElement' });

const parallel = fields({
  type: z.literal('parallel'),
  name,
  branches: list(list(single, 20, 1), MOST_BRANCHES, 2).describe(
    'They part and join again. Water never runs backwards in one.',
  ),
  rise,
});

const pipeline = fields({
  name,
  elements: list(
    z.discriminatedUnion('type', [pipe, fitting, valve, loss, pump, parallel]),
    MOST_ELEMENTS,
    1,
  ).describe('In order from the inlet.'),
  solveFor: z
    .enum(UNKNOWNS)
    .optional()
    .describe('Default: the diameter if a pipe has none, the flow if none is given, and otherwise the head.'),
  flow: quantityOfAny(
    [
      ['flow', RANGES.flow],
      ['massFlow', [1e-3, 1e4]],
      ['velocity', [1e-3, 50]],
    ],
    'By volume, by mass, or as the velocity in the first pipe.',
  ).optional(),
  fluid: fields({
    density: quantity('density', [300, 20_000]),
    viscosity: quantityOfAny(
      [
        ['viscosity', [1e-5, 100]],
        ['kinematicViscosity', [1e-8, 0.1]],
      ],
      'Dynamic or kinematic.',
    ),
  })
    .optional()
    .describe('A liquid other than water.'),
  rise: quantity(
    'length',
    RANGES.elevation,
    'Up from the inlet to the outlet. Negative where it falls.',
  ).optional(),
  profile: list(
    fields({
      distance: quantity('length', RANGES.distance, 'Along the line.'),
      elevation: quantity(
        'altitude',
        [-3000, 9000],
        'Above the inlet, or above any datum if the first point is at the inlet.',
      ),
    }),
    LIMITS.profilePoints,
  ).optional(),
  inletPressure: headOrPressure(-10, 'Such as the depth of water over the inlet. Default: none.').optional(),
  outletPressure: headOrPressure(0, 'What the outlet must keep. Default: none.').optional(),
  breakPressureTanks: list(quantity('length', RANGES.distance), LIMITS.shortList)
    .optional()
    .describe('Their distances along the line.'),
  drive: z
    .enum(['gravity', 'pump'])
    .optional()
    .describe('Of a line with no pump in it. Default: gravity where it falls.'),
  pumping: fields(overridesOf(PUMPING_DEFAULTS)).optional(),
  ...pipeworkFields,
});

type Given = PipelineRequest & Pick<z.output<typeof pipeline>, 'solveFor'>;

function judgeGround(
  { elements, profile = [], rise: total, breakPressureTanks = [] }: Given,
  report: Report,
): void {
  const length = sumOf(elements, lengthOf);
  const rising = elements.findIndex((element) => 'rise' in element);
  if (rising >= 0 && (total !== undefined || profile.length > 0))
    report(['elements', rising, 'rise'], "Give either the pipes' own rises, or the line's rise and profile.");
  profile.forEach(({ distance }, at) => {
    if (exceeds(distance, length))
      report(
        ['profile', at, 'distance'],
        `${metres(distance)} is past the end of the line, which is ${metres(length)} long.`,
      );
    else if (distance <= profile[at - 1]?.distance)
      report(
        ['profile', at, 'distance'],
        `Distances must increase: this follows ${metres(profile[at - 1].distance)}.`,
      );
  });
  if (profile[0]?.distance > 0 && exceeds(Math.abs(profile[0].elevation), profile[0].distance))
    report(
      ['profile', 0, 'elevation'],
      "This is further from the inlet's level than the pipe to it is long. For heights above a datum, start at a distance of 0.",
    );
  const reachesEnd = profile.length > 0 && !exceeds(length, last(profile).distance);
  if (reachesEnd && total !== undefined)
    report(['rise'], 'The profile reaches the outlet, and so gives this already.');
  if (profile.length > 0 && !reachesEnd && total === undefined)
    report(
      ['rise'],
      `This is required, since the profile stops short of the outlet, which is ${metres(length)} along.`,
    );
  breakPressureTanks.forEach((distance, at) => {
    if (distance <= 0 || distance >= length)
      report(['breakPressureTanks', at], `This must be within the line, which is ${metres(length)} long.`);
  });
  let start = 0;
  for (const element of elements) {
    const end = start + lengthOf(element);
    const within = breakPressureTanks.findIndex((distance) => distance > start && distance < end);
    if (element.type === 'parallel' && within >= 0)
      report(['breakPressureTanks', within], 'A tank cannot stand on branches in parallel.');
    start = end;
  }
}

const resists = (one: SingleRequest): boolean =>
  one.type === 'pump'
    ? one.head === undefined
    : one.type === 'pipe' || (one.type !== 'loss' && (one.k ?? one.equivalentLength) !== 0);

function judgeElements({ elements, parameters }: Given, report: Report): void {
  const judgeAll = (
    singles: readonly (SingleRequest | undefined)[],
    path: Path,
    hasOuterPipe: boolean,
  ): void => {
    const hasPipe = hasOuterPipe || singles.some((one) => one?.type === 'pipe');
    singles.forEach((one, at) => {
      if (one?.type === 'pipe')
        judgeWall(one, parameters?.frictionMethod, (inner, message) =>
          report([...path, at, ...inner], message),
        );
      if (one?.type === 'pipe' && path.length > 1 && one.rise !== undefined)
        report([...path, at, 'rise'], 'Give the rise of the whole parallel element.');
      if (
        (one?.type === 'fitting' || one?.type === 'valve') &&
        !hasPipe &&
        (one.diameter ?? one.kv ?? one.cv) === undefined
      )
        report([...path, at, 'diameter'], 'This is required, since there is no pipe beside it.');
    });
  };
  judgeAll(
    elements.map((element) => (element.type === 'parallel' ? undefined : element)),
    ['elements'],
    false,
  );
  elements.forEach((element, at) => {
    if (element.type !== 'parallel') return;
    element.branches.forEach((branch, number) => {
      const path = ['elements', at, 'branches', number];
      judgeAll(
        branch,
        path,
        elements.some(({ type }) => type === 'pipe'),
      );
      if (!branch.some(resists))
        report(
          path,
          'A branch needs a pipe, a valve or a pump curve, or nothing sets its share of the flow.',
        );
    });
  });
  if (singlesOf(elements).length > MOST_ELEMENTS)
    report(['elements'], `There may be at most ${MOST_ELEMENTS} in all.`);
}

function judgeUnknown(given: Given, report: Report): void {
  const { flow, solveFor, elements, fluid, parameters } = given;
  const unknown = unknownOf(given);
  const firstPipe = singlesOf(elements).find(({ type }) => type === 'pipe');
  if (unknown === 'diameter' && !flow)
    report(['flow'], 'This is required to choose a diameter. Or give each pipe a size, to find the flow.');
  if (flow?.measure === 'velocity' && (!firstPipe || isUnsized(firstPipe)))
    report(['flow'], 'A velocity needs a first pipe of a known size.');
  const needs = {
    head: 'a flow, and a size for every pipe',
    flow: 'no flow, and a size for every pipe',
    diameter: 'a flow, and a pipe with no size',
  };
  if (solveFor && solveFor !== unknown)
    report(['solveFor'], `To solve for the ${solveFor}, give ${needs[solveFor]}.`);
  if (fluid && parameters?.frictionMethod === 'hazen-williams')
    report(['fluid'], 'Hazen–Williams holds only for water.');
}

const NEEDED = ['elements', 'profile', 'rise', 'flow', 'breakPressureTanks', 'parameters', 'solveFor'];

export const pipelineRequestSchema = crossCheck(pipeline, NEEDED, (given, report) => {
  for (const judge of [judgeGround, judgeElements, judgeUnknown]) judge(given, report);
}).meta({ id: 'PipelineRequest' });
