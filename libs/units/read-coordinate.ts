import { toSignificant } from '#numerics';
import { QuantityError } from './quantity-error.ts';

const PART = String.raw`(\d+(?:[.,]\d+)?)`;
const COORDINATE = new RegExp(
  String.raw`^([a-z]*) ?([-−+]?) ?${PART}(?:(?: ?[°º] ?| )(?:${PART} ?['′’]? ?(?:${PART} ?(?:["″”]|'')?)?)?)? ?([a-z]*)$`,
  'i',
);

/** The positive side, then the negative. */
export const COORDINATES = {
  latitude: { sides: ['north', 'south'], most: 90 },
  longitude: { sides: ['east', 'west'], most: 180 },
} as const;

/** Reads "-1.32", "1.32 S" and "1°19′12″ S" alike, in degrees. */
export function readCoordinate(text: string, axis: keyof typeof COORDINATES): number {
  const { sides, most } = COORDINATES[axis];
  const example = `Give degrees, as in 12.5 ${sides[1][0].toUpperCase()} or −12.5.`;
  const match = COORDINATE.exec(text.trim().replace(/\s+/g, ' '));
  if (!match) throw new QuantityError(example);
  const [, before, sign, degrees, minutes = '0', seconds = '0', after] = match;
  const named = (before + after).toLowerCase();
  const side = sides.findIndex((name) => named === name || named === name[0]);
  const isMinus = sign !== '' && sign !== '+';
  const [whole, sixtieths, rest] = [degrees, minutes, seconds].map((part) => Number(part.replace(',', '.')));
  const isMixed = (!Number.isInteger(whole) && sixtieths + rest > 0) || sixtieths >= 60 || rest >= 60;
  if ((named && side < 0) || (isMinus && side === 0) || isMixed) throw new QuantityError(example);
  const size = toSignificant(whole + sixtieths / 60 + rest / 3600, 7);
  if (size > most) throw new QuantityError(`This must be at most ${most}°.`);
  const isNegative = size > 0 && (isMinus || side === 1);
  return isNegative ? -size : size;
}
