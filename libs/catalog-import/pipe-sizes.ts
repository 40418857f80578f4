import { valueIn } from '#formats';
import { valueAt } from './documents.ts';
import { quantityOf } from './export.ts';

/** Each DN of threaded pipe, with the size in inches that names the same pipe. */
const NOMINAL_SIZES: readonly (readonly [dn: number, inches: number])[] = [
  [15, 0.5],
  [20, 0.75],
  [25, 1],
  [32, 1.25],
  [40, 1.5],
  [50, 2],
  [65, 2.5],
  [80, 3],
  [90, 3.5],
  [100, 4],
  [125, 5],
  [150, 6],
  [200, 8],
  [250, 10],
  [300, 12],
];

const INCH = String.raw`(?:["”“]|['’′]{2}|-?(?:inch(?:es)?|ins?|pouces?|pulg(?:adas?)?|pol(?:egadas?)?)\b)`;
const FRACTION = String.raw`([1357])[/⁄]([248])(?!\d)`;
/** Lists write 1½ as 1 1/2, 1-1/2, 1.1/2 and 11/2, and French ones as 1"1/2. */
const MIXED = new RegExp(String.raw`(?<![\d/])(?:(\d)(${INCH} ?|[ .-]?))?${FRACTION}( ?${INCH})?`, 'g');
const WHOLE = new RegExp(String.raw`(\d) ?${INCH}`, 'g');
const PIPE = /\b(pipes?|tubes?|tubos?|tuyaux?|risers?|steel|pvc)\b/;

/** For text in lower case. Every size in inches is written as in "1.5 in". */
export function withPlainInches(text: string): string {
  const isPipe = PIPE.test(text);
  return text
    .replace(MIXED, (all, whole = '0', between = '', over: string, under: string, mark?: string) =>
      // With no mark of inches, "4/2" may be a pump's model.
      Number(over) < Number(under) && (mark || isPipe || /[^ .-]/.test(between as string))
        ? ` ${Number(whole) + Number(over) / Number(under)} in `
        : all,
    )
    .replace(WHOLE, '$1 in ');
}

/**
 * A pipe's name with its size in the other system, and in both. Plastic pipe that is sized by its outside has none,
 * since its 50 mm is not the 2 inches that DN50 is.
 */
export function otherNamesOf(name: string, document: unknown): string[] {
  const text = withPlainInches(name.normalize('NFKD').toLowerCase());
  const [written, dn, inches] = /\bdn ?(\d+)\b|(?<![\d.])([\d.]+) in\b/.exec(text) ?? [];
  const size = NOMINAL_SIZES.find((pair) => pair[0] === Number(dn) || pair[1] === Number(inches));
  const outside = valueAt(document, 'externalDiameter');
  if (!written || !size || outside === undefined) return [];
  if (dn ? outsideMm(outside) < 1.03 * size[0] : valueAt(document, 'material') !== 'steel') return [];
  const [metric, imperial] = [`dn${size[0]}`, `${size[1]} in`];
  return [dn ? imperial : metric, `${metric} ${imperial}`, `${imperial} ${metric}`].map((other) =>
    text.replace(written, other),
  );
}

const outsideMm = (outside: unknown): number => valueIn('mm', quantityOf(outside), 'diameter');
