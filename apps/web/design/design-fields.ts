import type { DesignResponse } from '#contracts';
import { type Option, STARTER_LABELS, SUPPLY_LABELS } from '#presentation';
import { type Practice, SUPPLIES } from '#station';
import { api } from '../api/client.ts';
import { type Reply, useAnswer } from '../api/queries.ts';
import { choice, field } from '../form/field-makers.ts';
import type { Field, Section } from '../form/field.ts';
import { basicFields, GRID_SECTION, NAME_FIELD, SITE_SECTIONS } from '../form/site-fields.ts';
import { type Linked, useLinked } from '../form/use-form.ts';
import type { Params } from '../state/route.ts';
import { usePreferences } from '../state/preferences.ts';
import { PRACTICE_SECTION } from './margin-fields.ts';

export const BASIC_FIELDS = [...basicFields(true), NAME_FIELD];

export const SEARCH_SECTION: Section = {
  title: 'Supplies and pump',
  summary: 'Engine, generator, grid and, given the sun, solar · Starter and depth chosen for you',
  fields: [
    field('supplies', 'choices', {
      label: 'Supplies',
      hint: 'Solar needs the sun, above. A hybrid adds a generator for dull days.',
      choices: SUPPLIES.map((value) => ({ value, label: SUPPLY_LABELS[value] })),
    }),
    choice(
      'starter',
      'Motor starting',
      'Chosen for you',
      STARTER_LABELS,
      'A soft starter allows a smaller generator.',
    ),
    field('pumpDepth', 'depth', { hint: 'Chosen for you unless given.' }),
  ],
};

/** The search's own sections stand together, before the grid's. */
export const DESIGN_SECTIONS = SITE_SECTIONS.toSpliced(
  SITE_SECTIONS.indexOf(GRID_SECTION),
  0,
  SEARCH_SECTION,
  PRACTICE_SECTION,
);
export const DESIGN_FIELDS: readonly Field[] = [
  ...BASIC_FIELDS,
  ...DESIGN_SECTIONS.flatMap(({ fields }) => fields),
];

export function practiceIn(design: Params): Practice {
  return design.practice === 'least-cost' ? 'least-cost' : 'recommended';
}

/** The default is left out of the address, as the form leaves it out. */
export function withPractice({ practice: _, ...design }: Params, practice: Practice): Params {
  return practice === 'recommended' ? design : { ...design, practice };
}

/** The design that the address asks for. */
export function useDesign(): { linked: Linked; reply: Reply<DesignResponse> } {
  const { units } = usePreferences();
  const linked = useLinked(DESIGN_FIELDS);
  return { linked, reply: useAnswer(linked.request && api.design(linked.request.body, units)) };
}

/** Names an option by what it is, since its rank can change with prices. */
export function nameOfOption({ supply, result }: Option): string {
  return `${supply}_${result.components[0].key}`;
}
