export * from './array-power.ts';
export * from './calendar.ts';
export * from './diffuse.ts';
export * from './plane.ts';
export * from './sun.ts';
export * from './synthetic-year.ts';
export * from './tilt.ts';
export * from './weather.ts';
