export * from './fitting-types.ts';
export * from './fittings.ts';
export * from './turning-points.ts';
export * from './friction.ts';
export * from './pipeline.ts';
export * from './surge.ts';
export * from './water.ts';
export * from './throttle.ts';
