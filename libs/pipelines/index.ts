export { wordsForPath } from './judge-line.ts';
export * from './pipeline.ts';
export * from './request.ts';
