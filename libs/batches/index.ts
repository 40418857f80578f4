export { answerChunk, type Chunk, summarise } from './chunks.ts';
export type { Plan } from './plan.ts';
export * from './read-batch.ts';
export * from './rows.ts';
export * from './template.ts';
export * from './write-batch.ts';
