export type { Host, NamedFile, ReportWriters } from './host.ts';
export { type Calculations, calculationsOn } from './table.ts';
