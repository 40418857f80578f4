import { type Fault, refusal } from '#contracts';
import { NETWORK_ROWS } from '#formats';
import { showUnit } from '#units';
import { asWord, type ReadTable, readPlainTable, sheetOfText, type TableColumn } from './plain-table.ts';

const NODE_COLUMNS: readonly TableColumn[] = [
  { field: 'id', names: 'id, name, node, node id, nom, noeud, nœud', as: 'text', isRequired: true },
  { field: 'type', names: 'type, kind', as: 'word' },
  {
    field: 'elevation',
    names: 'elevation, elev, altitude, ground level, z, cote',
    as: 'altitude',
    isRequired: true,
  },
  { field: 'demand', names: 'demand, base demand, flow, demande, débit', as: 'flow' },
  { field: 'taps', names: 'taps, robinets', as: 'number' },
  { field: 'level', names: 'level, initial level', as: 'length' },
  { field: 'minLevel', names: 'min level, lowest level', as: 'length' },
  { field: 'maxLevel', names: 'max level, highest level, depth', as: 'length' },
  { field: 'diameter', names: 'diameter, tank diameter', as: 'length' },
  { field: 'volume', names: 'volume, tank volume', as: 'volume' },
  { field: 'x', names: 'x, easting, longitude, lon', as: 'number' },
  { field: 'y', names: 'y, northing, latitude, lat', as: 'number' },
];

const PIPE_COLUMNS: readonly TableColumn[] = [
  { field: 'id', names: 'id, name, link, pipe id, nom, tronçon', as: 'text' },
  {
    field: 'from',
    names: 'from, from node, start, start node, node 1, de, amont',
    as: 'text',
    isRequired: true,
  },
  { field: 'to', names: 'to, to node, end, end node, node 2, à, vers, aval', as: 'text', isRequired: true },
  { field: 'type', names: 'type, kind', as: 'word' },
  { field: 'length', names: 'length, longueur', as: 'length' },
  { field: 'pipe', names: 'pipe, catalog pipe, key, tuyau', as: 'text' },
  {
    field: 'diameter',
    names: 'diameter, internal diameter, inside diameter, bore, diamètre, diamètre intérieur',
    as: 'diameter',
  },
  { field: 'material', names: 'material, matériau', as: 'word' },
  { field: 'roughness', names: 'roughness, rugosité', as: 'diameter' },
  { field: 'hazenWilliamsC', names: 'Hazen-Williams C, C, HW, HW C', as: 'number' },
  { field: 'pressureLimit', names: 'pressure limit, pressure class, class', as: 'pressure' },
  { field: 'k', names: 'k, minor loss', as: 'number' },
  { field: 'status', names: 'status', as: 'word' },
  { field: 'existing', names: 'existing, keep, existant', as: 'yes' },
  { field: 'pump', names: 'pump, pompe', as: 'word' },
  { field: 'speed', names: 'speed, pump speed', as: 'speed' },
  { field: 'speedRatio', names: 'speed ratio', as: 'number' },
  { field: 'power', names: 'power', as: 'power' },
  { field: 'pressure', names: 'pressure, pressure setting', as: 'pressureHead' },
  { field: 'flow', names: 'flow, flow setting', as: 'flow' },
];

const SYNONYMS: Readonly<Record<string, string>> = {
  'tap-stand': 'tap',
  tapstand: 'tap',
  standpipe: 'tap',
  standpost: 'tap',
  'borne-fontaine': 'tap',
  spring: 'reservoir',
  source: 'reservoir',
  node: 'junction',
  'break-pressure-tank': 'break-pressure',
  bpt: 'break-pressure',
  'brise-charge': 'break-pressure',
  cv: 'check',
  hdpe: 'pe',
  gi: 'steel',
  upvc: 'pvc',
  'pvc-u': 'pvc',
  pehd: 'pe',
};

/** The schema goes on to ask for a unit, which in a table is the heading's to give. */
const REQUIRED = 'This is required.';

export interface Tables {
  /** The request's own fields, as yet unjudged. */
  readonly model: { readonly nodes: object[]; readonly links: object[] };
  readonly hasHazenWilliams: boolean;
  readonly notes: readonly string[];
  /** Turns a fault at "links.3.length" into one at its row and column. */
  locate(fault: Fault): Fault;
}

function withUsualWords({ rows }: ReadTable): object[] {
  for (const row of rows)
    for (const field of ['type', 'status', 'material'])
      if (typeof row[field] === 'string' && Object.hasOwn(SYNONYMS, row[field]))
        row[field] = SYNONYMS[row[field]];
  return rows;
}

/** A column "Pipe" that holds P1, P2 and so on names the pipes. Anything else in it is a catalog key. */
function readPipeColumn({ rows }: ReadTable): void {
  const holdsIds =
    rows.every(({ id, pipe }) => id === undefined && /^[a-z]{0,4}[- ]?\d+$/i.test(String(pipe))) &&
    new Set(rows.map(({ pipe }) => pipe)).size === rows.length;
  for (const row of rows) {
    if (typeof row.pipe !== 'string') continue;
    if (holdsIds) [row.id, row.pipe] = [row.pipe, undefined];
    else row.pipe = asWord(row.pipe);
  }
}

export function readTables(texts: { readonly nodes: string; readonly pipes: string }): Tables {
  // Both are counted before either is read.
  const pipeSheet = sheetOfText(texts.pipes, 'pipes', NETWORK_ROWS);
  const nodes = readPlainTable(sheetOfText(texts.nodes, 'nodes', NETWORK_ROWS), NODE_COLUMNS, 'nodes');
  const links = readPlainTable(pipeSheet, PIPE_COLUMNS, 'pipes');
  const faults = [...nodes.faults, ...links.faults].map(({ path, message }) => ({
    path,
    message: /"(roughness|rugosité)"$/i.test(path)
      ? `${message} If it is a Hazen-Williams factor, head the column "C".`
      : message,
  }));
  if (faults.length > 0) throw refusal(faults);
  readPipeColumn(links);
  return {
    model: { nodes: withUsualWords(nodes), links: withUsualWords(links) },
    hasHazenWilliams: links.rows.some((row) => 'hazenWilliamsC' in row),
    notes: [...nodes.notes, ...links.notes],
    locate({ path, message }) {
      const [, list, row, field] = /^(nodes|links)\.(\d+)(?:\.(\w+))?/.exec(path) ?? [];
      if (!list) return { path: path.replace(/^links$/, 'pipes'), message };
      const table = list === 'nodes' ? nodes : links;
      const unit = message.startsWith(REQUIRED) && table.unitOf(field);
      return {
        path: table.placeOf(Number(row), field),
        message: unit ? `${REQUIRED} Type a number in this cell, in ${showUnit(unit)}.` : message,
      };
    },
  };
}
