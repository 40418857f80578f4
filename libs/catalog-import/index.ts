export * from './documents.ts';
export * from './export.ts';
export * from './import.ts';
export { headingOf, sheetUnitOf, type TableShape } from './layout.ts';
export * from './preview.ts';
export * from './read-file.ts';
export { readValue } from './read-values.ts';
