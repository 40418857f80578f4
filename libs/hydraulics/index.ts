export * from './fitting-types.ts';
export * from './fittings.ts';
export * from './friction.ts';
export * from './pipeline.ts';
export * from './suction.ts';
export * from './surge.ts';
export * from './water.ts';
export * from './throttle.ts';
