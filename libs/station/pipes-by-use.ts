import type { Pipe } from '#equipment';
import { memoize } from '#numerics';

/** The catalog's list outlives a design, so it is gone through once. */
export const pipesByUse = memoize((pipes: readonly Pipe[]) => ({
  main: pipes.filter(({ uses }) => uses.includes('main')),
  riser: pipes.filter(({ uses }) => uses.includes('riser')),
}));
