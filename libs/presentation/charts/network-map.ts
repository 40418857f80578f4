import { extent } from 'd3-array';
import type { NetworkResponse } from '#contracts';
import { leastBy } from '#numerics';
import { type SolvedLink, type SolvedNode, unitsOfNetwork, valueAtTime } from '../networks.ts';
import { COLOURS, shape, svg, text, textWidth } from './chart.ts';
import type { Point } from './line-chart.ts';

export interface MapView {
  /** 1 shows the whole network. */
  readonly zoom: number;
  /** How far its middle is moved, in pixels at a zoom of 1. */
  readonly shift: Point;
}

export interface MapOptions {
  readonly time: number;
  readonly view: MapView;
  readonly chosen?: SolvedNode | SolvedLink;
  readonly path?: readonly SolvedLink[];
}

export interface NetworkMap {
  readonly svg: string;
  /** What lies at a pixel. */
  partAt(point: Point): SolvedNode | SolvedLink | undefined;
}

export interface Scale {
  readonly title: string;
  readonly bands: readonly { readonly label: string; readonly colour: string; readonly below: number }[];
}

const NO_VALUE = '#b8c2c8';
const MARGIN = 34;
/** With more in view, names would only hide the pipes. */
const MOST_NAMED = 45;
const SHORTEST_ARROWED = 26;

function scaleOf(title: string, unit: string, steps: readonly number[], colours: readonly string[]): Scale {
  const bands = colours.map((colour, at) => {
    const [from, below = Infinity] = [steps[at - 1], steps[at]] as (number | undefined)[];
    return {
      colour,
      below,
      label:
        from === undefined ? `under ${below}` : below === Infinity ? `over ${from}` : `${from} to ${below}`,
    };
  });
  return { title: `${title}, ${unit}`, bands };
}

export function scalesOf(network: NetworkResponse): Record<'pressure' | 'velocity', Scale> {
  const units = unitsOfNetwork(network);
  const isMetric = units.length === 'm';
  return {
    pressure: scaleOf('Pressure', units.pressure, isMetric ? [0, 5, 20, 40, 60] : [0, 7, 30, 60, 85], [
      COLOURS.red,
      '#e8a33d',
      '#9fd3e8',
      '#3d9ac4',
      '#0b4a66',
      '#8a3fb5',
    ]),
    velocity: scaleOf('Velocity', units.velocity, isMetric ? [0.4, 1, 2] : [1.3, 3.3, 6.6], [
      '#9aa9b1',
      '#4fae7f',
      '#1d6b45',
      '#d9480f',
    ]),
  };
}

/** A pressure that is nothing but for rounding is not negative. */
function colourOn({ bands }: Scale, value: number | null): string {
  return value === null ? NO_VALUE : (bands.find(({ below }) => value + 0.005 < below)?.colour ?? NO_VALUE);
}

const lineThrough = (points: readonly Point[]): string =>
  points.map(([x, y], at) => `${at ? 'L' : 'M'}${x.toFixed(1)} ${y.toFixed(1)}`).join('');

function segmentsOf(points: readonly Point[]): [Point, Point][] {
  return points.slice(1).map((point, at) => [points[at], point]);
}

function arrowOn(points: readonly Point[], direction: number, size: number): string {
  const [[x0, y0], [x1, y1]] = leastBy(
    segmentsOf(points),
    ([from, to]) => -Math.hypot(to[0] - from[0], to[1] - from[1]),
  ) as [Point, Point];
  const length = Math.hypot(x1 - x0, y1 - y0);
  if (length < SHORTEST_ARROWED) return '';
  const [dx, dy, x, y] = [
    (size * direction * (x1 - x0)) / length,
    (size * direction * (y1 - y0)) / length,
    (x0 + x1) / 2,
    (y0 + y1) / 2,
  ];
  return `${lineThrough([
    [x + dx, y + dy],
    [x - dx + 0.8 * dy, y - dy - 0.8 * dx],
    [x - dx - 0.8 * dy, y - dy + 0.8 * dx],
  ])}Z`;
}

function distanceToSegment([x, y]: Point, [[x0, y0], [x1, y1]]: [Point, Point]): number {
  const share = Math.max(
    0,
    Math.min(1, ((x - x0) * (x1 - x0) + (y - y0) * (y1 - y0)) / ((x1 - x0) ** 2 + (y1 - y0) ** 2 || 1)),
  );
  return Math.hypot(x - x0 - share * (x1 - x0), y - y0 - share * (y1 - y0));
}

/** One path for each colour, since a network can have fifty thousand links. */
function byColour(
  pieces: readonly (readonly [colour: string, path: string])[],
  draw: (colour: string, d: string) => string,
): string[] {
  const paths = new Map<string, string>();
  for (const [colour, path] of pieces) paths.set(colour, (paths.get(colour) ?? '') + path);
  return [...paths].map(([colour, d]) => draw(colour, d));
}

/** A name goes above its node, or else below, and is left out where it would cover another. */
function namesOf(nodes: readonly SolvedNode[], placeOf: (id: string) => Point, width: number): string[] {
  const taken: { x: number; y: number; half: number }[] = [];
  return nodes.flatMap(({ id }) => {
    const name = id.length > 22 ? `${id.slice(0, 21)}…` : id;
    const [centre, middle] = placeOf(id);
    const half = textWidth(name) / 2;
    const x = Math.max(half, Math.min(width - half, centre));
    const y = [middle - 12, middle + 21].find((row) =>
      taken.every((other) => Math.abs(other.y - row) > 12 || Math.abs(other.x - x) > half + other.half),
    );
    if (y === undefined) return [];
    taken.push({ x, y, half });
    return text(name, x, y, 'middle', COLOURS.ink);
  });
}

export function networkMap(
  network: NetworkResponse,
  width: number,
  height: number,
  { time, view, chosen, path = [] }: MapOptions,
): NetworkMap {
  const scales = scalesOf(network);
  const [[west, east], [south, north]] = (['x', 'y'] as const).map(
    (axis) => extent(network.nodes, (node) => node[axis]) as [number, number],
  );
  const fit = Math.min((width - 2 * MARGIN) / (east - west), (height - 2 * MARGIN) / (north - south));
  const scale = view.zoom * (Number.isFinite(fit) ? fit : 1);
  const project = ([x, y]: readonly number[]): Point => [
    width / 2 + view.zoom * view.shift[0] + scale * (x - (west + east) / 2),
    height / 2 + view.zoom * view.shift[1] - scale * (y - (south + north) / 2),
  ];
  const places = new Map(network.nodes.map(({ id, x, y }) => [id, project([x, y])]));
  const placeOf = (id: string): Point => places.get(id) as Point;
  const courseOf = ({ from, to, vertices = [] }: SolvedLink): Point[] => [
    placeOf(from),
    ...vertices.map(project),
    placeOf(to),
  ];
  const nodes = network.nodes.filter(({ id }) =>
    placeOf(id).every((value, axis) => value > -10 && value < [width, height][axis] + 10),
  );
  const radius = Math.max(1.4, Math.min(6, (0.12 * Math.sqrt(width * height)) / Math.sqrt(nodes.length)));
  const links = network.links.map((link) => ({
    link,
    course: courseOf(link),
    flow: valueAtTime(link, 'flow', time) ?? 0,
    colour:
      link.type === 'pipe' ? colourOn(scales.velocity, valueAtTime(link, 'velocity', time)) : COLOURS.ink,
  }));
  const stroke = (colour: string, d: string, thickness: number): string =>
    shape('path', {
      d,
      stroke: colour,
      'stroke-width': thickness,
      fill: 'none',
      'stroke-linecap': 'round',
      'stroke-linejoin': 'round',
    });
  const dots = nodes
    .filter(({ type }) => type === 'junction')
    .map(
      (node) =>
        [
          colourOn(scales.pressure, valueAtTime(node, 'pressure', time)),
          `${lineThrough([placeOf(node.id)])}h0`,
        ] as const,
    );
  const marked = [...path, ...(chosen && 'flow' in chosen ? [chosen] : [])];
  const named = nodes.length <= MOST_NAMED ? nodes.filter(({ id }) => !/(\.joint\d*| outlet)$/.test(id)) : [];
  const parts = [
    stroke('#ffe9a8', marked.map((link) => lineThrough(courseOf(link))).join(''), 11),
    ...byColour(
      links.map(({ colour, course }) => [colour, lineThrough(course)]),
      (colour, d) => stroke(colour, d, Math.max(1.2, radius / 2)),
    ),
    ...byColour(
      links
        .filter(({ flow }) => Math.abs(flow) > 1e-3)
        .map(({ colour, course, flow }) => [colour, arrowOn(course, Math.sign(flow), Math.max(3.5, radius))]),
      (colour, d) => shape('path', { d, fill: colour }),
    ),
    ...(chosen && 'x' in chosen
      ? [
          shape('circle', {
            cx: placeOf(chosen.id)[0],
            cy: placeOf(chosen.id)[1],
            r: radius + 6,
            fill: '#ffe9a8',
            stroke: COLOURS.amber,
          }),
        ]
      : []),
    ...byColour(dots, (colour, d) => stroke(colour, d, 2 * radius)),
    ...nodes
      .filter(({ type }) => type !== 'junction')
      .map(({ id, type }) =>
        shape('rect', {
          x: placeOf(id)[0] - 6,
          y: placeOf(id)[1] - 6,
          width: 12,
          height: 12,
          fill: type === 'tank' ? '#ffffff' : COLOURS.ink,
          stroke: COLOURS.ink,
          'stroke-width': 2,
        }),
      ),
    ...namesOf(
      [...(chosen && 'x' in chosen ? [chosen] : []), ...named.filter((node) => node !== chosen)],
      placeOf,
      width,
    ),
  ];
  return {
    svg: svg(width, height, parts),
    partAt(point) {
      const reach = 12;
      const candidates = [
        ...nodes.map((node) => ({
          part: node,
          distance: distanceToSegment(point, [placeOf(node.id), placeOf(node.id)]) - radius,
        })),
        ...links.map(({ link, course }) => ({
          part: link,
          distance: Math.min(...segmentsOf(course).map((segment) => distanceToSegment(point, segment))) + 2,
        })),
      ];
      const nearest = leastBy<{ part: SolvedNode | SolvedLink; distance: number }>(
        candidates,
        ({ distance }) => distance,
      );
      return nearest && nearest.distance < reach ? nearest.part : undefined;
    },
  };
}
