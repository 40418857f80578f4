import { toSignificant } from '#numerics';
import { type Cell, valueIn, writeCsv, writeWorkbook } from '#formats';
import type { UnitSystem } from '#units';
import { type BatchField, FIELDS, measureOf, usualUnitOf } from './fields.ts';

/** Each column's field, its heading, a design's and a check's example in metric units, and what to put in it. */
const COLUMNS: readonly (readonly [string, string, Cell, Cell, string])[] = [
  ['name', 'name', 'Example to design', 'Example to check', 'Any text. Type over the two examples.'],
  [
    'demand.population',
    'population',
    1800,
    1200,
    'People today. Growth and losses are added. A design needs it.',
  ],
  ['borehole.staticLevel', 'static level', 34.5, 28, 'Needed. Down from the wellhead to the resting water.'],
  ['borehole.tests.0.flow', 'test flow', 12, 11, 'The flow of the pumping test.'],
  [
    'borehole.tests.0.drawdown',
    'test drawdown',
    8.4,
    7,
    'How far that flow lowered the water. Not the pumping level.',
  ],
  [
    'borehole.safeYield',
    'safe yield',
    '',
    9,
    'If the report gives one. Otherwise a share of the test flow is taken.',
  ],
  ['borehole.depth', 'borehole depth', 95, 80, 'Taken as deep enough if blank.'],
  ['borehole.casingDiameter', 'casing diameter', 150, 150, 'Inside.'],
  [
    'borehole.tests.0.duration',
    'test duration',
    24,
    24,
    'How long the test flow was pumped. Under a day warns.',
  ],
  [
    'borehole.screens.0.from',
    'screen top',
    '',
    '',
    'Down from the wellhead. For more, add "screen 2 top" and on.',
  ],
  ['borehole.screens.0.to', 'screen bottom', '', '', 'Down from the wellhead.'],
  ['borehole.ph', 'pH', '', '', 'Below 6.5, galvanised steel is avoided.'],
  ['delivery.length', 'main length', 640, 400, 'Needed. Along the pipe, from the wellhead to the tank.'],
  ['delivery.rise', 'rise', 14.5, 12, "Needed. Up from the wellhead to the tank's inlet."],
  [
    'storage.towerHeight',
    'tower height',
    '',
    '',
    'Puts a tank and its tower on the bill. The rise already includes it.',
  ],
  ['storage.days', 'days of storage', '', '', 'Puts a tank that holds at least this on the bill.'],
  ['site.altitude', 'altitude', 310, 900, 'Above sea level. Engines give less power higher up.'],
  [
    'supplies',
    'supply',
    'engine, generator',
    'generator',
    'For a design, any of grid, generator, engine, solar and hybrid; blank tries all, the grid too. For a check, one.',
  ],
  ['site.electricity.phases', 'grid phases', '', '', '1 or 3. Only motors that suit the grid are offered.'],
  ['site.electricity.voltage', 'grid voltage', '', '', 'Between phases, where there are three.'],
  ['site.electricity.hoursADay', 'grid hours', '', '', 'For how long the grid is on. All day if blank.'],
  ['pumpDepth', 'pump depth', '', 48, 'A check needs it. A design chooses it if blank.'],
  [
    'equipment.pump',
    'pump',
    '',
    'sp-5a-17',
    'A catalog key or name. A row with equipment is checked, and a row with none is designed.',
  ],
  ['equipment.riser', 'riser', '', 'riser-pe-50', 'A catalog key, for a submersible.'],
  ['equipment.main', 'main pipe', '', 'pe100-63-pn10', 'A catalog key. A check needs it.'],
  ['equipment.cable', 'cable', '', '', 'A catalog key. Chosen if blank.'],
  ['equipment.supply.generator', 'generator', '', '', 'A catalog key. Chosen if blank.'],
  ['equipment.engine', 'engine', '', '', 'A catalog key, for a progressive-cavity pump.'],
  ['equipment.engineSpeed', 'engine speed', '', '', 'For a progressive-cavity pump.'],
  ['equipment.pumpPulley', 'pump pulley', '', '', 'Its diameter, for a progressive-cavity pump.'],
];

/** A sheet to fill in. A workbook adds a sheet that explains each column. */
export function batchTemplate(format: 'csv' | 'xlsx', units: UnitSystem = 'metric'): Uint8Array {
  const columns = COLUMNS.map(([path, name, design, check, help]) => {
    const field = FIELDS.get(path) as BatchField;
    const [measure, metric, unit] = [
      measureOf(field),
      usualUnitOf(field, 'metric'),
      usualUnitOf(field, units),
    ];
    const shown = (value: Cell): Cell =>
      measure && metric && unit && typeof value === 'number'
        ? toSignificant(valueIn(unit, { value, unit: metric }, measure), 3)
        : value;
    return { cells: [unit ? `${name} (${unit})` : name, shown(design), shown(check)], help };
  });
  const sites = { name: 'Sites', rows: [0, 1, 2].map((row) => columns.map(({ cells }) => cells[row])) };
  if (format === 'csv') return writeCsv(sites);
  const help = [
    ...columns.map(({ cells: [heading], help: words }) => [heading, words]),
    ['Units', 'Put any other unit in the brackets, or after a number in its cell.'],
    ['Your own columns', 'Add any. They come back as they are.'],
  ];
  return writeWorkbook([
    sites,
    { name: 'How to fill it in', widths: [26, 110], rows: [['Column', 'What it holds'], ...help] },
  ]);
}
