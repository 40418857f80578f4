import type { Fault } from '#contracts';
import { FITTING_TYPES } from '#hydraulics';
import { inWords } from '#presentation';
import { type Measure, QuantityError } from '#units';
import type { PartField } from '../check/check-fields.ts';
import { readEntry } from '../form/entry.ts';
import { defaulted, field } from '../form/field-makers.ts';
import type { Field, Section } from '../form/field.ts';

export const MOST_ELEMENTS = 16;

type TextAt = (path: string) => string | undefined;

/** A field of several measures, where the typed unit says which is meant. */
function anyOf(path: string, measures: readonly Measure[], more: Partial<Field>): Field {
  const usual = field(path, measures[0], more);
  return {
    ...usual,
    read(entry, reader) {
      for (const as of measures.slice(1)) {
        try {
          return readEntry({ ...usual, as }, entry, reader);
        } catch (error) {
          if (!(error instanceof QuantityError)) throw error;
        }
      }
      return readEntry(usual, entry, reader);
    },
  };
}

export const LINE_FIELDS = [
  anyOf('flow', ['flow', 'massFlow', 'velocity'], {
    metricUnit: 'L/s',
    hint: 'Or in kg/s or m/s. Leave it blank to find it.',
  }),
  field('rise', 'length', { label: 'Rise to the outlet', hint: 'Negative where the line falls.' }),
  field('inletPressure', 'head', {
    label: 'Head at the inlet',
    hint: 'Such as the depth of water over the inlet.',
    fallback: 0,
  }),
  field('outletPressure', 'head', { label: 'Head to keep at the outlet', fallback: 0 }),
];

export const FRICTION_METHOD = field('parameters.frictionMethod', 'choice', {
  label: 'Friction formula',
  choices: [
    { value: '', label: 'Darcy–Weisbach' },
    { value: 'hazen-williams', label: 'Hazen–Williams' },
  ],
});

export const LINE_SECTIONS: readonly Section[] = [
  {
    title: 'Ground',
    summary: 'Add a profile to mark air valves, washouts and break-pressure tanks',
    fields: [
      field('profile', 'profile', {
        label: 'Ground profile',
        hint: 'Paste two columns: distance from the inlet, then height. If it reaches the outlet, leave the rise blank.',
      }),
      ...[0, 1, 2].map((at) =>
        field(`breakPressureTanks.${at}`, 'length', {
          label: `Break-pressure tank ${at + 1}, at`,
          hint: at === 0 ? 'Its distance along the line.' : undefined,
        }),
      ),
    ],
  },
  {
    title: 'Fluid and friction',
    previewed: 1,
    fields: [
      defaulted('site.waterTemperature'),
      FRICTION_METHOD,
      field('fluid.density', 'density', { hint: 'For a liquid other than water.' }),
      anyOf('fluid.viscosity', ['viscosity', 'kinematicViscosity'], { hint: 'In cP or cSt.' }),
    ],
  },
  {
    title: 'Pumping and limits',
    previewed: 3,
    fields: [
      defaulted('pumping.hours'),
      defaulted('pumping.efficiency', { label: 'Pump and motor efficiency' }),
      defaulted('economics.gridPrice', { label: 'Energy, a kWh' }),
      field('drive', 'choice', {
        label: 'With no pump in the line',
        choices: [
          { value: '', label: 'Gravity, if it falls' },
          { value: 'pump', label: 'It will be pumped' },
        ],
      }),
      ...['pumping.stopTime', 'limits.maxPressure', 'limits.minVelocity', 'limits.maxVelocity'].map((path) =>
        defaulted(path),
      ),
    ],
  },
];

const TYPES = { pipe: 'Pipe', fitting: 'Fitting', valve: 'Valve', loss: 'Fixed loss', pump: 'Pump' };

export function typeAt(slot: number, textAt: TextAt): string | undefined {
  const type = textAt(`elements.${slot}.type`) || (slot === 0 ? 'pipe' : '');
  return Object.hasOwn(TYPES, type) ? type : undefined;
}

function fieldsByType(slot: number): Record<string, readonly (Field | PartField)[]> {
  const own = (name: string, as: Field['as'], label: string, more: Partial<Field> = {}): Field =>
    field(`elements.${slot}.${name}`, as, { label, ...more });
  const [k, diameter] = [own('k', 'number', 'Or its K'), own('diameter', 'diameter', 'Or a bore')];
  const bore = { ...diameter, label: 'Bore', hint: "The pipe's, unless given." };
  const fittings = Object.keys(FITTING_TYPES).map((value) => ({ value, label: inWords(value) }));
  return {
    pipe: [
      own('length', 'length', 'Length', { isRequired: true }),
      {
        ...own('pipe', 'text', 'Catalog pipe', {
          hint: 'With no pipe and no bore, the economic one is chosen.',
        }),
        offers: (item) => item.kind === 'pipe',
      },
      diameter,
      own('roughness', 'diameter', 'Roughness'),
      own('hazenWilliamsC', 'number', 'Hazen–Williams C'),
    ],
    fitting: [
      own('fitting', 'choice', 'Fitting', {
        choices: [{ value: '', label: 'Another' }, ...fittings],
        isWide: true,
      }),
      k,
      own('count', 'number', 'How many', { fallback: 1 }),
      bore,
    ],
    valve: [
      own('opening', 'percent', 'Opening', { fallback: 1 }),
      own('kv', 'number', 'Kv', { hint: 'A gate valve, unless given.' }),
      own('cv', 'number', 'Or Cv'),
      k,
      bore,
    ],
    loss: [own('head', 'head', 'Head lost', { isRequired: true })],
    pump: [
      { ...own('pump', 'text', 'Catalog pump'), offers: (item) => item.kind === 'submersible' },
      own('duty.flow', 'flow', 'Or a duty: flow'),
      own('duty.head', 'head', 'and head'),
      own('speedRatio', 'percent', 'Speed', { fallback: 1 }),
    ],
  };
}

function commonFields(slot: number): Field[] {
  const types = Object.entries(TYPES).map(([value, label]) => ({ value, label }));
  const branches = ['A', 'B', 'C'].map((value) => ({ value, label: `Parallel branch ${value}` }));
  return [
    field(`elements.${slot}.type`, 'choice', { label: 'Kind', choices: types }),
    field(`elements.${slot}.branch`, 'choice', {
      label: 'Place',
      choices: [{ value: '', label: 'In series' }, ...branches],
    }),
  ];
}

const SLOTS = Array.from({ length: MOST_ELEMENTS }, (_, slot) => ({
  common: commonFields(slot),
  byType: fieldsByType(slot),
}));

export function elementFields(slot: number, textAt: TextAt): readonly (Field | PartField)[] {
  const type = typeAt(slot, textAt);
  const unused = textAt(FRICTION_METHOD.path) ? '.roughness' : '.hazenWilliamsC';
  return type
    ? [...SLOTS[slot].common, ...SLOTS[slot].byType[type].filter(({ path }) => !path.endsWith(unused))]
    : [];
}

const OTHER_FIELDS = [...LINE_FIELDS, ...LINE_SECTIONS.flatMap(({ fields }) => fields)];

export const ALL_PIPELINE_FIELDS = [
  ...OTHER_FIELDS,
  ...SLOTS.flatMap(({ common, byType }) => [...common, ...Object.values(byType).flat()]),
];

export function pipelineFieldsIn(textAt: TextAt): Field[] {
  return [...OTHER_FIELDS, ...SLOTS.flatMap((_, slot) => elementFields(slot, textAt))];
}

interface Slot {
  readonly type?: string;
  readonly branch?: string;
}

/** Elements that follow one another in branches become one parallel element. `locate` leads a fault back to its field. */
export function pipelineBody(form: object): { body: object; locate(fault: Fault): Fault } {
  const {
    elements: slots = [],
    breakPressureTanks,
    ...rest
  } = form as { elements?: Slot[]; breakPressureTanks?: string[] };
  const elements: object[] = [];
  const slotAt = new Map<string, number>();
  let branches: Map<string, object[]> | undefined;
  slots.forEach(({ branch, ...given }, slot) => {
    const element = { type: 'pipe', ...given };
    if (!branch) {
      branches = undefined;
      return slotAt.set(`elements.${elements.push(element) - 1}`, slot);
    }
    if (!branches) slotAt.set(`elements.${elements.push({}) - 1}`, slot);
    branches ??= new Map();
    const own = branches.get(branch) ?? [];
    branches.set(branch, [...own, element]);
    elements[elements.length - 1] = { type: 'parallel', branches: [...branches.values()] };
    return slotAt.set(
      `elements.${elements.length - 1}.branches.${[...branches.keys()].indexOf(branch)}.${own.length}`,
      slot,
    );
  });
  return {
    body: { ...rest, elements, breakPressureTanks: breakPressureTanks?.filter(Boolean) },
    locate({ path, message }) {
      const [, place = '', name] = /^(elements\.\d+(?:\.branches\.\d+\.\d+)?)\.?(.*)$/.exec(path) ?? [];
      if (!slotAt.has(place)) return { path, message };
      const isOfBranches = name.startsWith('branches');
      return {
        path: `elements.${slotAt.get(place)}.${isOfBranches ? 'branch' : name === 'duty' ? 'duty.flow' : name || 'type'}`,
        message: name === 'branches' ? 'Put another element beside this one, in another branch.' : message,
      };
    },
  };
}

export const EXAMPLE_PIPELINE = {
  flow: '0.8 L/s',
  inletPressure: '0.5 m',
  profile: '0_0*350_-42*620_-29*1300_-74*1900_-136*2400_-122 m',
  'elements.0.type': 'pipe',
  'elements.0.length': '2400 m',
  'elements.0.pipe': 'pe100-40-pn10',
  'elements.1.type': 'valve',
  'elements.1.kv': '10',
};
