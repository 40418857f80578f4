import { type Section, startsWith } from './document.ts';

/** For each token of a line: n is a number, and i anything else. The last stands for any more. */
const COLUMNS: Partial<Record<Section, string>> = {
  JUNCTIONS: 'inni',
  RESERVOIRS: 'ini',
  TANKS: 'innnnnni',
  PIPES: 'iiinnnni',
  VALVES: 'iiininni',
  DEMANDS: 'ini',
  ROUGHNESS: 'ini',
  PATTERNS: 'in',
  CURVES: 'inni',
  EMITTERS: 'ini',
  LEAKAGE: 'inni',
  COORDINATES: 'inni',
  VERTICES: 'inni',
};

export const PLAIN_NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
export const COMMA_NUMBER = /^[+-]?\d*,\d+(e[+-]?\d+)?$/i;

const NAMES_AN_ID = /^(LINK|PIPE|PUMP|VALVE|NODE|JUNCTION|TANK|RESERVOIR|RULE|HEAD|PATTERN|TRACE)$/i;

/** Whether a token must be a number, may be one, or is a name. */
export function roleOf(
  section: Section,
  tokens: readonly string[],
  at: number,
): 'number' | 'either' | 'name' {
  if (section === 'PIPES' && at === 6 && /^(CV|OPEN|CLOSED)$/i.test(tokens[6])) return 'name';
  if (section === 'VALVES' && at === 5 && startsWith(tokens[4], 'GPV')) return 'name';
  // EPANET takes a reservoir in either section, and a tank too.
  const isSource = section === 'TANKS' || section === 'RESERVOIRS';
  const columns = COLUMNS[isSource ? (tokens.length > 3 ? 'TANKS' : 'RESERVOIRS') : section];
  if (columns) return columns[Math.min(at, columns.length - 1)] === 'n' ? 'number' : 'name';
  const isWorded = [
    'PUMPS',
    'STATUS',
    'CONTROLS',
    'RULES',
    'ENERGY',
    'TIMES',
    'OPTIONS',
    'QUALITY',
    'SOURCES',
    'REACTIONS',
    'MIXING',
  ].includes(section);
  const isNamed =
    at < (section === 'PUMPS' ? 3 : 1) ||
    (NAMES_AN_ID.test(tokens[at - 1]) && (section !== 'PUMPS' || at > 3));
  return isWorded && !isNamed ? 'either' : 'name';
}
