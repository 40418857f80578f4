export * from './heap.ts';
export * from './interpolation.ts';
export * from './least-squares.ts';
export * from './lists.ts';
export * from './memoize.ts';
export * from './roots.ts';
export * from './tolerance.ts';
export * from './random.ts';
