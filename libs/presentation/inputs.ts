import { type Difference, isRecord } from '#contracts';
import { type Quantity, showUnit } from '#units';
import { inWords, showFlow, showValue } from './format.ts';
import { isPercentage, labelOf } from './labels.ts';
import type { Fact } from './facts.ts';

/** A digit more than a result gets, so that an input is repeated as it was typed. */
const INPUT_DIGITS = 4;

/** Any value of a request or a component, on one line. */
export function describeValue(value: unknown): string {
  if (Array.isArray(value)) return value.map(describeValue).join('; ') || 'none';
  if (isRecord(value) && value.unit === 'L/s') return showFlow(value as unknown as Quantity, INPUT_DIGITS);
  if (typeof value === 'number') return showValue(value, 9);
  if (typeof value !== 'object' || value === null || 'unit' in value)
    return showValue(value as Quantity, INPUT_DIGITS);
  return Object.entries(value)
    .map(
      ([name, member]) =>
        `${/^[A-Z]+$/.test(name) ? name : inWords(name).toLowerCase()} ${describeValue(member)}`,
    )
    .join(', ');
}

function row(values: readonly Quantity[]): string {
  return `${values.map(({ value }) => showValue(value, INPUT_DIGITS)).join(', ')} ${showUnit(values[0].unit)}`;
}

interface Sun {
  readonly latitude: number;
  readonly longitude: number;
  readonly irradiation?: readonly Quantity[];
  readonly airTemperatures?: readonly Quantity[];
  readonly hourly?: { readonly source?: string };
}

function sunFacts({ latitude, longitude, irradiation, airTemperatures, hourly }: Sun): Fact[] {
  const [north, east] = [latitude, longitude].map((degrees) => showValue(Math.abs(degrees), 5));
  return [
    {
      label: 'Place',
      value: `${north}° ${latitude < 0 ? 'south' : 'north'}, ${east}° ${longitude < 0 ? 'west' : 'east'}`,
    },
    ...(irradiation ? [{ label: 'Sun on level ground, from January', value: row(irradiation) }] : []),
    ...(airTemperatures
      ? [{ label: 'Mean air temperature, from January', value: row(airTemperatures) }]
      : []),
    ...(hourly ? [{ label: 'Hourly weather', value: hourly.source ?? 'As given' }] : []),
  ];
}

function electricityFacts(electricity: object): Fact[] {
  return Object.entries(electricity).map(([name, value]) => ({
    label: labelOf(`site.electricity.${name}`),
    value: describeValue(value),
  }));
}

function screensInWords(screens: readonly Record<'from' | 'to', Quantity>[]): string {
  const spans = screens.map(
    ({ from, to }) => `${showValue(from.value, INPUT_DIGITS)} to ${describeValue(to)}`,
  );
  return spans.join('; ') || 'none';
}

const ORDER = [
  'demand',
  'borehole',
  'delivery',
  'storage',
  'site',
  'economics',
  'parameters',
  'margins',
  'rules',
];

export function inputFacts(inputs: object): Fact[] {
  const sections = inputs as Record<string, object | undefined>;
  return ORDER.flatMap((section) =>
    Object.entries(sections[section] ?? {}).flatMap(([name, value]): Fact | Fact[] => {
      if (name === 'solar') return sunFacts(value as Sun);
      if (name === 'electricity') return electricityFacts(value as object);
      if (name === 'screens') return { label: labelOf('borehole.screens'), value: screensInWords(value) };
      if (name === 'size') return { label: 'Tank', value: 'To be sized and costed' };
      if (name === 'pattern')
        return { label: labelOf('demand.pattern'), value: (value as number[]).join(', ') };
      if (name === 'profile')
        return {
          label: labelOf('delivery.profile'),
          value: `${(value as unknown[]).length} points, drawn in the chart of the main`,
        };
      const label = section === 'rules' ? `Limit for ${name}` : labelOf(`${section}.${name}`);
      return {
        label: name === 'exchangeRates' ? 'One US dollar buys' : label,
        value:
          typeof value === 'number' && isPercentage(`${section}.${name}`)
            ? `${showValue(100 * value)}%`
            : describeValue(value),
      };
    }),
  );
}

export function describeDifference({ path, before, after }: Difference): string {
  const [from, to] = [before, after].map((value) => (value === null ? 'nothing' : describeValue(value)));
  const what = path
    .replace(/points\.(\d+)/, (_, index: string) => `point ${Number(index) + 1}`)
    .replaceAll('.', ' ');
  return path === 'retired' ? (after ? 'Retired' : 'Restored') : `${inWords(what)}: ${from} → ${to}`;
}
