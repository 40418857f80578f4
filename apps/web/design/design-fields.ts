import type { DesignResponse } from '#contracts';
import { type Option, SUPPLY_LABELS } from '#presentation';
import { SUPPLIES } from '#station';
import { field } from '../form/field-makers.ts';
import type { Field, Section } from '../form/field.ts';
import { basicFields, NAME_FIELD, SITE_SECTIONS, STARTER_CHOICES } from '../form/site-fields.ts';
import { type Linked, useLinked } from '../form/use-form.ts';
import { type Reply, useApi } from '../state/use-api.ts';
import { usePreferences } from '../state/preferences.ts';

export const BASIC_FIELDS = [...basicFields(true), NAME_FIELD];

export const SEARCH_SECTION: Section = {
  title: 'Supplies and pump',
  summary: 'Engine, generator, grid and, given the sun, solar · Pump depth chosen for you',
  fields: [
    field('supplies', 'choices', {
      label: 'Supplies',
      hint: 'Solar needs the sun, above. A hybrid adds a generator for dull days.',
      choices: SUPPLIES.map((value) => ({ value, label: SUPPLY_LABELS[value] })),
    }),
    field('starter', 'choice', {
      label: 'Motor starting',
      choices: STARTER_CHOICES,
      hint: 'A soft starter allows a smaller generator.',
    }),
    field('pumpDepth', 'depth', { hint: 'Chosen for you unless given.' }),
  ],
};

export const DESIGN_SECTIONS = SITE_SECTIONS.toSpliced(5, 0, SEARCH_SECTION);
export const DESIGN_FIELDS: readonly Field[] = [
  ...BASIC_FIELDS,
  ...DESIGN_SECTIONS.flatMap(({ fields }) => fields),
];

/** The design that the address asks for. */
export function useDesign(): { linked: Linked; reply: Reply<DesignResponse> } {
  const { units } = usePreferences();
  const linked = useLinked(DESIGN_FIELDS);
  const call = linked.request && {
    path: `v1/designs?units=${units}`,
    body: linked.request.body,
  };
  return { linked, reply: useApi<DesignResponse>(call) };
}

/** Names an option by what it is, since its rank can change with prices. */
export function nameOfOption({ supply, result }: Option): string {
  return `${supply}_${result.components[0].key}`;
}
