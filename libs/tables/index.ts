export * from './cells.ts';
export * from './delimited.ts';
export * from './headings.ts';
export * from './rating.ts';
export * from './sheet.ts';
export * from './weather/read-weather-file.ts';
export type * from './weather/weather-file.ts';
export * from './workbook.ts';
