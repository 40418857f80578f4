import { LIMITS } from '#contracts';
import { choice, field } from '../form/field-makers.ts';
import type { Draft, Field } from '../form/field.ts';
import { lengthPath, pipePath, sectionCountIn } from '../form/main-sections.ts';
import { basicFields, EXAMPLE_SITE, NAME_FIELD, SITE_SECTIONS } from '../form/site-fields.ts';
import type { Item } from '../catalog/item.ts';

/** A field that is picked from the catalog. */
export interface PartField extends Field {
  readonly offers: (item: Item) => boolean;
}

function part(
  name: string,
  label: string,
  kinds: Item['kind'] | Item['kind'][],
  isRequired = true,
): PartField {
  const offers = (item: Item): boolean =>
    [kinds].flat().includes(item.kind) && (item.kind !== 'pipe' || item.uses.some((use) => use === name));
  return {
    ...field(`equipment.${name}`, 'text', {
      label,
      isRequired,
      hint: isRequired ? undefined : 'Chosen for you if left blank.',
    }),
    offers,
  };
}

const TYPE = field('equipment.type', 'choice', {
  label: 'Kind of pump',
  isWide: true,
  choices: [
    { value: '', label: 'Submersible' },
    { value: 'progressive-cavity', label: 'Progressive cavity, on an engine' },
  ],
});
export const ENGINE = part('engine', 'Engine', 'engine');
export const ENGINE_SPEED = field('equipment.engineSpeed', 'speed', {
  label: 'Engine speed',
  isRequired: true,
});
export const PUMP_PULLEY = field('equipment.pumpPulley', 'diameter', {
  label: 'Pump pulley',
  isRequired: true,
});
export const MEASURED_FLOW = field('measured.flow', 'flow', {
  label: 'Measured flow',
  metricUnit: 'L/s',
  isLocal: true,
});
export const MEASURED_FUEL = field('measured.fuel', 'fuelRate', {
  label: 'Measured fuel use',
  isLocal: true,
});

const PUMP_DEPTH = field('equipment.pumpDepth', 'depth', { label: 'Pump depth', isRequired: true });
export const MAIN = part('main', 'Main', 'pipe');

interface SectionFields {
  readonly pipe: PartField;
  readonly length: Field;
}

export const MAIN_SECTIONS: readonly SectionFields[] = Array.from(
  { length: LIMITS.shortList },
  (_, index) => ({
    pipe: index === 0 ? MAIN : { ...MAIN, path: pipePath(index), label: `Main, section ${index + 1}` },
    length: field(lengthPath(index), 'length', { label: `Length of section ${index + 1}`, isRequired: true }),
  }),
);

export function mainSectionsIn(draft: Draft): readonly SectionFields[] {
  return MAIN_SECTIONS.slice(0, sectionCountIn(draft));
}

/** The fields that sections add to the main's own. The last has no length, since it takes the rest. */
function addedBy(sections: readonly SectionFields[]): Field[] {
  return sections.flatMap(({ pipe, length }) => [pipe, length]).slice(1, -1);
}

const SUPPLY = field('equipment.supply.type', 'choice', {
  label: 'Supply',
  choices: [
    { value: '', label: 'Grid' },
    { value: 'generator', label: 'Generator' },
    { value: 'solar', label: 'Solar' },
    { value: 'hybrid', label: 'Solar hybrid' },
  ],
});

const SUBMERSIBLE = [
  TYPE,
  part('pump', 'Pump', ['submersible', 'dc-pump']),
  part('riser', 'Riser', 'pipe'),
  MAIN,
  part('cable', 'Cable', 'cable', false),
  PUMP_DEPTH,
  SUPPLY,
];
const GENERATOR = part('supply.generator', 'Generator', 'generator', false);
const STARTER: Field = {
  ...choice('equipment.supply.starter', 'Motor starting', 'Direct on line', { soft: 'Soft starter' }),
  isWide: true,
};
const SPEED_RATIO = field('equipment.speedRatio', 'percent', {
  label: 'Speed on a drive',
  hint: 'Of the rated speed, if it has a drive.',
  isWide: true,
});
const RUNNING = [
  SPEED_RATIO,
  STARTER,
  field('equipment.throttle.opening', 'percent', { hint: 'Of a valve at the wellhead.', fallback: 1 }),
  field('equipment.throttle.kv', 'number', {
    label: 'Valve’s Kv',
    hint: 'Wide open, in m³/h at 1 bar. A gate valve unless given.',
  }),
  field('equipment.pumpsInParallel', 'number', {
    hint: 'Each in a borehole like this one.',
    fallback: 1,
    isWide: true,
  }),
];
const ON_SOLAR = [
  ...SUBMERSIBLE,
  part('supply.module', 'Solar module', 'pv-module', false),
  field('equipment.supply.modulesInSeries', 'number', { label: 'Modules in series' }),
  field('equipment.supply.strings', 'number', { label: 'Strings' }),
  field('equipment.supply.arrayPower', 'electricPower', {
    label: 'Or the array’s power',
    hint: 'Rated, in place of the three above.',
    isWide: true,
  }),
  field('equipment.supply.tilt', 'number', { label: 'Tilt, in degrees', hint: 'The best, if left blank.' }),
  field('equipment.supply.azimuth', 'number', {
    label: 'Facing, in degrees',
    hint: '0 is north, 180 south.',
  }),
  part('supply.inverter', 'Inverter, for an AC pump', 'solar-inverter', false),
  { ...part('', 'Tank to buy', 'tank', false), path: 'storage.tank' },
  field('storage.count', 'number', { isWide: true }),
];
const BY_SUPPLY: Readonly<Partial<Record<string, readonly Field[]>>> = {
  generator: [...SUBMERSIBLE, GENERATOR, ...RUNNING],
  solar: ON_SOLAR,
  hybrid: [...ON_SOLAR, GENERATOR],
};
const PROGRESSIVE_CAVITY = [
  TYPE,
  ENGINE_SPEED,
  PUMP_PULLEY,
  part('combination', 'Pump', 'pc-combination'),
  ENGINE,
  MAIN,
  PUMP_DEPTH,
];

export const SITE_FIELDS = [...basicFields(false), NAME_FIELD];
const OTHER_FIELDS = [
  ...SITE_FIELDS,
  ...SITE_SECTIONS.flatMap(({ fields }) => fields),
  MEASURED_FLOW,
  MEASURED_FUEL,
];
export const ALL_CHECK_FIELDS = [
  ...new Set([
    ...ON_SOLAR,
    GENERATOR,
    ...RUNNING,
    ...PROGRESSIVE_CAVITY,
    ...addedBy(MAIN_SECTIONS),
    ...OTHER_FIELDS,
  ]),
];

export function equipmentFieldsIn(draft: Draft): readonly Field[] {
  if (draft[TYPE.path]?.text === 'progressive-cavity') return PROGRESSIVE_CAVITY;
  const supply = draft[SUPPLY.path]?.text ?? '';
  const fields = (Object.hasOwn(BY_SUPPLY, supply) && BY_SUPPLY[supply]) || [...SUBMERSIBLE, ...RUNNING];
  // A drive starts the motor itself.
  return draft[SPEED_RATIO.path]?.text.trim() ? fields.filter((other) => other !== STARTER) : fields;
}

export function checkFieldsIn(draft: Draft): readonly Field[] {
  return [...equipmentFieldsIn(draft), ...addedBy(mainSectionsIn(draft)), ...OTHER_FIELDS];
}

/** A blank choice stands for the first one, which the request must name. */
export function withChoicesNamed(body: object): object {
  const { equipment } = body as { equipment: { type?: string; supply?: object } };
  if (equipment.type === 'progressive-cavity') return body;
  return {
    ...body,
    equipment: { ...equipment, type: 'submersible', supply: { type: 'grid', ...equipment.supply } },
  };
}

export const EXAMPLE_CHECK = {
  ...EXAMPLE_SITE,
  'equipment.type': 'progressive-cavity',
  'equipment.combination': 'pc-120-120',
  'equipment.engine': 'engine-4.4',
  'equipment.engineSpeed': '1900 rpm',
  'equipment.pumpPulley': '200 mm',
  'equipment.pumpDepth': '48 m',
  'equipment.main': 'pe100-75-pn10',
};
