import { randomBytes } from 'node:crypto';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { writeWorkbook } from '#formats';
import { edited, example } from './cases.ts';
import { PLAIN_INP } from './networks.ts';
import { localPump } from './supplier.ts';
import { epwFile, NAIROBI } from './weather-files.ts';

export const MB = 2 ** 20;

export const many = (count, make) => Array.from({ length: count }, (_, index) => make(index));

const short = (value) => Number(value.toPrecision(7));
const shares = (count) => many(count, (index) => index / (count - 1));

/** The text, followed by as much of the filler as makes so many bytes. */
export function padded(text, bytes, filler = ' ') {
  const start = Buffer.from(text);
  return Buffer.concat([start, Buffer.alloc(bytes - start.length, filler)]);
}

export function longPump(points, key = 'long-pump') {
  const rating = shares(points).map((share) => ({
    flow: short(3 + 9 * share),
    head: short(90 - 50 * share ** 2),
    efficiency: short(70 - 60 * (share - 0.5) ** 2),
  }));
  return edited(localPump(key), { motorPower: '3 kW', 'rating.points': rating });
}

export function longEngine(points, key = 'long-engine') {
  return {
    kind: 'engine',
    key,
    price: { amount: 4000, currency: 'USD' },
    clutch: { pulleyDiameter: '125 mm' },
    rating: {
      units: { speed: 'rpm', power: 'kW', specificFuel: 'g/kWh' },
      points: shares(points).map((share) => ({
        speed: short(1500 + 1000 * share),
        power: short(5.5 + 3 * share),
        specificFuel: short(250 + 10 * share),
      })),
    },
  };
}

/** Its ratings have so many speeds, each with so many heads. */
export function longCombination(speeds, heads, key = 'long-combination') {
  const grid = shares(speeds).flatMap((fast) =>
    shares(heads).map((high) => ({ speed: short(400 + 900 * fast), head: short(120 * high) })),
  );
  const body = {
    kind: 'pc-body',
    key: `${key}-body`,
    price: { amount: 1300, currency: 'USD' },
    diameter: '89 mm',
    flowRating: {
      units: { speed: 'rpm', head: 'm', flow: 'L/s' },
      points: grid.map(({ speed, head }) => ({ speed, head, flow: short(speed / 500 - head / 400) })),
    },
    powerRating: {
      units: { speed: 'rpm', head: 'm', power: 'kW' },
      points: grid.map(({ speed, head }) => ({ speed, head, power: short((speed * (20 + head)) / 40_000) })),
    },
  };
  return { kind: 'pc-combination', key, body, column: 'pc-column-50', drivehead: 'pc-drivehead-7.5' };
}

/** Over the example village's main. */
export const longProfile = (points) =>
  many(points, (index) => ({
    distance: `${short((600 * (index + 1)) / points)} m`,
    elevation: `${short((14 * (index + 1)) / points)} m`,
  }));

/** Its answer is tens of megabytes, since each of its many options repeats the longest profile. */
export const longDesign = () =>
  edited(example('design-village'), {
    supplies: ['engine', 'generator', 'grid'],
    practice: 'least-cost',
    limit: 100,
    'delivery.profile': longProfile(2000),
  });

export const inlinePipes = (count) =>
  many(count, (index) => ({
    kind: 'pipe',
    key: `inline-${index}`,
    material: 'pe',
    uses: ['main', 'riser'],
    externalDiameter: `${short(60 + index / 20)} mm`,
    internalDiameter: `${short(52 + index / 20)} mm`,
    pressureLimit: '16 bar',
    unitLength: '50 m',
    price: { amount: 4, currency: 'USD' },
  }));

/** A spring with so many pipes below it, ten from each junction. */
export function branchingInp(links) {
  const junctions = many(links, (index) => `J${index + 1} 10 0.001`);
  const pipes = many(links, (index) => `P${index} J${Math.floor(index / 10)} J${index + 1} 50 150 130`);
  const sections = ['[RESERVOIRS]', 'J0 60', '[JUNCTIONS]', ...junctions, '[PIPES]', ...pipes];
  return [...sections, '[OPTIONS]', 'Units LPS', '[END]'].join('\n');
}

/** The same network, as the rows of two tables. */
export const branchingTables = (links) => ({
  nodes: [
    ['id', 'type', 'elevation (m)', 'demand (L/s)'],
    ['J0', 'reservoir', 60, ''],
    ...many(links, (index) => [`J${index + 1}`, '', 10, 0.001]),
  ],
  pipes: [
    ['from', 'to', 'length (m)', 'diameter (mm)', 'C'],
    ...many(links, (index) => [`J${Math.floor(index / 10)}`, `J${index + 1}`, 50, 150, 130]),
  ],
});

/** A small network, with comments that no compression shrinks. */
export function noisyInp(bytes) {
  const noise = randomBytes(Math.floor(0.7 * bytes)).toString('base64');
  return Buffer.from(`${noise.replace(/.{1,150}/g, ';$&\n')}${PLAIN_INP}`);
}

export const weatherOfLines = (lines) => {
  const text = epwFile(NAIROBI);
  return Buffer.from(text + '\n'.repeat(lines - text.split('\n').length));
};

const SITE = ['name,population,static level (m),main length (m),rise (m)', 'A,900,30,400,12'];

export function sitesSheet(rows, columns = 5) {
  const headings = SITE[0] + many(columns - 5, (index) => `,note ${index}`).join('');
  return Buffer.from(`${headings}\n${`${SITE[1]}${',x'.repeat(columns - 5)}\n`.repeat(rows)}`);
}

/** A workbook of one site, with more XML in its sheet, and a picture of so many bytes to make the file larger. */
export function sitesWorkbook(moreXml, pictureBytes = 0) {
  const sheet = 'xl/worksheets/sheet1.xml';
  const parts = unzipSync(writeWorkbook([{ name: 'Sites', rows: SITE.map((line) => line.split(',')) }]));
  const xml = strFromU8(parts[sheet]).replace('</sheetData>', `${moreXml}</sheetData>`);
  return zipSync({
    ...parts,
    [sheet]: strToU8(xml),
    'xl/media/image1.png': [randomBytes(pictureBytes), { level: 0 }],
  });
}

export function formOf(parts) {
  const heading = (name) => `--edge\r\nContent-Disposition: form-data; name="${name}"; filename="a"\r\n\r\n`;
  const pieces = parts.flatMap(([name, content]) => [heading(name), content, '\r\n']);
  return [
    Buffer.concat([...pieces, '--edge--\r\n'].map((piece) => Buffer.from(piece))),
    { 'content-type': 'multipart/form-data; boundary=edge' },
  ];
}
