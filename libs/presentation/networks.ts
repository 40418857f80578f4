import type { NetworkResponse, SizingResponse, TapsResponse } from '#contracts';
import { leastBy, sumOf } from '#numerics';
import type { Quantity } from '#units';
import { counted, finePercent, grouped, inWords, show, wholeMoney } from './format.ts';
import type { TextTable } from './facts.ts';
import type { Fact } from './facts.ts';

export type SolvedNode = NetworkResponse['nodes'][number];
export type SolvedLink = NetworkResponse['links'][number];

type Trended<Name extends string> = Record<Name, Quantity | null> & {
  later?: Record<Name, (number | null)[]>;
};

/** Time 0 is the start, and 1 the first of the later times. */
export function valueAtTime<Name extends string>(
  part: Trended<NoInfer<Name>>,
  name: Name,
  time: number,
): number | null {
  return (time === 0 ? part[name]?.value : part.later?.[name][time - 1]) ?? null;
}

export function hoursOf({ laterTimes }: NetworkResponse): number[] {
  return [0, ...laterTimes.map(({ value }) => value)];
}

export function clockOfHours(hours: number): string {
  const minutes = Math.round(60 * hours);
  return `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, '0')}`;
}

/** Every node has an elevation, whatever else could be solved. */
export function unitsOfNetwork({
  nodes,
}: NetworkResponse): Record<'length' | 'pressure' | 'flow' | 'velocity' | 'diameter', string> {
  return nodes[0].elevation.unit === 'm'
    ? { length: 'm', pressure: 'm', flow: 'L/s', velocity: 'm/s', diameter: 'mm' }
    : { length: 'ft', pressure: 'psi', flow: 'gpm', velocity: 'ft/s', diameter: 'in' };
}

export function typeOfPart({ type, ...part }: SolvedNode | SolvedLink): string {
  if ('taps' in part && part.taps) return counted(part.taps, 'tap');
  return type.length === 3 ? type.toUpperCase() : type;
}

/** What EPANET leaves in a pipe with no flow is shown as none. */
export function showSolved(value: number | null | undefined, unit: string, digits = 3): string {
  return value === null || value === undefined
    ? 'none'
    : show({ value: Math.abs(value) < 1e-4 ? 0 : value, unit }, digits);
}

export function networkFacts(network: NetworkResponse, time = 0): Fact[] {
  const { nodes, links } = network;
  const units = unitsOfNetwork(network);
  const junctions = nodes.filter(({ type }) => type === 'junction');
  const pressures = junctions.flatMap((node) => valueAtTime(node, 'pressure', time) ?? []);
  const [lowest, highest] = [leastBy(pressures, (value) => value), leastBy(pressures, (value) => -value)];
  const drawn = sumOf(junctions, (node) => Math.max(0, valueAtTime(node, 'demand', time) ?? 0));
  return [
    { label: 'Nodes', value: grouped(String(nodes.length)) },
    {
      label: 'Pipe',
      value: show({ value: sumOf(links, ({ length }) => length?.value ?? 0), unit: units.length }),
    },
    { label: 'Drawn', value: showSolved(drawn, units.flow) },
    { label: 'Lowest pressure', value: showSolved(lowest, units.pressure) },
    { label: 'Highest pressure', value: showSolved(highest, units.pressure) },
  ];
}

/** Enough for a tenth of a metre in the highlands. */
const levelDigits = ({ elevation }: SolvedNode): number => (elevation.value >= 900 ? 5 : 4);

export function nodeCells(node: SolvedNode, network: NetworkResponse, time: number): string[] {
  const { length, pressure, flow } = unitsOfNetwork(network);
  return [
    typeOfPart(node),
    show(node.elevation, levelDigits(node)),
    showSolved(valueAtTime(node, 'head', time), length, levelDigits(node)),
    showSolved(valueAtTime(node, 'pressure', time), pressure),
    showSolved(valueAtTime(node, 'demand', time), flow),
  ];
}

export function linkCells(link: SolvedLink, network: NetworkResponse, time: number): string[] {
  const { flow, velocity } = unitsOfNetwork(network);
  return [
    link.key ?? typeOfPart(link),
    link.length ? show(link.length) : '',
    link.diameter ? show(link.diameter) : '',
    showSolved(valueAtTime(link, 'flow', time), flow),
    link.type === 'pump' ? '' : showSolved(valueAtTime(link, 'velocity', time), velocity),
  ];
}

export const PART_HEADINGS = {
  nodes: ['Node', 'Type', 'Elevation', 'Head', 'Pressure', 'Demand'],
  links: ['Link', 'Type', 'Length', 'Bore', 'Flow', 'Velocity'],
} as const;

export function partTable(network: NetworkResponse, parts: 'nodes' | 'links'): TextTable {
  const rows =
    parts === 'nodes'
      ? network.nodes.map((node) => [node.id, ...nodeCells(node, network, 0)])
      : network.links.map((link) => [link.id, ...linkCells(link, network, 0)]);
  return {
    title: `${inWords(parts)}${network.laterTimes.length > 0 ? ', at the start' : ''}`,
    headings: PART_HEADINGS[parts],
    rows,
    note: '',
  };
}

export function sizingSentence({
  cost,
  currency,
  provenOptimal,
  method,
  evaluations,
}: SizingResponse): string {
  if (cost === null)
    return method === 'exact'
      ? 'No choice of these sizes meets the limits.'
      : 'The search found no choice of these sizes that meets the limits.';
  const proof = provenOptimal
    ? 'It is proven that no choice of these sizes costs less.'
    : method === 'exact'
      ? 'The time ran out before it was proven the cheapest.'
      : `It is the cheapest of ${grouped(String(evaluations))} designs tried, and is not proven the cheapest of all.`;
  return `The new pipe costs ${[wholeMoney(cost), currency].filter(Boolean).join(' ')}${currency ? ' by the metre' : ''}, and EPANET confirms the design. ${proof}`;
}

export function sizingBillTable({ billOfQuantities: lines, currency }: SizingResponse): TextTable {
  const rows = lines.map(({ name, length, quantity, unit, key, amount }) => [
    name,
    show(length),
    key ? `${quantity} × ${unit}` : '',
    wholeMoney(amount),
  ]);
  return {
    title: 'Bill of quantities',
    headings: ['Pipe', 'Length', 'To buy', currency ? `Amount (${currency})` : 'Amount'],
    rows:
      rows.length > 0 ? [...rows, ['Total', '', '', wholeMoney(sumOf(lines, ({ amount }) => amount))]] : [],
    note: `Pipe only, with no trench, fittings or tap stands.${lines.some(({ priceBasis }) => priceBasis === 'estimate') ? ' Prices are estimates, not quotations.' : ''}`,
  };
}

export function sizedPipeTable({ pipes }: SizingResponse): TextTable {
  return {
    title: 'Sizes',
    headings: ['Pipe', 'Length', 'Bore', 'Size'],
    rows: pipes.flatMap(({ id, segments, isKept }) =>
      segments.map(({ name, length, diameter }, at) => [
        at === 0 ? id : '  and then',
        show(length),
        show(diameter),
        `${name}${isKept ? ' (kept)' : ''}`,
      ]),
    ),
    note: pipes.some(({ segments }) => segments.length > 1)
      ? 'A pipe with two sizes is listed from its upstream end.'
      : '',
  };
}

export function tapTable({ stands, runs, leastFlow }: TapsResponse): TextTable {
  return {
    title: 'Tap stands, the worst first',
    headings: ['Stand', 'Taps', 'Chance of too little', 'Lowest', 'Mean', 'Highest'],
    rows: stands
      .toSorted(
        (first, second) =>
          second.chanceOfTooLittle - first.chanceOfTooLittle ||
          first.lowestFlow.value - second.lowestFlow.value,
      )
      .map(({ id, taps, chanceOfTooLittle, lowestFlow, meanFlow, highestFlow }) => [
        id,
        String(taps),
        finePercent(chanceOfTooLittle),
        ...[lowestFlow, meanFlow, highestFlow].map((flow) => show(flow, 2)),
      ]),
    note: `The flow of one open tap, in ${grouped(String(runs))} random sets of open taps. Too little is under ${show(leastFlow)}.`,
  };
}
