import { type FieldShape, requestShapes } from '#contracts';
import { inWords, labelOf } from '#presentation';
import { MONTH_NAMES } from '#solar';
import { simplified } from '#formats';
import { type Measure, MEASURES, QuantityError, quoted, readUnit, type UnitSystem } from '#units';
import { isAboveSea } from './heading-units.ts';
import { NAMES } from './names.ts';

/** What one column can hold. */
export interface BatchField {
  /** Its place in a request. */
  readonly path: string;
  readonly label: string;
  readonly as:
    Measure | 'phases' | 'number' | 'count' | 'money' | 'coordinate' | 'text' | 'word' | 'supplies' | 'part';
  readonly names: readonly string[];
}

export const TEST_STEPS = 4;
const SCREENS = 4;
const MAIN_SECTIONS = 4;

const LABELS: Readonly<Record<string, string>> = {
  name: 'Name of the site',
  supplies: 'Supply',
  starter: 'Motor starting',
  'economics.dieselPrice': 'Diesel, a litre',
  'economics.gridPrice': 'Grid, a kWh',
  'equipment.main': 'Main pipe',
  'equipment.throttle.kv': 'Kv of the valve',
  'equipment.supply.module': 'Solar module',
};

/** These hold for a whole batch, or come from another column. */
const NOT_COLUMNS =
  /^(limit|rules\..*|storage\.size|site\.solar\.hourly.*|economics\.(currency|exchangeRates)|equipment\.(type|combination|pumpDepth|supply\.(type|starter)))$/;

function kindOf(shape: FieldShape): BatchField['as'] {
  const { path } = shape;
  if (shape.type === 'quantity') return shape.measure;
  if (shape.type === 'reference') return 'part';
  if (path.endsWith('.phases')) return 'phases';
  if (shape.type !== 'number') return path === 'name' ? 'text' : path === 'supplies' ? 'supplies' : 'word';
  if (/(latitude|longitude)$/.test(path)) return 'coordinate';
  if (/\.(population|pupils|\w+patients|\w+Animals|households)$/.test(path)) return 'count';
  return /Price|Wage/.test(path) ? 'money' : 'number';
}

function fieldOf(
  path: string,
  as: BatchField['as'],
  label = LABELS[path] ?? labelOf(path),
  more: string[] = [],
): BatchField {
  return { path, as, label, names: [...(NAMES.get(path) ?? []), ...[path, ...more].map(simplified)] };
}

function testFields(index: number): BatchField[] {
  const step = index + 1;
  const parts = [
    ['flow', 'flow', 'Tested yield', ['flow', 'test flow', 'test yield', 'tested yield', 'q', 'débit']],
    ['drawdown', 'length', 'Drawdown', ['drawdown', 'test drawdown', 'rabattement']],
    [
      'level',
      'depth',
      'Pumping level in the test',
      ['dynamic level', 'pumping level', 'dwl', 'niveau dynamique'],
    ],
    ['duration', 'hours', 'Duration of the test', ['duration', 'test duration', 'durée']],
  ] as const;
  return parts.map(([part, as, label, words]) =>
    fieldOf(
      `borehole.tests.${index}.${part}`,
      as,
      index === 0 ? label : `${label}, step ${step}`,
      words.flatMap((word) => [`${word} ${step}`, `${word} step ${step}`, `step ${step} ${word}`]),
    ),
  );
}

function screenFields(index: number): BatchField[] {
  const number = index + 1;
  const parts = [
    ['from', 'Top', ['top', 'from']],
    ['to', 'Foot', ['bottom', 'to']],
  ] as const;
  return parts.map(([part, label, words]) =>
    fieldOf(
      `borehole.screens.${index}.${part}`,
      'depth',
      index === 0 ? `${label} of the screen` : `${label} of screen ${number}`,
      words.flatMap((word) => [`screen ${number} ${word}`, `screen ${word} ${number}`]),
    ),
  );
}

function sectionFields(index: number): BatchField[] {
  const number = index + 1;
  return (['pipe', 'length'] as const).map((part) =>
    fieldOf(
      `equipment.mainSections.${index}.${part}`,
      part === 'pipe' ? 'part' : 'length',
      `${inWords(part)} of the main's section ${number}`,
      [`section ${number} ${part}`, `main section ${number} ${part}`, `main ${number} ${part}`],
    ),
  );
}

function sunField(month: string, index: number): BatchField {
  const names = ['sun', 'irradiation', 'ghi'].flatMap((word) => [
    `${word} ${month}`,
    `${word} ${month.slice(0, 3)}`,
  ]);
  return fieldOf(`site.solar.irradiation.${index}`, 'irradiation', `Sun in ${month}`, names);
}

const SECTIONS = [
  'name',
  'demand',
  'borehole',
  'delivery',
  'supplies',
  'pumpDepth',
  'starter',
  'practice',
  'equipment',
  'storage',
  'site',
  'economics',
  'parameters',
  'margins',
];
const sectionOf = ({ path }: BatchField): string => path.split('.')[0];

export const FIELDS: ReadonlyMap<string, BatchField> = new Map(
  [
    ...requestShapes()
      .filter(({ path }) => !NOT_COLUMNS.test(path))
      .map((shape) => fieldOf(shape.path, kindOf(shape))),
    ...Array.from({ length: TEST_STEPS }, (_, index) => testFields(index)).flat(),
    ...Array.from({ length: SCREENS }, (_, index) => screenFields(index)).flat(),
    ...Array.from({ length: MAIN_SECTIONS }, (_, index) => sectionFields(index)).flat(),
    ...MONTH_NAMES.map(sunField),
  ]
    .sort((first, second) => SECTIONS.indexOf(sectionOf(first)) - SECTIONS.indexOf(sectionOf(second)))
    .map((field) => [field.path, field]),
);

export function groupOf(field: BatchField): string {
  return field.path.includes('.') ? inWords(sectionOf(field)) : field.path === 'name' ? 'Site' : 'Equipment';
}

export function measureOf({ as }: BatchField): Measure | undefined {
  return as in MEASURES ? (as as Measure) : undefined;
}

export function isNumeric({ as }: BatchField): boolean {
  return !['text', 'word', 'supplies', 'part', 'phases'].includes(as);
}

/** Borehole reports give flows in m³/h. */
export function usualUnitOf(field: BatchField, units: UnitSystem): string | undefined {
  const measure = measureOf(field);
  return measure === 'flow' && units === 'metric' ? 'm3/h' : measure && MEASURES[measure][units].symbol;
}

const WITHIN_A_DAY = /(\/ ?|p|per |3|³)(h|hr|hour|s|sec|second|min|m)\.?$/i;
const FOR_EACH = /lp?[cp]d|[/ ](p|c|pers|person|cap|capita|head|hab)\b/i;
/** Words in a heading's brackets that change nothing. "Thousands" or "per 200 L" would. */
const HARMLESS: Partial<Record<BatchField['as'], RegExp>> = {
  count:
    /^((19|20)\d\d|people|persons?|pers|hab|habitants|users|heads?|no|nb|number|total|today|current|est|estimated|)$/,
  number: /^(percent|year|years|yr|pa|peryear|ayear|deg|degrees|no|number|)$/,
  coordinate: /^(dd|deg|degrees|decimaldegrees|dms|wgs84|)$/,
  part: /^(key|catalog|catalogkey|model|name|existing|installed)$/,
};

/** Why a heading's unit does not suit a field, if it does not. */
export function misfitOf(field: BatchField, unit: string | undefined, currency: string): string | undefined {
  if (!unit) return undefined;
  const measure = measureOf(field);
  const misfit = `${quoted(unit)} is not a unit for this.`;
  if (unit.includes(') (')) return `It has two units, (${unit}). Keep one.`;
  if (field.as === 'money') {
    const [code, per] = unit
      .toUpperCase()
      .replace('$', 'USD')
      .split(/\s*(?:\/| PER | A )\s*/);
    const isUsualAmount =
      per === undefined || (field.path.endsWith('dieselPrice') ? /^L(ITRE|ITER)?$/ : /^KWH$/).test(per);
    return code === currency && isUsualAmount
      ? undefined
      : `${misfit} Give it in ${currency}, the batch's currency.`;
  }
  if (field.as === 'count' && Number(unit) > new Date().getFullYear() + 1)
    return `A count is taken as today's, and grown over the design period. To design for ${unit}'s, take the year out of the heading, and set demand.growthYears to 0.`;
  if (/^demand\.(dailyVolume|flow)$/.test(field.path) && FOR_EACH.test(unit))
    return `${misfit} Give the whole site's demand.`;
  if (field.path === 'storage.days' && /^(d|days?|jours?|dias)$/.test(simplified(unit))) return undefined;
  if (field.path === 'borehole.ph' && /^(ph|phunits?|units?|su)$/.test(simplified(unit))) return undefined;
  if (!measure) return HARMLESS[field.as]?.test(simplified(unit)) === false ? misfit : undefined;
  if (measure === 'depth' && isAboveSea(unit))
    return `${quoted(unit)} is a height above the sea. Give the depth below the ground, or pass this column through.`;
  if (measure === 'dailyVolume' && WITHIN_A_DAY.test(unit)) return `${misfit} Give a volume a day.`;
  try {
    readUnit(unit, MEASURES[measure].dimension);
    return undefined;
  } catch (error) {
    if (error instanceof QuantityError) return error.message;
    throw error;
  }
}
