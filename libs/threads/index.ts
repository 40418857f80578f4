export type { InputsOf, ResultOf } from './messages.ts';
export { performing } from './perform.ts';
export { OutOfTime, Pool } from './pool.ts';
export * from './settings.ts';
export { shareCatalog } from './shared-catalog.ts';
