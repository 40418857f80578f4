const MODULUS = 2_147_483_647;

/** Park and Miller's generator: the same numbers between 0 and 1, for a seed, on every machine. */
export function seededRandom(seed: number): () => number {
  let state = seed;
  return () => (state = (state * 48_271) % MODULUS) / MODULUS;
}

/** A standard normal number, by Box and Muller's transform. */
export function normalFrom(random: () => number): number {
  return Math.sqrt(-2 * Math.log(random())) * Math.cos(2 * Math.PI * random());
}
