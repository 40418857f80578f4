import { exceeds } from '#numerics';
import { atLeast, atMost, figure, say } from '#units';
import { dynamicLevel, flowDownTo } from '../borehole.ts';
import { isSilenced } from '../conditions.ts';
import type { Downhole } from '../downhole.ts';
import type { Place } from '../place.ts';
import type { Waterworks } from '../station.ts';
import { flowInMain } from '../system-curve.ts';
import { breachOf, type Finding, findingOf, grade, isFailure } from './finding.ts';

/** These rules need no operating point, so a search can apply them before it solves anything. */
export interface Installation {
  readonly place: Place;
  readonly downhole: Downhole;
}

export function demandRule({ place, running, system }: Waterworks): Finding | undefined {
  const { dailyVolume, pumpingTime, suppliedTime } = place.demand;
  if (!running || dailyVolume === undefined) return undefined;
  const flow = flowInMain(system, running.dry.flow);
  const time = dailyVolume / flow;
  const breach =
    breachOf(time, place.limits['demand-not-met'].fail, 'fail', pumpingTime) ??
    breachOf(time, { min: -Infinity, max: suppliedTime }, 'fail') ??
    grade(time, place.limits['demand-not-met'], pumpingTime);
  if (!breach) return undefined;
  const message = say`${flow > running.dry.flow ? 'The pumps give' : 'The pump gives'} ${figure(flow, 'flow')}, so the day's ${figure(dailyVolume, 'dailyVolume')} takes ${figure(time, 'hours')}; the limit is ${figure(breach.limit, 'hours')}.`;
  const larger = say`a pump or a speed that gives ${atLeast(dailyVolume / breach.limit, 'flow')}`;
  const remedy = time > suppliedTime ? say`Choose ${larger}.` : say`Pump for longer, or choose ${larger}.`;
  return findingOf('demand-not-met', breach, 'hours', message, remedy);
}

export function yieldRule({ place, running, type }: Waterworks): Finding | undefined {
  const { safeYield } = place.borehole;
  if (!running || safeYield === undefined) return undefined;
  const breach = grade(running.wet.flow, place.limits['yield-exceeded'], safeYield);
  if (!breach) return undefined;
  const flow = figure(breach.value, 'flow');
  const season = exceeds(running.wet.flow, running.dry.flow) ? ' in the wet season' : '';
  const allowed = breach.limit === safeYield ? '' : say`, and the limit ${figure(breach.limit, 'flow')}`;
  const message = say`The pump ${running.isWetOffCurve ? 'may draw up to' : 'draws'} ${flow}${season}; the borehole's safe yield is ${figure(safeYield, 'flow')}${allowed}.`;
  const remedy =
    type !== 'progressive-cavity'
      ? say`Choose a smaller pump.`
      : say`Slow the engine or fit a larger pump pulley. Never throttle a progressive-cavity pump.`;
  return findingOf('yield-exceeded', breach, 'flow', message, remedy);
}

export function submergenceRule({ place, downhole, running }: Waterworks): Finding | undefined {
  const level = running?.dry.dynamicLevel ?? dynamicLevel(place.borehole, 0);
  const breach = grade(downhole.depth - level, place.limits.submergence);
  if (!breach) return undefined;
  const cover =
    breach.value >= 0
      ? say`which leaves ${figure(breach.value, 'length')} above the pump`
      : say`which is ${figure(-breach.value, 'length')} below the pump, so it runs dry`;
  const message = say`In the dry season the water falls to ${figure(level, 'length')}, ${cover}; it needs ${figure(breach.limit, 'length')} of water above it.`;
  const needed = level + breach.limit;
  const deepest = (place.borehole.depth ?? Infinity) - place.limits['pump-depth'].fail.min;
  const remedy =
    needed > deepest
      ? say`The borehole is too shallow to set the pump at ${atLeast(needed, 'length')}. Pump more slowly for longer, or deepen the borehole.`
      : say`Set the pump at ${atLeast(needed, 'length')} or deeper, or pump more slowly.`;
  return findingOf('submergence', breach, 'length', message, remedy);
}

export function inScreenRule({ place, downhole: { depth } }: Installation): Finding | undefined {
  const screen = place.borehole.screens.find(({ from, to }) => from <= depth && depth < to);
  if (!screen || isSilenced('screen', place)) return undefined;
  return {
    code: 'screen',
    severity: 'warn',
    message: say`The pump is at ${figure(depth, 'length')}, inside the screen from ${figure(screen.from, 'length')} to ${figure(screen.to, 'length')}. It will draw sand, and wear both itself and the screen.`,
    remedy: say`Set it in plain casing, above or below the screen.`,
    value: figure(depth, 'length'),
  };
}

export function exposedScreenRule({ place, running }: Waterworks): Finding | undefined {
  const top = place.borehole.screens.at(0)?.from ?? Infinity;
  if (!running || !exceeds(running.dry.dynamicLevel, top) || isSilenced('screen', place)) return undefined;
  const [value, limit] = [figure(running.dry.dynamicLevel, 'length'), figure(top, 'length')];
  const flow = flowDownTo(place.borehole, top);
  return {
    code: 'screen',
    severity: 'warn',
    message: say`In the dry season the water falls to ${value}, below the top of the screen at ${limit}. Falling water draws in air, and the screen clogs sooner.`,
    remedy:
      flow > 0
        ? say`Pump no faster than ${atMost(flow, 'flow')}, or plan to clean the screen every few years.`
        : say`The water stands below it even at rest, so plan to clean the screen every few years.`,
    value,
    limit,
  };
}

export function bottomRule({ place, downhole }: Installation): Finding | undefined {
  const { depth } = place.borehole;
  const breach = depth === undefined ? undefined : grade(depth - downhole.depth, place.limits['pump-depth']);
  if (depth === undefined || !breach) return undefined;
  const message = say`The pump is at ${figure(downhole.depth, 'length')} in a borehole ${figure(depth, 'length')} deep; it must stay ${figure(breach.limit, 'length')} above the bottom, clear of the silt.`;
  return findingOf(
    'pump-depth',
    breach,
    'length',
    message,
    say`Raise it to ${atMost(depth - breach.limit, 'length')} or less.`,
  );
}

export function hangingDepthRule({ downhole: { riser, depth } }: Installation): Finding | undefined {
  const breach = breachOf(depth, { min: -Infinity, max: riser.maxPumpDepth ?? Infinity }, 'fail');
  if (!breach) return undefined;
  const message = say`The pump hangs at ${figure(depth, 'length')}; its ${riser.noun} may carry it only to ${figure(breach.limit, 'length')}.`;
  return findingOf(
    'pump-depth',
    breach,
    'length',
    message,
    say`Choose a stronger ${riser.noun}, or raise the pump.`,
  );
}

export function hangingWeightRule({ downhole: { riser, pump } }: Installation): Finding | undefined {
  const breach = breachOf(
    pump.motorPower ?? 0,
    { min: -Infinity, max: riser.maxMotorPower ?? Infinity },
    'fail',
  );
  if (!breach) return undefined;
  const message = say`The motor is ${figure(breach.value, 'power')}; the riser may carry the weight and torque of only ${figure(breach.limit, 'power')}.`;
  return findingOf('pump-depth', breach, 'power', message, say`Choose a stronger riser, such as steel.`);
}

export function unratedRiserRule({ downhole: { riser, depth } }: Installation): Finding | undefined {
  if (riser.pipe.uses.includes('riser') || riser.maxPumpDepth !== undefined) return undefined;
  return {
    code: 'pump-depth',
    severity: 'warn',
    message: say`The pump hangs at ${figure(depth, 'length')} on a pipe that is rated only as a main, so nothing says that it can carry the weight.`,
    remedy: say`Choose a pipe that is rated as a riser, or ask its maker and hang the pump on a safety rope.`,
  };
}

export function clearanceRule({ place, downhole }: Installation): Finding | undefined {
  const { pump, riser, cableThickness } = downhole;
  const { casingDiameter } = place.borehole;
  const width = Math.max(pump.diameter, riser.couplingDiameter + cableThickness);
  const breach = grade(casingDiameter - width, place.limits['casing-clearance']);
  if (!breach) return undefined;
  const part = width === pump.diameter ? 'pump' : riser.noun;
  const extras = part === 'pump' ? '' : ` with its couplings${cableThickness > 0 ? ' and cable' : ''}`;
  const message = say`The ${part}${extras} is ${figure(width, 'diameter')} across and the casing ${figure(casingDiameter, 'diameter')}; the casing must be ${figure(breach.limit, 'diameter')} wider.`;
  const remedy = say`Choose a ${part} no more than ${atMost(casingDiameter - breach.limit, 'diameter')} across${extras}.`;
  return findingOf('casing-clearance', breach, 'diameter', message, remedy);
}

export const INSTALLATION_RULES = [bottomRule, hangingDepthRule, hangingWeightRule, clearanceRule];

export function canInstall(downhole: Downhole, place: Place): boolean {
  return !INSTALLATION_RULES.some((rule) => isFailure(rule({ place, downhole })));
}
