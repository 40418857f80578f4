export { wordsForPath } from './judge-line.ts';
export * from './pipeline.ts';
export * from './request.ts';
export * from './suction-limit.ts';
