import { amountOf, DAYS_A_YEAR, ownershipCost } from '#economics';
import { type Component, nameOf, type Pipe, type Table, withParts } from '#equipment';
import { hydraulicPower, type Water, turningPoints } from '#hydraulics';
import { last, leastBy, sumOf, toColumns } from '#numerics';
import {
  type Assumption,
  type AssumptionLog,
  assumptionsIn,
  type Conditions,
  failuresFirst,
  pipeLine,
  PIPEWORK_LIMITS,
  type PipeworkFinding,
  PUMPING_DEFAULTS,
  settle,
  settleConditions,
  unverifiedFinding,
  type Values,
  type Verdict,
  verdictOf,
} from '#station';
import { KILOWATT_HOUR, type Metres, say, type Watts } from '#units';
import type { ElementState } from './elements.ts';
import { judgeLine, type Limits } from './judge-line.ts';
import { headsAlong, layLine } from './line.ts';
import { breakPressureTanks, type Mark } from './marks.ts';
import { isUnsized, type PipelineRequest, singlesOf, type Unknown, unknownOf } from './request.ts';
import { powerLawOf, type SolvedLine, solveLine, totalOf } from './solve-line.ts';
import { suctionLimitOf } from './suction-limit.ts';
import { surgeFinding } from './surge.ts';

export interface SizeOption {
  readonly key: string;
  readonly name: string;
  readonly diameter: Metres;
  readonly velocity: number;
  readonly requiredHead: Metres;
  readonly capitalCost: number;
  readonly yearlyEnergyCost: number;
  readonly lifeCycleCost: number;
  /** The rules that keep it from being chosen. */
  readonly failures: readonly string[];
}

export interface PipelineResult {
  readonly verdict: Verdict;
  readonly solvedFor: Unknown;
  readonly flow: number;
  readonly massFlow: number;
  readonly length: Metres;
  readonly rise: Metres;
  readonly headLoss: Metres;
  readonly pumpHead: Metres;
  readonly requiredHead: Metres;
  readonly power?: { readonly water: Watts; readonly input: Watts };
  readonly fluid: Water;
  readonly fit: { readonly k: number; readonly n: number } | null;
  readonly elements: readonly ElementState[];
  readonly gradeLine: Table<'distance' | 'elevation' | 'head' | 'staticHead' | 'pressure'>;
  readonly marks: readonly Mark[];
  readonly sizing?: {
    readonly currency: string;
    readonly chosen: string | null;
    readonly options: readonly SizeOption[];
  };
  readonly findings: readonly PipeworkFinding[];
  readonly components: readonly Component[];
  readonly assumptions: readonly Assumption[];
}

interface Setting {
  readonly request: PipelineRequest;
  readonly conditions: Conditions;
  readonly limits: Limits;
  readonly pumping: Values<typeof PUMPING_DEFAULTS>;
}

interface Judged {
  readonly solved: SolvedLine;
  readonly tanks: readonly Mark[];
  readonly findings: readonly PipeworkFinding[];
  readonly isPumpSought: boolean;
}

const LISTED_SIZES = 12;

function settingOf(request: PipelineRequest, log?: AssumptionLog): Setting {
  const { fluid } = request;
  // With another fluid, the water's temperature is neither used nor assumed.
  const conditions = settleConditions(
    fluid ? { ...request, site: { waterTemperature: 293.15, ...request.site } } : request,
    log,
  );
  const water = fluid && {
    density: fluid.density,
    kinematicViscosity: fluid.viscosity.value / (fluid.viscosity.measure === 'viscosity' ? fluid.density : 1),
  };
  return {
    request,
    conditions: water ? { ...conditions, water } : conditions,
    limits: settle('limits', PIPEWORK_LIMITS, request.limits, log),
    pumping: settle('pumping', PUMPING_DEFAULTS, request.pumping, log),
  };
}

function judged({ request, conditions, limits, pumping }: Setting, trial?: Pipe): Judged {
  const line = layLine(request, conditions, trial);
  const solved = solveLine(line, request, conditions);
  const falls = line.inletHead > last(line.spots).elevation + line.outletNeed;
  const isPumpSought = !line.hasPump && (request.drive ? request.drive === 'pump' : !falls);
  // The most that a line can carry leaves no head for a tank, so there a tank need only let water pass.
  const heads = solved.isFlowGiven ? solved.heads : headsAlong(line, 0);
  const breaks = breakPressureTanks(line, solved.standing, heads, () => limits.maxPressure);
  const isPumped = line.hasPump || (isPumpSought && solved.requiredHead > 0);
  const findings = [
    ...judgeLine(solved, limits, suctionLimitOf(request, conditions, limits, 'head'), breaks, isPumpSought),
    isPumped && surgeFinding(solved, conditions, () => pumping.stopTime),
  ];
  return { solved, tanks: breaks.marks, isPumpSought, findings: failuresFirst(findings) };
}

function powerOf(
  { solved: { flow, requiredHead, isFlowGiven } }: Judged,
  { conditions, pumping }: Setting,
): PipelineResult['power'] {
  if (!isFlowGiven || requiredHead <= 0) return undefined;
  const water = hydraulicPower(flow, requiredHead, conditions.water);
  return { water, input: water / pumping.efficiency };
}

function optionOf(pipe: Pipe, setting: Setting): SizeOption {
  const { request, conditions, limits, pumping } = setting;
  const trial = judged(setting, pipe);
  const length = sumOf(singlesOf(request.elements).filter(isUnsized), (single) => single.length);
  const bought = pipeLine('main', pipe, length, conditions);
  const power = trial.isPumpSought ? (powerOf(trial, setting)?.input ?? 0) : 0;
  const yearlyEnergyCost =
    power && ((power * pumping.hours * DAYS_A_YEAR) / KILOWATT_HOUR) * conditions.economics.gridPrice;
  const own = trial.solved.states.filter(
    ({ type, diameter }) => type === 'pipe' && diameter === pipe.internalDiameter,
  );
  const velocity = Math.max(...own.map((state) => state.velocity ?? 0));
  const failures = trial.findings.filter(({ severity }) => severity === 'fail').map(({ code }) => code);
  return {
    key: pipe.key,
    name: nameOf(pipe),
    diameter: pipe.internalDiameter,
    velocity,
    requiredHead: trial.solved.requiredHead,
    capitalCost: amountOf(bought),
    yearlyEnergyCost,
    lifeCycleCost:
      ownershipCost(bought, conditions.discounting) + yearlyEnergyCost * conditions.discounting.annuityFactor,
    failures: [
      ...failures,
      ...(velocity > limits.maxVelocity ? ['velocity'] : []),
      ...(pipe.price ? [] : ['price-missing']),
    ],
  };
}

/** The catalog pipe with the least life-cycle cost that fails nothing, or else the nearest miss. */
function chooseSize(
  mains: readonly Pipe[],
  setting: Setting,
): { pipe: Pipe; sizing: NonNullable<PipelineResult['sizing']> } {
  const tried = mains
    .map((pipe) => ({ pipe, option: optionOf(pipe, setting) }))
    .sort((first, second) => first.option.lifeCycleCost - second.option.lifeCycleCost);
  const best = leastBy(tried, ({ option }) => option.failures.length) as (typeof tried)[number];
  const isChosen = best.option.failures.length === 0;
  // A few that cost less and fail show why it was chosen.
  const from = Math.max(0, tried.indexOf(best) - LISTED_SIZES / 3);
  const options = tried.slice(from, from + LISTED_SIZES).map(({ option }) => option);
  return {
    pipe: best.pipe,
    sizing: {
      currency: setting.conditions.exchange.currency,
      chosen: isChosen ? best.pipe.key : null,
      options,
    },
  };
}

export function componentsNamedIn({ elements }: PipelineRequest): Component[] {
  return singlesOf(elements).flatMap(
    (single) =>
      (single.type === 'pipe' ? single.pipe : single.type === 'pump' ? single.pump : undefined) ?? [],
  );
}

/** Solves for whatever the request leaves out. `mains` are tried where that is a diameter. */
export function solvePipeline(request: PipelineRequest, mains: readonly Pipe[]): PipelineResult {
  const log: AssumptionLog = new Map();
  const setting = settingOf(request, log);
  const solvedFor = unknownOf(request);
  const size = solvedFor === 'diameter' ? chooseSize(mains, setting) : undefined;
  const outcome = judged(setting, size?.pipe);
  const { line, flow, heads, standing, states, requiredHead } = outcome.solved;
  const { water } = setting.conditions;
  const components = [
    ...new Set(
      [...(size ? [size.pipe] : []), ...componentsNamedIn(request)].flatMap((component) =>
        withParts(component),
      ),
    ),
  ];
  const findings = failuresFirst([
    size?.sizing.chosen === null &&
      ({
        code: 'no-design',
        severity: 'fail',
        message: say`No pipe suits this line. The nearest is ${nameOf(size.pipe)}, for which these figures are.`,
        remedy: say`See what it fails, or offer other pipes.`,
      } as const),
    ...outcome.findings,
    unverifiedFinding(components, setting.conditions),
  ]);
  const rows = line.spots
    .map(({ distance, elevation }, at) => ({
      distance,
      elevation,
      head: heads[at],
      staticHead: standing[at],
      pressure: heads[at] - elevation,
    }))
    .filter((row, at, all) => JSON.stringify(row) !== JSON.stringify(all[at - 1]));
  const existing = line.spots
    .filter(({ isBreak }) => isBreak)
    .map(({ distance, elevation }): Mark => ({
      kind: 'break-pressure-tank',
      distance,
      elevation,
      exists: true,
    }));
  return {
    verdict: verdictOf(findings),
    solvedFor,
    flow,
    massFlow: flow * water.density,
    length: last(line.spots).distance,
    rise: last(line.spots).elevation - line.spots[0].elevation,
    headLoss: totalOf(line, flow, 'headLoss'),
    pumpHead: totalOf(line, flow, 'pumpHead'),
    requiredHead,
    power: powerOf(outcome, setting),
    fluid: water,
    fit: powerLawOf(outcome.solved),
    elements: states,
    gradeLine: toColumns(rows, ['distance', 'elevation', 'head', 'staticHead', 'pressure']),
    marks: [...turningPoints(line.spots), ...existing, ...outcome.tanks].sort(
      (first, second) => first.distance - second.distance,
    ),
    sizing: size?.sizing,
    findings,
    components,
    assumptions: assumptionsIn(log),
  };
}
