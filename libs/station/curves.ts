import type { Table } from '#equipment';
import { flowThrough, pressureHeadAt, pressureOf } from '#hydraulics';
import { distinctSorted, evenlySpaced, last, toColumns } from '#numerics';
import { surgeAlong } from './main.ts';
import { familyOf } from './pumps/families.ts';
import type { PumpCurves } from './pumps/family.ts';
import type { Waterworks } from './station.ts';
import { flowInMain, systemCurve } from './system-curve.ts';

const SYSTEM_CURVE_POINTS = 17;

export interface Curves extends PumpCurves {
  readonly pump: Table<'flow' | 'head'>;
  readonly system: Table<'flow' | 'head' | 'wetSeasonHead'>;
  /** Its heads are levels above the wellhead, like `elevation`. */
  readonly gradeLine: Table<
    'distance' | 'elevation' | 'head' | 'wetSeasonHead' | 'surgeHead' | 'limitHead' | 'pressure'
  >;
}

function systemCurveOf(station: Waterworks, pump: Curves['pump']): Curves['system'] {
  const columnEnd = familyOf(station).highestFlow?.(station) ?? Infinity;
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

export function curvesOf(station: Waterworks): Curves {
  const family = familyOf(station);
  const pump = family.curve(station);
  const together = <Curve extends Curves['pump']>(curve: Curve): Curve =>
    station.system.pumps
      ? { ...curve, flow: curve.flow.map((flow) => flowInMain(station.system, flow)) }
      : curve;
  return {
    pump: together(pump),
    system: together(systemCurveOf(station, pump)),
    gradeLine: gradeLineOf(station),
    ...family.ownCurves(station),
  };
}
