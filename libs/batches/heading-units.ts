import { type Dimension, dimensionAmong } from '#units';

/** What a site's figures are measured in. */
const NOUNS = {
  flow: 'a flow',
  depth: 'a length',
  altitude: 'a length',
  volume: 'a volume',
  time: 'a time',
  power: 'a power',
  pressure: 'a pressure',
  voltage: 'a voltage',
  frequency: 'a frequency',
  temperature: 'a temperature',
  speed: 'a speed',
  irradiation: "a day's sun",
} satisfies Partial<Record<Dimension, string>>;

const DIMENSIONS = Object.keys(NOUNS) as (keyof typeof NOUNS)[];

/** As in "a flow". There is none for what is no unit of a site's figures. */
export function nounOfUnit(unit = ''): string | undefined {
  const dimension = unit && dimensionAmong(unit, DIMENSIONS);
  return dimension ? NOUNS[dimension] : undefined;
}

/** Whether a unit names the sea as its datum, as "masl" does. */
export function isAboveSea(unit: string): boolean {
  return dimensionAmong(unit, ['length', 'altitude']) === 'altitude';
}

const LEAD = /^(in|en|em)$/i;
const PER = /^(per|par|por|p)$/i;

/** "in metres", "m3 h-1" and "m3_h" as units are usually written. Anything else stays as it is. */
export function tidyUnit(unit: string): string {
  const words = unit
    .replace(/[ _.·]([a-z]+)\^?[-−]1$/i, '/$1')
    .split(/[ _.]+/)
    .filter((word, at, all) => word && !(at === 0 && all.length > 1 && LEAD.test(word)));
  const parts = words.filter((word) => !PER.test(word));
  const spellings = [parts.join('/'), unit, words.join(' ')];
  return spellings.find(nounOfUnit) ?? unit;
}

const MOST_UNIT_WORDS = 4;

/** Each way of parting a heading into its words and a unit that ends it, with the longest unit first. */
export function unitEndings(text: string): { words: string; unit: string }[] {
  const bare = text.replace(/[ _.*:?]{1,9}$/, '');
  return [...bare.matchAll(/[ _.]+/g)].slice(-MOST_UNIT_WORDS).flatMap(({ 0: gap, index }) => {
    const unit = tidyUnit(bare.slice(index + gap.length));
    return index > 0 && nounOfUnit(unit) ? { words: bare.slice(0, index), unit } : [];
  });
}
