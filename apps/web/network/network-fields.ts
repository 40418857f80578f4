import { choice, defaulted, field } from '../form/field-makers.ts';
import type { Section } from '../form/field.ts';

export const NETWORK_SECTIONS: readonly Section[] = [
  {
    title: 'Limits',
    previewed: 4,
    fields: [
      defaulted('limits.minPressure', { label: 'Least pressure', hint: 'Where water is drawn.' }),
      defaulted('limits.maxPressure', { label: 'Most pressure', hint: 'Where water is drawn.' }),
      defaulted('limits.minVelocity', { label: 'Least velocity' }),
      defaulted('limits.maxVelocity', { hint: 'Sizing keeps to this limit only if you type it.' }),
      defaulted('site.waterTemperature'),
    ],
  },
  {
    title: 'Demand and time',
    summary: 'One moment with every tap open, or as the file says',
    fields: [
      choice('demandModel', 'Demand', 'Fixed, or as the file says', {
        'pressure-driven': 'Falls with the pressure',
      }),
      field('duration', 'hours', { hint: 'A day if there is a pattern.' }),
      field('pattern', 'row', {
        label: 'Demand in each hour from midnight',
        row: { count: 24 },
        hint: '24 factors on the demands. Not for an EPANET file.',
      }),
    ],
  },
  {
    title: 'Taps',
    previewed: 3,
    fields: [
      defaulted('taps.flow', { metricUnit: 'L/s' }),
      defaulted('taps.openShare', { label: 'Chance that a tap is open' }),
      defaulted('taps.leastFlow', { label: 'Too little is under', metricUnit: 'L/s' }),
      defaulted('taps.pressure'),
      choice('taps.regulated', 'At a higher pressure', 'A tap gives more', { true: 'Each is regulated' }),
    ],
  },
  {
    title: 'Sizing',
    summary: "One of the catalog's mains for each pipe",
    fields: [
      choice(
        'sizing.split',
        'Sizes in one pipe',
        'One',
        { true: 'Two, where that saves' },
        'For a branched network.',
      ),
      field('sizing.maxGradient', 'lineGradient', { label: 'Most head loss' }),
      field('sizing.minPressureElsewhere', 'pressureHead', {
        label: 'Least pressure at other nodes',
        hint: 'The same as where water is drawn, unless given.',
      }),
      field('sizing.seconds', 'number', {
        label: 'Seconds to search',
        fallback: 25,
        hint: 'For a network with loops.',
      }),
      field('sizing.keep', 'text', { label: 'Pipes to keep', hint: 'Their ids, parted by commas.' }),
      field('sizing.sizes', 'table', {
        label: 'Your own sizes',
        hint: 'Two columns, headed "diameter (mm)" and "cost per metre".',
      }),
    ],
  },
];

export const NETWORK_FIELDS = NETWORK_SECTIONS.flatMap(({ fields }) => fields);

interface Typed {
  readonly taps?: { readonly regulated?: string };
  readonly sizing?: { readonly split?: string; readonly keep?: string };
}

/** A form holds only text. */
export function settingsOfForm(body: object): Record<string, unknown> {
  const { taps, sizing } = body as Typed;
  const keep = sizing?.keep?.split(/\s*,\s*/).filter(Boolean);
  return {
    ...body,
    ...(taps?.regulated && { taps: { ...taps, regulated: taps.regulated === 'true' } }),
    ...(sizing && {
      sizing: { ...sizing, ...(sizing.split && { split: sizing.split === 'true' }), ...(keep && { keep }) },
    }),
  };
}
