import { SEARCH_SECTION } from '../design/design-fields.ts';
import { PRACTICE_SECTION } from '../design/margin-fields.ts';
import { field } from '../form/field-makers.ts';
import type { Field, Section } from '../form/field.ts';
import { buildRequest, type BuiltRequest } from '../form/read-draft.ts';
import { SITE_SECTIONS } from '../form/site-fields.ts';
import type { Form } from '../form/use-form.ts';

/** These fields belong to one site, so a batch cannot share them. */
const OF_ONE_SITE =
  /^(borehole\.(tests|screens|depth|safeYield$)|delivery\.profile|demand\.(dailyVolume|pupils|\w+patients|\w+Animals))/;

const [SUPPLIES, ...OF_THE_PUMP] = SEARCH_SECTION.fields;

export const FIRST_FIELDS: readonly Field[] = [
  field('name', 'text', { label: 'Name of the programme', hint: 'For the summary and the file.' }),
  {
    ...SUPPLIES,
    hint: 'Each site gets the cheapest of these. Untick the grid where it does not reach. Solar needs the sun.',
  },
];

const OF_THE_MAIN = ['delivery.length', 'delivery.rise'].map((path) =>
  field(path, 'length', { hint: 'Where a row gives none.' }),
);

export const SHARED_SECTIONS: readonly Section[] = [
  ...SITE_SECTIONS.map((section) => ({
    ...section,
    fields: [
      ...(section.title === 'Main and ground' ? OF_THE_MAIN : []),
      ...section.fields.filter(({ path }) => !OF_ONE_SITE.test(path)),
    ],
  })),
  { title: 'Pump', summary: 'Starter and depth chosen for you', fields: OF_THE_PUMP },
  PRACTICE_SECTION,
];

export const SHARED_FIELDS = [...FIRST_FIELDS, ...SHARED_SECTIONS.flatMap(({ fields }) => fields)];

export const isOfTheSun = ({ path }: Field): boolean => path.startsWith('site.solar.');

/** Where the sheet has columns of sun, the form need not give any for solar to be tried. */
export function sharedSettings(form: Form, fields: readonly Field[], isSunInSheet: boolean): BuiltRequest {
  const built = buildRequest(fields, form, form.reader);
  return isSunInSheet
    ? { ...built, body: { ...built.body, supplies: form.readings.get('supplies')?.value } }
    : built;
}
