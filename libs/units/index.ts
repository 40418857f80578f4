export * from './measures.ts';
export * from './phrase.ts';
export * from './quantity-error.ts';
export type { NumberStyle } from './read-number.ts';
export * from './read-quantity.ts';
export * from './si.ts';
export { type Dimension, dimensionAmong, fromSi, readUnit, toSi, type Unit } from './unit.ts';
export { POINT_OR_THOUSANDS } from './read-number.ts';
export * from './read-coordinate.ts';
