const MODULUS = 2_147_483_647;

/** Park and Miller's generator: the same numbers between 0 and 1, for a seed, on every machine. */
export function seededRandom(seed: number): () => number {
  let state = seed;
  return () => (state = (state * 48_271) % MODULUS) / MODULUS;
}

/** For a user's seed. A small one's first numbers are small too, so they are passed over. */
export function randomForSeed(seed = 1): () => number {
  const random = seededRandom(seed);
  for (let skipped = 0; skipped < 10; skipped++) random();
  return random;
}

/** A standard normal number, by Box and Muller's transform. */
export function normalFrom(random: () => number): number {
  return Math.sqrt(-2 * Math.log(random())) * Math.cos(2 * Math.PI * random());
}
