import type { NetworkResponse, PipelineResponse } from '#contracts';
import { last, leastBy } from '#numerics';
import { show } from '../format.ts';
import {
  hoursOf,
  showSolved,
  type SolvedLink,
  type SolvedNode,
  unitsOfNetwork,
  valueAtTime,
} from '../networks.ts';
import { type Chart, COLOURS } from './chart.ts';
import { axisLabel, lineChart, type Point } from './line-chart.ts';
import { markSeries } from './mark-series.ts';

export function pipelineChart({ gradeLine: { points, units }, marks }: PipelineResponse): Chart {
  const along = (level: 'elevation' | 'head' | 'staticHead'): Point[] =>
    points.map((point) => [point.distance, point[level]]);
  return lineChart('Along the line', 'The height of each line above the pipe is the pressure in it.', {
    xLabel: axisLabel('Distance', units.distance),
    yLabel: axisLabel('Level', units.elevation),
    fitsY: true,
    series: [
      { name: 'Pipe', colour: COLOURS.ground, points: along('elevation') },
      { name: 'Flowing', colour: COLOURS.water, points: along('head') },
      { name: 'Standing', colour: COLOURS.grey, mark: 'dashed', points: along('staticHead') },
      ...markSeries(marks),
    ],
  });
}

export interface Path {
  readonly nodes: readonly SolvedNode[];
  readonly links: readonly SolvedLink[];
}

/** Longer than any way by links that carry water. */
const STILL_DETOUR = 1e9;

/** The shortest way between two nodes, round shut links if it can. With no start, it is from the nearest source. */
export function pathTo(
  { nodes, links }: NetworkResponse,
  end: string,
  time: number,
  start?: string,
): Path | undefined {
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const around = new Map<string, SolvedLink[]>();
  for (const link of links)
    for (const id of [link.from, link.to]) (around.get(id) ?? around.set(id, []).get(id))?.push(link);
  // Dijkstra's method, from the end.
  const reached = new Map<string, { length: number; via?: SolvedLink }>([[end, { length: 0 }]]);
  const waiting = new Set(byId.has(end) ? [end] : []);
  while (waiting.size > 0) {
    let id = leastBy([...waiting], (one) => reached.get(one)?.length ?? 0) as string;
    waiting.delete(id);
    if (start ? id === start : id !== end && byId.get(id)?.type !== 'junction') {
      const path = { nodes: [byId.get(id) as SolvedNode], links: [] as SolvedLink[] };
      for (let via = reached.get(id)?.via; via; via = reached.get(id)?.via) {
        id = via.from === id ? via.to : via.from;
        path.links.push(via);
        path.nodes.push(byId.get(id) as SolvedNode);
      }
      return path;
    }
    for (const link of around.get(id) ?? []) {
      const next = link.from === id ? link.to : link.from;
      const detour = valueAtTime(link, 'flow', time) ? 0 : STILL_DETOUR;
      const length = (reached.get(id)?.length ?? 0) + (link.length?.value ?? 0) + detour;
      if (length >= (reached.get(next)?.length ?? Infinity)) continue;
      reached.set(next, { length, via: link });
      waiting.add(next);
    }
  }
  return undefined;
}

export function pathChart(network: NetworkResponse, { nodes, links }: Path, time: number): Chart {
  const units = unitsOfNetwork(network);
  const distances = [0];
  for (const { length } of links) distances.push(last(distances) + (length?.value ?? 0));
  const along = (level: (node: SolvedNode) => number | null): Point[] =>
    nodes.flatMap((node, at) =>
      [level(node)].flatMap((value): Point[] => (value === null ? [] : [[distances[at], value]])),
    );
  const caption = `${show({ value: last(distances), unit: units.length })} of pipe. The pressure is the height of the head above the ground, and ends at ${showSolved(valueAtTime(last(nodes), 'pressure', time), units.pressure)}.`;
  return lineChart(`From ${nodes[0].id} to ${last(nodes).id}`, caption, {
    xLabel: axisLabel('Distance', units.length),
    yLabel: axisLabel('Level', units.length),
    fitsY: true,
    series: [
      { name: 'Ground', colour: COLOURS.ground, points: along(({ elevation }) => elevation.value) },
      { name: 'Head', colour: COLOURS.water, points: along((node) => valueAtTime(node, 'head', time)) },
    ],
  });
}

/** A node's pressure, a tank's level, a reservoir's outflow or a link's flow. There is none for a network at one moment. */
export function trendChart(network: NetworkResponse, part: SolvedNode | SolvedLink): Chart | undefined {
  const hours = hoursOf(network);
  if (hours.length < 2) return undefined;
  const units = unitsOfNetwork(network);
  const negated = (value: number | null): number | null => value && -value;
  const [name, unit, valueAt]: [string, string, (time: number) => number | null] =
    'flow' in part
      ? ['Flow', units.flow, (time) => valueAtTime(part, 'flow', time)]
      : part.type === 'reservoir'
        ? ['Outflow', units.flow, (time) => negated(valueAtTime(part, 'demand', time))]
        : part.type === 'tank'
          ? ['Level', units.length, (time) => (valueAtTime(part, 'head', time) ?? NaN) - part.elevation.value]
          : ['Pressure', units.pressure, (time) => valueAtTime(part, 'pressure', time)];
  const points = hours
    .map((hour, time): Point => [hour, valueAt(time) ?? NaN])
    .filter(([, value]) => !Number.isNaN(value));
  const [lowest, highest] = [1, -1].map((sign) =>
    showSolved(leastBy(points, ([, value]) => sign * value)?.[1], unit),
  );
  return lineChart(`${name} at ${part.id}`, `It runs between ${lowest} and ${highest}.`, {
    xLabel: 'Hours from the start',
    yLabel: axisLabel(name, unit),
    series: [{ name, colour: COLOURS.water, points }],
  });
}
