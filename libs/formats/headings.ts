import type { Cell } from './sheet.ts';

export interface Heading {
  readonly text: string;
  /** Its words with nothing but their letters and digits, in lower case. */
  readonly name: string;
  readonly unit?: string;
}

export function simplified(words: string): string {
  return words
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
}

/** "Flow (m³/h)", "flow [m3/h]" and "Flow, m3/h" are one heading. `isKnown` lets a unit follow a bare name, as in "head_m". */
export function readHeading(cell: Cell, isKnown: (name: string) => boolean = () => false): Heading {
  const text = String(cell).replace(/\s+/g, ' ');
  const marked = /^(.+?) ?(?:[([] ?(.+?) ?[)\]]|, ?(.+))[ *:]*$/.exec(text.normalize('NFKC'));
  if (marked) return { text, name: simplified(marked[1]), unit: marked[2] ?? marked[3] };
  const [, words = '', unit] = /^(.+?)(?: in |[ _])([^ _]+)$/.exec(text) ?? [];
  const hasUnit = !isKnown(simplified(text)) && isKnown(simplified(words));
  return hasUnit ? { text, name: simplified(words), unit } : { text, name: simplified(text) };
}

/** Of a cell in a row of units under the headings. */
export function unitIn(cell: Cell = ''): string {
  return String(cell)
    .replace(/^[([]|[)\]]$/g, '')
    .replace(/^-$/, '');
}

export function withUnit(heading: Cell, below?: Cell): Cell {
  const unit = unitIn(below);
  return unit && unit !== readHeading(heading).unit ? `${heading} (${unit})` : heading;
}

/** What data sheets call the columns of a rating. */
export const COLUMN_ALIASES: Readonly<Record<string, readonly string[]>> = {
  flow: ['q', 'flowrate', 'capacity', 'discharge', 'debit', 'caudal', 'vazao'],
  head: ['h', 'totalhead', 'hmt', 'hauteur', 'altura'],
  shaftPower: ['p2', 'pumppower'],
  electricPower: ['p1', 'inputpower', 'electricalpower'],
  efficiency: ['pumpefficiency', 'eta', 'η', 'eff', 'rendement'],
  speed: ['n', 'rpm', 'vitesse'],
  power: ['p', 'load', 'puissance'],
  specificFuel: ['sfc', 'bsfc', 'specificfuelconsumption'],
  fuelRate: ['fuel', 'fuelconsumption'],
  loss: ['headloss', 'friction'],
};

export function namesOfColumn(column: string): string[] {
  return [simplified(column), ...(COLUMN_ALIASES[column] ?? [])];
}
