import { createHash } from 'node:crypto';

/** Seeded choices. The same names give the same throws, whatever else has been thrown. */
export function diceFor(...names) {
  let state = createHash('sha256').update(names.join()).digest().readUInt32LE();
  const share = () => {
    state = (state + 0x6d2b79f5) >>> 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
  const below = (count) => Math.floor(share() * count);
  return { share, below, chance: (odds) => share() < odds, pick: (items) => items[below(items.length)] };
}
