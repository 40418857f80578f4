import { readFileSync } from 'node:fs';
import readExcelFile from 'read-excel-file/universal';
import writeExcelFile from 'write-excel-file/universal';
import { answerChunk, batchPieces, pageOfRows, readBatch, requestOfRow, summarise } from '#batches';
import { packageFile, seedCatalog } from '#seed';
import { joined } from '#formats';

export const catalog = seedCatalog();
export const SITES = readFileSync(packageFile('examples', 'sites.csv'), 'utf8');
export const bytesOf = (sheet) => (typeof sheet === 'string' ? Buffer.from(sheet) : sheet);

export async function run(sheet, settings = {}, units = 'metric') {
  const { plan, chunks } = await readBatch(bytesOf(sheet), settings, catalog, units);
  const answered = chunks.map(({ content }) =>
    answerChunk(content, plan, catalog, (error) => {
      throw error;
    }),
  );
  const result = summarise(answered, plan);
  return {
    result,
    rows: pageOfRows(answered, {}).items,
    page: (query) => pageOfRows(answered, query),
    request: (row) => JSON.parse(JSON.stringify(requestOfRow(answered, row, plan, catalog).request)),
    file: (format) => joined(batchPieces(format, answered, plan, result)),
  };
}

export const refusalOf = (sheet, settings) =>
  run(sheet, settings).then(
    () => 'not refused',
    ({ message }) => message,
  );
export const sheetsOf = async (bytes) =>
  Object.fromEntries((await readExcelFile(bytes.buffer)).map(({ sheet, data }) => [sheet, data]));
export const workbookOf = async (sheets) =>
  new Uint8Array(await (await writeExcelFile(sheets).toBlob()).arrayBuffer());
export const typedGrid = () =>
  SITES.trim()
    .split('\n')
    .map((line) => line.split(',').map((cell) => (Number.isNaN(Number(cell)) ? cell : Number(cell))));

export const KANYE = {
  name: 'Kanyé Nord',
  site: { altitude: '310 m' },
  borehole: {
    staticLevel: '34.5 m',
    safeYield: '9.5 m3/h',
    depth: '95 m',
    casingDiameter: '150 mm',
    tests: [{ flow: '12 m3/h', drawdown: '8.4 m' }],
  },
  delivery: { length: '640 m', rise: '14.5 m' },
  demand: { population: 1800 },
};
export const BASIC = 'name,population,SWL (m),main length (m),rise (m)';
export const withColumns = (headings, ...rows) =>
  [`${BASIC},${headings}`, ...rows.map((cells) => `A,900,30,400,12,${cells}`)].join('\n');
