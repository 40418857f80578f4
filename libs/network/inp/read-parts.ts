import { inGroups } from '#numerics';
import { counted } from '#presentation';
import { type InpLine, LINK_SECTIONS, lineOf, NODE_SECTIONS, type Section, startsWith } from './document.ts';
import type { Faults } from './faults.ts';
import type { Ids } from './ids.ts';
import { unitsOf } from './inp-units.ts';
import { PLAIN_NUMBER } from './numbers.ts';

type Draft = Record<Section, InpLine[]>;

const FIRST_COLUMNS: Partial<Record<Section, readonly string[]>> = {
  RESERVOIRS: ['id', 'head'],
  TANKS: ['id', 'elevation', 'initial level', 'lowest level', 'highest level', 'diameter'],
  PIPES: ['id', 'first node', 'second node', 'length', 'diameter'],
  PUMPS: ['id', 'first node', 'second node', 'HEAD curve or POWER'],
  VALVES: ['id', 'first node', 'second node', 'diameter', 'type', 'setting'],
  DEMANDS: ['junction', 'demand'],
  STATUS: ['link', 'status'],
  CURVES: ['id', 'x', 'y'],
  EMITTERS: ['junction', 'coefficient'],
  COORDINATES: ['node', 'x', 'y'],
  VERTICES: ['link', 'x', 'y'],
};

/** EPANET passes over a short line, or fills it with a default, and says nothing. */
export function requireColumns(document: Draft, faults: Faults): void {
  const sources = [...document.RESERVOIRS, ...document.TANKS];
  document.RESERVOIRS = sources.filter(({ tokens }) => tokens.length <= 3);
  document.TANKS = sources.filter(({ tokens }) => tokens.length > 3);
  for (const [section, columns] of Object.entries(FIRST_COLUMNS) as [Section, string[]][]) {
    for (const line of document[section])
      if (line.tokens.length < columns.length)
        faults.add(
          line,
          section,
          line.tokens.at(-1) ?? '',
          `ends the line, which still needs its ${columns[line.tokens.length]}.`,
        );
    document[section] = document[section].filter(({ tokens }) => tokens.length >= columns.length);
  }
}

export function fillColumns(document: Draft, notes: Set<string>): void {
  const { formula, roughness } = unitsOf(document);
  const usual = { 'H-W': 130, 'D-W': 0.15e-3 / roughness, 'C-M': 0.011 }[formula];
  const fill = (section: Section, length: number, value: number, what: string): void => {
    const short = document[section].filter(({ tokens }) => tokens.length === length);
    const [token] = lineOf(Number(value.toPrecision(3))).tokens;
    if (short.length > 0)
      notes.add(
        `${counted(short.length, 'line')} of [${section}], from ${short[0].place}, gave no ${what}. It was taken as ${token}.`,
      );
    document[section] = document[section].map((line) =>
      line.tokens.length === length ? { ...line, tokens: [...line.tokens, token] } : line,
    );
  };
  fill('JUNCTIONS', 1, 0, 'elevation');
  fill('PIPES', 5, usual, 'roughness');
  document.PIPES = document.PIPES.map((line) => {
    const { tokens } = line;
    return tokens.length === 7 && !PLAIN_NUMBER.test(tokens[6])
      ? { ...line, tokens: tokens.toSpliced(6, 0, '0') }
      : line;
  });
  // EPANET reads only forty tokens of a line.
  document.PATTERNS = document.PATTERNS.flatMap(({ tokens: [id, ...factors], ...line }) =>
    factors.length === 0
      ? { ...line, tokens: [id] }
      : [...inGroups(factors, 12)].map((some) => ({ ...line, tokens: [id, ...some] })),
  );
}

/** EPANET 1 gave a power, one point as head and flow, or a shut-off head and two points, with no keyword. */
function withKeywords(line: InpLine, document: Draft, ids: Ids, faults: Faults): InpLine {
  const [ends, figures] = [line.tokens.slice(0, 3), line.tokens.slice(3)];
  const count = [...figures, ''].findIndex((token) => !PLAIN_NUMBER.test(token));
  const rest = figures.slice(count);
  if (count === 1) return { ...line, tokens: [...ends, 'POWER', ...figures] };
  const points =
    count === 2
      ? [[figures[1], figures[0]]]
      : count === 5 || count === 6
        ? [
            ['0', figures[0]],
            [figures[2], figures[1]],
            [figures[4], figures[3]],
          ]
        : [];
  if (points.length === 0)
    faults.add(
      line,
      'PUMPS',
      figures[0],
      `starts ${count} numbers. The old form takes one, two, five or six.`,
    );
  const curve = ids.fresh(`${ends[0]}-curve`);
  document.CURVES.push(...points.map((point) => ({ tokens: [curve, ...point], place: line.place })));
  return { ...line, tokens: [...ends, 'HEAD', curve, ...rest] };
}

/** The value after a keyword in a pump's line. */
export function pumpSetting({ tokens }: InpLine, keyword: 'HEAD' | 'POWER'): string | undefined {
  const at = tokens.findIndex((token, place) => place >= 3 && place % 2 === 1 && startsWith(token, keyword));
  return at < 0 ? undefined : tokens[at + 1];
}

export function readPumps(document: Draft, ids: Ids, faults: Faults, notes: Set<string>): void {
  document.PUMPS = document.PUMPS.map((line) => {
    if (!PLAIN_NUMBER.test(line.tokens[3])) return line;
    notes.add("Pumps with no keyword were read in EPANET 1's form, where one number is a power.");
    return withKeywords(line, document, ids, faults);
  });
  for (const line of document.PUMPS)
    if (pumpSetting(line, 'HEAD') === undefined && pumpSetting(line, 'POWER') === undefined)
      faults.add(line, 'PUMPS', line.tokens[3], 'leaves the pump with no HEAD curve and no POWER.');
}

function definedIn(document: Draft, sections: readonly Section[], faults: Faults): Set<string> {
  const places = new Map<string, string | undefined>();
  for (const section of sections)
    for (const line of document[section]) {
      const [id] = line.tokens;
      if (places.has(id)) faults.add(line, section, id, `is defined already, on ${places.get(id)}.`);
      else places.set(id, line.place);
    }
  return new Set(places.keys());
}

export function judgeTopology(document: Draft, faults: Faults, notes: Set<string>): void {
  const [nodes, links] = [NODE_SECTIONS, LINK_SECTIONS].map((sections) =>
    definedIn(document, sections, faults),
  );
  for (const section of LINK_SECTIONS)
    for (const line of document[section]) {
      const [, from, to] = line.tokens;
      for (const end of new Set([from, to]))
        if (!nodes.has(end)) faults.add(line, section, end, 'is not a node.');
      if (from === to) faults.add(line, section, to, 'is at both ends.');
      const sizes = { PIPES: line.tokens.slice(3, 5), VALVES: line.tokens.slice(3, 4), PUMPS: [] }[section];
      for (const size of sizes)
        if (!(Number(size) > 0)) faults.add(line, section, size, 'must be more than zero.');
    }
  for (const [section, known] of [
    ['COORDINATES', nodes],
    ['VERTICES', links],
  ] as const) {
    const kept = document[section].filter(({ tokens }) => known.has(tokens[0]));
    if (kept.length < document[section].length)
      notes.add(`[${section}] has lines for what is not in the network. They were passed over.`);
    document[section] = kept;
  }
}
