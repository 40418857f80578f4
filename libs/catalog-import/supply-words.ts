import type { Cell } from '#formats';
import type { Quantity } from '#units';

// Makers print a motor's supply in titles, headings and cells, as in "3~ 380-415 V, 50 Hz".

/** One voltage that a motor is made for. */
export interface Voltage extends Quantity {
  readonly phases?: number;
}

/** All that a text names. Several of one sort are a choice, which the text leaves open. */
export interface Supply {
  readonly phases: readonly number[];
  readonly voltages: readonly Voltage[];
  readonly frequencies: readonly number[];
}

const PHASES =
  /(?<![\w.])(?:[13] ?(?:[~∼øφ]|-? ?ph(?:ases?)?\b|[x×*](?= ?\d{3}))|(?:single|three)[ -]?phase|(?:mono|tri)(?:phas[eé]e?|f[aá]sic[oa]|fase)s?)|^(?:single|mono|three|tri)(?=$| \d{3} ?[-–/v])/gi;
const VOLTS =
  /(?<!\d|\d[.,])\d{3}(?:(?: ?v ?[-–/÷~]?| ?[-–/÷~]) ?\d{3}(?!\d))* ?v(?: ?ac|olts?)?(?![a-z\d])/gi;
const HERTZ = /(?<!\d|\d[.,])[56]0(?: ?[-/] ?[56]0)? ?hz\b/gi;

const NOMINAL_VOLTS = [115, 230, 400, 460, 575, 690];
/** A motor takes 10% either way, so figures further apart than this are for different windings. */
const WIDEST_BAND = 1.2;

const distinct = (values: readonly number[]): number[] => [...new Set(values)];
const figuresIn = (text: string): number[] => (text.match(/\d+/g) ?? []).map(Number);
const countIn = (words: string): number => (/^(1|single|mono)/i.test(words) ? 1 : 3);

/** Those that a text names, as "1~" and "three-phase" do. */
export function phasesIn(text: string): number[] {
  return distinct((text.match(PHASES) ?? []).map(countIn));
}

/** A band such as 380-415 is the nominal voltage within it, or else its middle. */
function nominalsOf(figures: readonly number[]): number[] {
  const bands: number[][] = [];
  for (const figure of figures.toSorted((first, second) => first - second)) {
    const band = bands.at(-1);
    if (band && figure <= WIDEST_BAND * band[0]) band[1] = figure;
    else bands.push([figure, figure]);
  }
  return bands.flatMap(([least, most]) => {
    const within = NOMINAL_VOLTS.filter((volts) => volts >= least && volts <= most);
    return within.length > 0 ? within : (least + most) / 2;
  });
}

function voltagesIn(text: string): Voltage[] {
  const [counts, runs] = [PHASES, VOLTS].map((words) => [...text.matchAll(words)]);
  const named = phasesIn(text);
  const inOrder = [...counts, ...runs].sort((first, second) => first.index - second.index);
  // "1~ 230 V, 3~ 400 V" pairs them, and "1~ or 3~, 230 V or 400 V" does not.
  const isPaired =
    counts.length === runs.length &&
    inOrder.every((found, at) => at === 0 || counts.includes(found) !== counts.includes(inOrder[at - 1]));
  return runs.flatMap(([run], at) => {
    const phases = isPaired ? countIn(counts[at][0]) : named.length === 1 ? named[0] : undefined;
    return nominalsOf(figuresIn(run)).map((value) => ({ value, unit: 'V', phases }));
  });
}

/** What a title or a heading says. A figure counts only with its unit. */
export function supplyIn(text: string): Supply {
  const line = text.slice(0, 5000).replace(/\s+/g, ' ');
  return {
    phases: phasesIn(line),
    voltages: voltagesIn(line),
    frequencies: distinct((line.match(HERTZ) ?? []).flatMap(figuresIn)),
  };
}

/** The rest of a text, such as "Price (USD)" of "Price 3~ 400 V (USD)". */
export function withoutSupply(text: string): string {
  return [PHASES, VOLTS, HERTZ]
    .reduce((rest, words) => rest.replace(words, ' '), text.slice(0, 300).replace(/\s+/g, ' '))
    .replace(/[([][ ,/-]*[)\]]|^[ ,/-]+|[ ,/-]+$/g, '')
    .replace(/ +/g, ' ')
    .trim();
}

/** It names a supply and nothing else, as "Single-phase" and "3~ 400 V" do. */
export const isSupplyText = (text: string): boolean =>
  /[\p{L}\d]/u.test(text) && !/[\p{L}\d]/u.test(withoutSupply(text));

/**
 * A voltage that is more than one plain figure, such as "380-415", "1x230V" or "400/3/50". Here the units may be
 * left out, since phases, hertz and volts differ in size.
 */
export function printedSupply(cell: Cell = ''): Supply | undefined {
  if (typeof cell === 'number' || cell.length > 100) return undefined;
  const text = cell.normalize('NFKC').replace(/\s+/g, ' ');
  if (/^[\d., ']+(e[+-]?\d+)? ?(k?v|vac|volts?)?$/i.test(text)) return undefined;
  const spelt = text
    .replace(/(±|\+\/?-) ?\d+ ?%|(?<![a-z])([ydΔ∆]|ac|or|and)(?![a-z])/gi, ' ')
    .replace(/(?<![\d.])(\d{3}) ?(?:vac|volts?|v)?(?![a-z\d])/gi, '$1V')
    .replace(/(?<![\d.])([56]0)(?!\d| ?hz)/gi, '$1Hz')
    .replace(/(?<![\d.])([13])(?![\d.]| ?([~∼øφx×*]|-? ?ph))/gi, ' $1~')
    .replace(/(?<=V) ?(?:to|a|à|\.{2,3}) ?(?=\d)/g, '-');
  const supply = supplyIn(spelt);
  return supply.voltages.length > 0 && isSupplyText(spelt) ? supply : undefined;
}
