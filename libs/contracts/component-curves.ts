import {
  bodyCoverage,
  bodyCurve,
  type Component,
  dcCurveAt,
  type DcPump,
  type Engine,
  type PcBody,
  type Pipe,
  ratedSpeeds,
  ratingAtSpeed,
  type Submersible,
  type Table,
} from '#equipment';
import { circleArea, frictionGradient } from '#hydraulics';
import { covers, distinctSorted, evenlySpaced, interpolate, last, toColumns } from '#numerics';
import { boreOf, settleConditions } from '#station';
import { figure, type RadiansPerSecond, showFigure } from '#units';
import { InputError } from './errors.ts';
import type { ComponentCurve } from './responses/catalog.ts';

function refuseSpeed(message: string): never {
  throw new InputError('invalid', [{ path: 'speed', message }]);
}

function requireRated(speed: RadiansPerSecond, rated: readonly RadiansPerSecond[]): void {
  if (covers(rated, speed)) return;
  const [slowest, fastest] = [rated[0], last(rated)].map((end) => showFigure(figure(end, 'speed'), 'metric'));
  refuseSpeed(`It is rated only from ${slowest} to ${fastest}.`);
}

function submersibleCurve({ rating, ratedSpeed }: Submersible, speed?: RadiansPerSecond): ComponentCurve {
  const measures = {
    flow: 'flow',
    head: 'head',
    shaftPower: 'power',
    electricPower: 'electricPower',
  } as const;
  if (speed === undefined) return { speed: ratedSpeed, measures, table: rating };
  if (ratedSpeed === undefined) refuseSpeed('This pump has no ratedSpeed to scale its curve from.');
  // The affinity laws drift far from the rated speed.
  requireRated(speed, [0.3 * ratedSpeed, 1.25 * ratedSpeed]);
  return { speed, measures, table: ratingAtSpeed(rating, speed / ratedSpeed) };
}

function bodyCurves(body: PcBody, only?: RadiansPerSecond): ComponentCurve[] {
  if (only !== undefined) requireRated(only, ratedSpeeds(body));
  return (only === undefined ? ratedSpeeds(body) : [only]).map((speed) => ({
    speed,
    measures: { flow: 'flow', head: 'head', power: 'power' },
    table: toColumns<'flow' | 'head' | 'power'>(bodyCurve(body, speed), ['flow', 'head', 'power']),
  }));
}

function engineCurve({ rating }: Engine, speed?: RadiansPerSecond): ComponentCurve {
  const measures = { speed: 'speed', power: 'power', specificFuel: 'specificFuel' } as const;
  if (speed === undefined) return { measures, table: rating };
  requireRated(speed, rating.speed);
  const at = (column: readonly number[]): number[] => [interpolate(rating.speed, column, speed)];
  return {
    speed,
    measures,
    table: { speed: [speed], power: at(rating.power), specificFuel: at(rating.specificFuel) },
  };
}

function dcPumpCurves({ rating }: DcPump): ComponentCurve[] {
  return distinctSorted(rating.voltage).map((voltage) => ({
    voltage,
    measures: { flow: 'flow', head: 'head', electricPower: 'electricPower' },
    table: dcCurveAt(rating, voltage),
  }));
}

/** In the default water, up to the velocity at which a pipe fails. */
function pipeFriction(pipe: Pipe): Table<'flow' | 'loss'> {
  const conditions = settleConditions({});
  const flow = evenlySpaced(0, conditions.limits.velocity.fail.max * circleArea(pipe.internalDiameter), 16);
  return {
    flow,
    loss: flow.map((value) => frictionGradient(boreOf(pipe, conditions), value, conditions.water)),
  };
}

export function curvesOf(component: Component, speed?: RadiansPerSecond): ComponentCurve[] {
  if (component.kind === 'submersible') return [submersibleCurve(component, speed)];
  if (component.kind === 'pc-body') return bodyCurves(component, speed);
  if (component.kind === 'pc-combination') return bodyCurves(component.body, speed);
  if (component.kind === 'engine') return [engineCurve(component, speed)];
  if (speed !== undefined) refuseSpeed(`A ${component.kind} has no curve that depends on speed.`);
  if (component.kind === 'dc-pump') return dcPumpCurves(component);
  if (component.kind === 'generator')
    return [{ measures: { power: 'electricPower', fuelRate: 'fuelRate' }, table: component.rating }];
  const friction = { flow: 'flow', loss: 'gradient' } as const;
  if (component.kind === 'pc-column') return [{ measures: friction, table: component.frictionRating }];
  return component.kind === 'pipe' ? [{ measures: friction, table: pipeFriction(component) }] : [];
}

export function coverageOf(component: Component): Table<'flow' | 'head'> | null {
  const body = component.kind === 'pc-combination' ? component.body : component;
  return body.kind === 'pc-body' ? bodyCoverage(body) : null;
}
