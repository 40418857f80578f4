import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { ODD_TEXTS } from './odd-values.ts';

const noise = (dice, length) => Buffer.from(Array.from({ length }, () => dice.below(256)));

/** Words are changed near the start, where a long file says what it is. */
function spoiltText(text, dice) {
  const pieces = text.split(/([,;\s"<>]+)/);
  for (let changes = 1 + dice.below(3); changes > 0; changes--) {
    const at = 2 * dice.below(Math.min(pieces.length / 2, dice.pick([60, 400, 1e6])));
    pieces[at] = dice.chance(0.7) ? dice.pick(ODD_TEXTS) : dice.pick(pieces);
  }
  return pieces.join('');
}

function spoiltContent(file, dice) {
  if (file.toString('latin1', 0, 2) !== 'PK') return Buffer.from(spoiltText(file.toString(), dice));
  const parts = unzipSync(file);
  const names = Object.keys(parts).sort();
  const name = dice.pick(dice.chance(0.6) ? names.filter((part) => /sheet1|Strings/.test(part)) : names);
  if (dice.chance(0.15))
    return Buffer.from(
      zipSync(Object.fromEntries(Object.entries(parts).filter(([other]) => other !== name))),
    );
  return Buffer.from(zipSync({ ...parts, [name]: strToU8(spoiltText(strFromU8(parts[name]), dice)) }));
}

/** A sound file, made odd or broken. */
export function spoiltFile(file, dice) {
  if (dice.chance(0.6)) return spoiltContent(file, dice);
  const at = dice.below(file.length);
  return dice.pick([
    () => file.subarray(0, at),
    () => file.subarray(at),
    () => Buffer.concat([file.subarray(0, at), noise(dice, 8), file.subarray(at + 8)]),
    () => Buffer.concat([file, file]),
    () => Buffer.from(file.toString(), 'utf16le'),
    () =>
      Buffer.concat(
        [
          dice.pick([[], [0x50, 0x4b, 3, 4], [0xd0, 0xcf, 0x11, 0xe0], [0xff, 0xfe], [0x1f, 0x8b]]),
          noise(dice, 99),
        ].map((part) => Buffer.from(part)),
      ),
    () => Buffer.from(dice.pick(ODD_TEXTS)),
  ])();
}
