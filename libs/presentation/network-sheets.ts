import { matchesWords, type NetworkResponse } from '#contracts';
import { type Cell, type NewSheet, writeCsv, writeWorkbook } from '#formats';
import {
  hoursOf,
  type SolvedLink,
  type SolvedNode,
  typeOfPart,
  unitsOfNetwork,
  valueAtTime,
} from './networks.ts';

export interface PartFilter {
  readonly q?: string;
  /** Only what has a finding. */
  readonly flagged?: boolean;
}

export function filtered<Part extends SolvedNode | SolvedLink>(
  parts: readonly Part[],
  { q, flagged }: PartFilter,
): Part[] {
  const wordsOf = (part: Part): string =>
    [typeOfPart(part), 'key' in part ? part.key : '', ...(part.flags ?? [])].join(' ');
  return parts.filter(
    (part) => (!flagged || part.flags) && (!q || matchesWords({ key: part.id, name: wordsOf(part) }, q)),
  );
}

/** A row for each part at each time. */
function sheetsOf(network: NetworkResponse, filter: PartFilter): Record<'nodes' | 'links', () => NewSheet> {
  const { length, pressure, flow, velocity, diameter } = unitsOfNetwork(network);
  const overTime = <Part extends SolvedNode | SolvedLink>(
    parts: readonly Part[],
    cells: (part: Part, time: number) => (Cell | null | undefined)[],
  ): Cell[][] => {
    const chosen = filtered(parts, filter);
    return hoursOf(network).flatMap((hours, time) =>
      chosen.map((part) =>
        [hours, part.id, part.type, ...cells(part, time), part.flags?.join(' ')].map((cell) => cell ?? ''),
      ),
    );
  };
  return {
    nodes: () => ({
      name: 'Nodes',
      rows: [
        [
          'Time (h)',
          'Node',
          'Type',
          `Elevation (${length})`,
          `Head (${length})`,
          `Pressure (${pressure})`,
          `Demand (${flow})`,
          'Findings',
        ],
        ...overTime(network.nodes, (node, time) => [
          node.elevation.value,
          ...(['head', 'pressure', 'demand'] as const).map((name) => valueAtTime(node, name, time)),
        ]),
      ],
    }),
    links: () => ({
      name: 'Links',
      rows: [
        [
          'Time (h)',
          'Link',
          'Type',
          'From',
          'To',
          'Catalog key',
          `Length (${length})`,
          `Diameter (${diameter})`,
          `Flow (${flow})`,
          `Velocity (${velocity})`,
          'Findings',
        ],
        ...overTime(network.links, (link, time) => [
          link.from,
          link.to,
          link.key,
          link.length?.value,
          link.diameter?.value,
          valueAtTime(link, 'flow', time),
          valueAtTime(link, 'velocity', time),
        ]),
      ],
    }),
  };
}

/** A CSV file holds one table. A workbook holds both, and the findings. */
export function writeNetworkTable(
  network: NetworkResponse,
  format: 'csv' | 'xlsx',
  { table = 'nodes', ...filter }: PartFilter & { readonly table?: 'nodes' | 'links' },
): Uint8Array {
  const sheets = sheetsOf(network, filter);
  if (format === 'csv') return writeCsv(sheets[table]());
  const wrapped = (value: string): { value: string; as: 'wrapped' } => ({ value, as: 'wrapped' });
  const findings = network.findings.map(({ severity, code, message, remedy }) => [
    severity,
    code,
    wrapped(message),
    wrapped(remedy),
  ]);
  return writeWorkbook([
    { ...sheets.nodes(), isFiltered: true },
    { ...sheets.links(), isFiltered: true },
    {
      name: 'Findings',
      widths: [11, 20, 70, 60],
      rows: [['Severity', 'Code', 'Finding', 'Remedy'], ...findings],
    },
  ]);
}
