import {
  didYouMean,
  type Fault,
  type LinkRequest,
  type NetworkRequest,
  type NodeRequest,
  refusal,
  typeOfLink,
} from '#contracts';
import { curveOfPump, type PumpCurve } from '#equipment';
import type { Bore, Water } from '#hydraulics';
import { inGroups } from '#numerics';
import { assume, type Conditions, layPipe, OUR_ASSUMPTION } from '#station';
import { FOOT, KILOWATT, LITRE, MILLIMETRE, quoted } from '#units';
import { emptyDocument, type InpLine, lineOf, type Section } from '../inp/document.ts';
import { Ids } from '../inp/ids.ts';
import type { Network } from '../network.ts';
import { outletsTypedBackward } from './break-tanks.ts';

/** EPANET's unit of viscosity. */
export const EPANET_VISCOSITY = 1.1e-5 * FOOT ** 2;
/** Stands in a pipe that is still to be sized, and in a valve whose size does not matter. */
const ANY_DIAMETER = 0.1;
const MOST_HINTS = 20;

type Draft = Record<Section, InpLine[]>;

export function metricOptions(water: Water, isHazenWilliams: boolean): InpLine[] {
  return [
    lineOf('UNITS', 'LPS'),
    lineOf('HEADLOSS', isHazenWilliams ? 'H-W' : 'D-W'),
    lineOf('VISCOSITY', water.kinematicViscosity / EPANET_VISCOSITY),
    lineOf('ACCURACY', 1e-5),
    lineOf('TRIALS', 500),
    lineOf('UNBALANCED', 'CONTINUE', 10),
  ];
}

/** EPANET takes no pipe as perfectly smooth. */
export function boreTokens({ diameter, roughness, hazenWilliamsC }: Bore): number[] {
  return [diameter / MILLIMETRE, hazenWilliamsC ?? Math.max(roughness / MILLIMETRE, 1e-6)];
}

/** EPANET would fit a smooth curve through exactly three points, so a fourth keeps its lines straight. */
export function curveLines(id: string, { flow, head }: Pick<PumpCurve, 'flow' | 'head'>): InpLine[] {
  const points = flow.map((value, row) => [value / LITRE, head[row]]);
  if (points.length === 3)
    points.splice(
      2,
      0,
      [0, 1].map((axis) => (points[1][axis] + points[2][axis]) / 2),
    );
  return points.map((point) => lineOf(id, ...point));
}

export function titleOf(name: string | undefined): InpLine[] {
  const title = name?.replace(/\p{Cc}/gu, ' ').replace(/^[\s[;]+/, '');
  return title ? [{ tokens: [title] }] : [];
}

function judgeNames(nodes: readonly NodeRequest[], links: readonly LinkRequest[], isSizing: boolean): void {
  const faults: Fault[] = [];
  const names = nodes.map(({ id }) => id);
  for (const [list, parts] of Object.entries({ nodes, links })) {
    const seen = new Set<string | undefined>();
    parts.forEach(({ id }, at) => {
      if (id !== undefined && seen.has(id))
        faults.push({ path: `${list}.${at}.id`, message: `${quoted(id)} is used twice.` });
      seen.add(id);
    });
  }
  const known = new Set(names);
  links.forEach((link, at) => {
    const report = (field: string, message: string): void =>
      void faults.push({ path: `links.${at}.${field}`, message });
    for (const end of ['from', 'to'] as const)
      if (!known.has(link[end]))
        report(
          end,
          `${quoted(link[end])} is not a node.${faults.length < MOST_HINTS ? didYouMean(link[end], names) : ''}`,
        );
    if (link.from === link.to) report('to', 'A link cannot end where it starts.');
    if (
      typeOfLink(link) === 'pipe' &&
      !link.pipe &&
      !link.diameter &&
      (!isSizing || link.existing || link.status === 'closed')
    )
      report(
        'pipe',
        `Give a catalog pipe or a diameter${isSizing ? ', since this pipe is kept' : ', or have the pipes sized'}.`,
      );
  });
  if (faults.length > 0) throw refusal(faults);
}

class ModelWriter {
  readonly document: Draft = emptyDocument();
  readonly taps = new Map<string, number>();
  readonly pipes: Map<string, NonNullable<ReturnType<Network['pipes']['get']>>> = new Map();
  readonly pumps: Map<string, NonNullable<ReturnType<Network['pumps']['get']>>> = new Map();
  readonly existing = new Set<string>();
  /** Water leaves a break-pressure tank from a node of its own. */
  private readonly outlets = new Map<string, string>();

  constructor(
    readonly ids: Ids,
    private readonly conditions: Conditions,
    private readonly tapFlow: () => number,
    /** Pipes that are sized for one moment must serve from a tank that is nearly empty. */
    private readonly startsLow: boolean,
  ) {}

  addPattern(wanted: string, factors: readonly number[]): string {
    const id = this.ids.fresh(wanted);
    for (const some of inGroups(factors, 12)) this.document.PATTERNS.push(lineOf(id, ...some));
    return id;
  }

  addNode(node: NodeRequest, place: string, usualPattern: string): void {
    const { type = 'junction', elevation, x, y } = node;
    const id = this.ids.forEpanet(node.id);
    if (x !== undefined && y !== undefined) this.add('COORDINATES', place, id, x, y);
    if (type === 'reservoir') return this.add('RESERVOIRS', place, id, elevation);
    if (type === 'tank') {
      const {
        minLevel = 0,
        maxLevel = 0,
        level = this.startsLow ? minLevel + (maxLevel - minLevel) / 100 : maxLevel,
        volume = 0,
        diameter = Math.sqrt((4 * volume) / (Math.PI * maxLevel)),
      } = node;
      if (node.level === undefined)
        assume(this.conditions.log, {
          path: 'network.nodes.level',
          meaning: 'Tanks at the start',
          value: this.startsLow ? 'nearly empty' : 'full',
          source: OUR_ASSUMPTION,
        });
      return this.add('TANKS', place, id, elevation, level, minLevel, maxLevel, diameter, 0);
    }
    const taps = node.taps ?? Number(type === 'tap');
    if (taps > 0) this.taps.set(id, taps);
    const demand = node.demand ?? (taps && taps * this.tapFlow());
    // An inflow, such as a spring, does not follow the people's day.
    const pattern = node.pattern
      ? this.addPattern(`${id}-pattern`, node.pattern)
      : demand > 0 && usualPattern;
    this.add('JUNCTIONS', place, id, elevation, demand / LITRE, ...(pattern ? [pattern] : []));
    if (type !== 'break-pressure') return;
    const outlet = this.ids.partOf(id, ' outlet');
    this.outlets.set(id, outlet);
    this.add('JUNCTIONS', place, outlet, elevation);
    this.add(
      'VALVES',
      place,
      this.ids.partOf(id, ' float valve'),
      id,
      outlet,
      ANY_DIAMETER / MILLIMETRE,
      'PRV',
      0,
      0,
    );
  }

  /** `isBackward` says that it leaves the break-pressure tank at its end. */
  addLink(link: LinkRequest, place: string, isBackward: boolean): void {
    const type = typeOfLink(link);
    const [start, end] = [link.from, link.to].map((node) => this.ids.forEpanet(node));
    const id = link.id === undefined ? this.ids.partOf(start, `-${link.to}`) : this.ids.forEpanet(link.id);
    const ends = [id, this.outlets.get(start) ?? start, (isBackward && this.outlets.get(end)) || end];
    if (type === 'pipe') return this.addPipe(link, place, ends);
    if (link.status === 'closed') this.add('STATUS', place, id, 'CLOSED');
    if (type === 'pump') return this.addPump(link, place, ends);
    const setting =
      { prv: link.pressure, psv: link.pressure, fcv: (link.flow ?? 0) / LITRE, valve: link.k }[type] ?? 0;
    if (!link.diameter && link.k)
      throw refusal([
        { path: `${place}.diameter`, message: 'This is required, since k is for the velocity in it.' },
      ]);
    const diameter = (link.diameter ?? ANY_DIAMETER) / MILLIMETRE;
    this.add(
      'VALVES',
      place,
      ...ends,
      diameter,
      type === 'valve' ? 'TCV' : type.toUpperCase(),
      setting,
      type === 'valve' ? 0 : (link.k ?? 0),
    );
  }

  private addPipe(link: LinkRequest, place: string, ends: readonly string[]): void {
    const isSized = link.pipe !== undefined || link.diameter !== undefined;
    const { bore, headLimit } = layPipe(
      isSized ? link : { material: 'pe', ...link, diameter: ANY_DIAMETER },
      this.conditions,
      'network.material',
    );
    if (link.pipe || headLimit) this.pipes.set(ends[0], { pipe: link.pipe, headLimit });
    if (link.existing) this.existing.add(ends[0]);
    const status = { open: 'OPEN', closed: 'CLOSED', check: 'CV' }[link.status ?? 'open'];
    this.add('PIPES', place, ...ends, link.length ?? 0, ...boreTokens(bore), link.k ?? 0, status);
  }

  private addPump(link: LinkRequest, place: string, ends: readonly string[]): void {
    if (link.power)
      return this.add(
        'PUMPS',
        place,
        ...ends,
        'POWER',
        (link.power * (link.speedRatio ?? 1) ** 3) / KILOWATT,
      );
    const curve = curveOfPump(link, () => this.conditions.parameters.shutoffHeadRatio);
    const name = this.ids.fresh(`${ends[0]}-curve`);
    this.pumps.set(ends[0], { pump: link.pump, curve });
    this.document.CURVES.push(...curveLines(name, curve).map((line) => ({ ...line, place })));
    this.add('PUMPS', place, ...ends, 'HEAD', name);
  }

  private add(section: Section, place: string, ...tokens: readonly (string | number)[]): void {
    this.document[section].push({ ...lineOf(...tokens), place });
  }
}

/** With `isSizing`, a pipe may have no size yet. */
export function networkOfModel(
  { name, nodes = [], links = [], pattern, duration, parameters }: NetworkRequest,
  conditions: Conditions,
  tapFlow: () => number,
  isSizing: boolean,
): Network {
  judgeNames(nodes, links, isSizing);
  const writer = new ModelWriter(
    new Ids([...nodes, ...links].flatMap(({ id }) => id ?? [])),
    conditions,
    tapFlow,
    isSizing && (duration === undefined ? !pattern && !nodes.some((node) => node.pattern) : duration === 0),
  );
  const usualPattern = pattern ? writer.addPattern('usual', pattern) : '';
  nodes.forEach((node, at) => writer.addNode(node, `nodes.${at}`, usualPattern));
  const backward = outletsTypedBackward(nodes, links);
  links.forEach((link, at) => writer.addLink(link, `links.${at}`, backward.has(at)));
  const { document, ids, taps, pipes, pumps, existing } = writer;
  document.TITLE = titleOf(name);
  document.OPTIONS = metricOptions(conditions.water, parameters?.frictionMethod === 'hazen-williams');
  if (document.PATTERNS.length > 0) document.TIMES = [lineOf('DURATION', '24:00')];
  return { document, ids, taps, pipes, pumps, existing, notes: [] };
}
