import {
  bodyCoverage,
  bodyCurve,
  engineDuty,
  type EngineDuty,
  highestColumnFlow,
  type Table,
} from '#equipment';
import { flowThrough, pressureHeadAt, pressureOf } from '#hydraulics';
import { distinctSorted, evenlySpaced, last, toColumns } from '#numerics';
import { deratingOf } from './conditions.ts';
import { surgeAlong } from './main.ts';
import { shutoffLevelOf } from './shutoff.ts';
import type { PcStation, Waterworks } from './station.ts';
import { flowInMain, systemCurve } from './system-curve.ts';

const SYSTEM_CURVE_POINTS = 17;
const ENGINE_CURVE_POINTS = 12;

export interface Curves {
  readonly pump: Table<'flow' | 'head'>;
  readonly system: Table<'flow' | 'head' | 'wetSeasonHead'>;
  /** Its heads are levels above the wellhead, like `elevation`. */
  readonly gradeLine: Table<
    'distance' | 'elevation' | 'head' | 'wetSeasonHead' | 'surgeHead' | 'limitHead' | 'pressure'
  >;
  /** Of a centrifugal pump against a closed valve, likewise. */
  readonly shutoffLevel?: number;
  readonly coverage?: Table<'flow' | 'head'>;
  /** At the site, with the powers between which the load breaks no rule. */
  readonly engine?: Table<'speed' | 'power' | 'lowestAdvised' | 'highestAdvised' | 'fullLoadFuelRate'>;
  /** For the operating point's power, at the speeds that can give it. */
  readonly engineFuel?: Table<'speed' | 'fuelRate'>;
}

export function pumpCurveOf(station: Waterworks): Curves['pump'] {
  if (station.type !== 'progressive-cavity') return station.pump.rating;
  return toColumns(bodyCurve(station.equipment.combination.body, station.pumpSpeed).reverse(), [
    'flow',
    'head',
  ]);
}

function systemCurveOf(station: Waterworks, pump: Curves['pump']): Curves['system'] {
  const columnEnd =
    station.type !== 'progressive-cavity'
      ? Infinity
      : highestColumnFlow(station.equipment.combination.column);
  const highestFlow = Math.min(columnEnd, pump.flow.length > 0 ? 1.1 * last(pump.flow) : Infinity);
  const operatingFlows = station.running ? [station.running.dry.flow] : [];
  const flow = distinctSorted([...evenlySpaced(0, highestFlow, SYSTEM_CURVE_POINTS), ...operatingFlows]);
  return {
    flow,
    head: flow.map(systemCurve(station.system)),
    wetSeasonHead: flow.map(systemCurve(station.system, 'wet')),
  };
}

/** With no operating point, this is the standing water of a full main. */
function gradeLineOf({ system: { main }, running }: Waterworks): Curves['gradeLine'] {
  const dry = running?.dry.inMain ?? flowThrough(main, 0);
  const wet = running?.wet.inMain ?? dry;
  const surgeAt = surgeAlong(main, dry.flow);
  const points = main.profile.map((point, index) => {
    const pressureHead = pressureHeadAt(main, dry, index);
    const head = point.elevation + pressureHead;
    return {
      ...point,
      head,
      wetSeasonHead: point.elevation + pressureHeadAt(main, wet, index),
      surgeHead: head + surgeAt(point),
      limitHead: point.elevation + main.sectionAt[index].headLimit,
      pressure: pressureOf(pressureHead, main.water),
    };
  });
  return toColumns(points, [
    'distance',
    'elevation',
    'head',
    'wetSeasonHead',
    'surgeHead',
    'limitHead',
    'pressure',
  ]);
}

function engineCurvesOf({
  equipment: { engine },
  place,
  running,
}: PcStation): Pick<Curves, 'engine' | 'engineFuel'> {
  if (!engine) return {};
  const rated = engine.rating.speed;
  const speeds = distinctSorted([
    ...rated,
    ...evenlySpaced(rated[0], last(rated), ENGINE_CURVE_POINTS).slice(1, -1),
  ]);
  const derating = deratingOf(engine, place);
  const dutyAt = (speed: number, power: number): EngineDuty[] =>
    [engineDuty(engine, speed, power, derating, place.parameters) ?? []].flat();
  const [underload, overload] = [place.limits['engine-underload'], place.limits['engine-overload']];
  const atFullLoad = speeds
    .flatMap((speed) => dutyAt(speed, 0))
    .flatMap(({ speed, availablePower }) => dutyAt(speed, availablePower))
    .map(({ speed, availablePower: power, fuelRate }) => ({
      speed,
      power,
      lowestAdvised: power * Math.max(0, underload.warn.min, underload.fail.min),
      highestAdvised: power * Math.min(overload.warn.max, overload.fail.max),
      fullLoadFuelRate: fuelRate,
    }));
  const atThisPower = running
    ? speeds.flatMap((speed) => dutyAt(speed, running.enginePower)).filter(({ load }) => load <= 1)
    : [];
  return {
    engine: toColumns(atFullLoad, ['speed', 'power', 'lowestAdvised', 'highestAdvised', 'fullLoadFuelRate']),
    engineFuel: toColumns(atThisPower, ['speed', 'fuelRate']),
  };
}

export function curvesOf(station: Waterworks): Curves {
  const pump = pumpCurveOf(station);
  const together = <Curve extends Curves['pump']>(curve: Curve): Curve =>
    station.system.pumps
      ? { ...curve, flow: curve.flow.map((flow) => flowInMain(station.system, flow)) }
      : curve;
  const common = {
    pump: together(pump),
    system: together(systemCurveOf(station, pump)),
    gradeLine: gradeLineOf(station),
  };
  if (station.type !== 'progressive-cavity')
    return { ...common, shutoffLevel: shutoffLevelOf(station.shutoffHead, station.place) };
  return {
    ...common,
    coverage: bodyCoverage(station.equipment.combination.body),
    ...engineCurvesOf(station),
  };
}
