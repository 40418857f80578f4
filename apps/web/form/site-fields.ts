import { DEFAULTS_BY_SECTION } from '#presentation';
import { type LimitDefinition, RULE_LIMITS } from '#station';
import { DAY } from '#units';
import { choice, defaulted, field } from './field-makers.ts';
import type { Field, Section } from './field.ts';
import { EXAMPLE_SUN, SUN_FIELDS } from './solar-fields.ts';

function testFields(row: number): Field[] {
  const step = row === 0 ? '' : `, step ${row + 1}`;
  return [
    field(`borehole.tests.${row}.flow`, 'flow', {
      label: `Tested yield${step}`,
      hint: row === 0 ? 'The flow of the pumping test.' : undefined,
    }),
    field(`borehole.tests.${row}.drawdown`, 'length', {
      label: `Drawdown${step}`,
      hint: row === 0 ? 'How far that flow lowered the water.' : undefined,
    }),
  ];
}

function durationField(row: number): Field {
  return field(`borehole.tests.${row}.duration`, 'hours', {
    label: row === 0 ? 'Test duration' : `Duration, step ${row + 1}`,
    hint: row === 0 ? 'How long the tested yield was pumped.' : undefined,
  });
}

export function basicFields(isDemandNeeded: boolean): Field[] {
  return [
    field('demand.population', 'number', { isRequired: isDemandNeeded, hint: 'Today. Growth is added.' }),
    field('borehole.staticLevel', 'depth', { isRequired: true, hint: 'Down from the wellhead.' }),
    ...testFields(0),
    field('delivery.length', 'length', { isRequired: true, hint: 'Along the pipe.' }),
    field('delivery.rise', 'length', { isRequired: true, hint: 'Up from the wellhead to the inlet.' }),
  ];
}

export const NAME_FIELD = field('name', 'text', { label: 'Name of the site', hint: 'For the reports.' });

function limitFields(code: string, limits: Record<string, LimitDefinition>): Field[] {
  return Object.entries(limits).flatMap(([name, { meaning, as, band }]) =>
    Object.entries(band).map(([side, fallback], _, sides): Field => ({
      path: `rules.${code}.${name}${sides.length > 1 ? `.${side}` : ''}`,
      label: `${meaning}: ${name.startsWith('fail') ? 'fails' : 'warns'} ${side === 'min' ? 'below' : 'above'}`,
      as: as === 'share' ? 'percent' : as === 'ratio' ? 'number' : as,
      fallback,
    })),
  );
}

/** The fields given first, then one for each other default of a section. */
export function withRestOf(section: string, first: readonly Field[]): Field[] {
  const paths = Object.keys(DEFAULTS_BY_SECTION[section]).map((name) => `${section}.${name}`);
  return [
    ...first,
    ...paths.filter((path) => !first.some((given) => given.path === path)).map((path) => defaulted(path)),
  ];
}

export const SUN_SECTION: Section = {
  title: 'Sun',
  summary: 'Add it to compare solar with diesel',
  fields: SUN_FIELDS,
};

export const GRID_SECTION: Section = {
  title: 'Grid supply',
  summary: 'Any phases and voltage · 50 Hz · On all day',
  fields: [
    {
      ...choice('site.electricity.phases', 'Grid phases', 'Either', { 1: 'Single-phase', 3: 'Three-phase' }),
      hint: 'The motor must suit the grid’s phases.',
      read: ({ text }) => ({ param: text, value: Number(text) }),
    },
    field('site.electricity.voltage', 'voltage', {
      hint: 'Between phases, if there are three.',
    }),
    field('site.electricity.frequency', 'frequency', {
      hint: '50 or 60. A generator runs at this frequency too.',
      fallback: 50,
    }),
    field('site.electricity.hoursADay', 'dailyTime', {
      fallback: DAY,
    }),
  ],
};

export const SITE_SECTIONS: readonly Section[] = [
  SUN_SECTION,
  {
    title: 'Borehole',
    previewed: 2,
    fields: [
      field('borehole.depth', 'depth', { hint: 'Taken as deep enough unless given.' }),
      defaulted('borehole.casingDiameter', { hint: 'Inside.' }),
      defaulted('borehole.seasonalDrop', { hint: 'How much lower the water rests in the dry season.' }),
      field('borehole.safeYield', 'flow', { hint: 'If the report gives one.' }),
      field('borehole.screens', 'ranges', {
        hint: 'Top and foot of each, down from the wellhead, as in 42-48; 60-72. In open rock, the water strikes.',
        isWide: true,
      }),
      field('borehole.ph', 'number', { hint: 'Acid water eats galvanised steel.' }),
      durationField(0),
      ...[1, 2, 3].flatMap(testFields),
      ...[1, 2, 3].map(durationField),
      defaulted('borehole.safeYieldShare'),
    ],
  },
  {
    title: 'Demand',
    previewed: 3,
    fields: withRestOf('demand', [
      defaulted('demand.perPerson', { label: 'Each person, a day' }),
      defaulted('demand.pumpingHours', { hint: 'The most, in a day.' }),
      defaulted('demand.growthRate', { label: 'Yearly growth' }),
      defaulted('demand.growthYears'),
      defaulted('demand.losses'),
      field('demand.dailyVolume', 'dailyVolume', { hint: 'The whole demand, in place of people.' }),
      ...['pupils', 'outpatients', 'inpatients', 'largeAnimals', 'smallAnimals'].map((users) =>
        field(`demand.${users}`, 'number'),
      ),
      field('demand.pattern', 'row', {
        row: { count: 24 },
        hint: '24 numbers, in any proportion. Morning and evening peaks unless given.',
      }),
    ]),
  },
  {
    title: 'Tank',
    summary: 'Sized and costed for every supply',
    fields: withRestOf('storage', [
      field('storage.volume', 'volume', { hint: 'The tank’s volume, if there is one.' }),
      field('storage.size', 'choice', {
        label: 'A new tank',
        choices: [
          { value: '', label: 'Size and cost it' },
          { value: 'none', label: 'Only for solar' },
        ],
        hint: 'Every supply gets a tank if you give days or a tower.',
      }),
      field('storage.days', 'number', {
        hint: 'The least that the tank holds, in days of demand.',
      }),
      field('storage.towerHeight', 'length', {
        hint: 'Part of the height to the tank.',
      }),
    ]),
  },
  {
    title: 'Main and ground',
    previewed: 1,
    fields: withRestOf('delivery', [
      field('delivery.profile', 'profile', {
        hint: 'Paste two columns from a spreadsheet: distance from the wellhead, then height. An even slope unless given.',
      }),
      defaulted('delivery.residualHead'),
      field('delivery.fittings', 'number', {
        label: 'Extra loss coefficient K',
        hint: 'Beyond the usual headworks, such as a throttled valve.',
      }),
    ]),
  },
  GRID_SECTION,
  { title: 'Climate', previewed: 3, fields: withRestOf('site', []) },
  {
    title: 'Costs',
    previewed: 4,
    fields: withRestOf('economics', [
      defaulted('economics.dieselPrice', { label: 'Diesel, a litre' }),
      defaulted('economics.gridPrice', { label: 'Grid, a kWh' }),
      defaulted('economics.years', { label: 'Years' }),
      defaulted('economics.discountRate', { label: 'Real discount rate' }),
    ]),
  },
  {
    title: 'Limits and constants',
    summary: 'The usual engineering rules',
    fields: [
      ...Object.entries(RULE_LIMITS).flatMap(([code, limits]) => limitFields(code, limits)),
      ...withRestOf('parameters', []),
    ],
  },
];

export const EXAMPLE_SITE = {
  name: 'Example village',
  'demand.population': '1800',
  'borehole.staticLevel': '34.5 m',
  'borehole.depth': '95 m',
  'borehole.tests.0.flow': '12 m³/h',
  'borehole.tests.0.drawdown': '8.4 m',
  'delivery.length': '640 m',
  'delivery.rise': '14.5 m',
  ...EXAMPLE_SUN,
};
