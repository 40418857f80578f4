import type { MarginName, Practice } from '#station';
import type { Option } from './summaries.ts';

export const PRACTICE_LABELS: Readonly<Record<Practice, string>> = {
  recommended: 'Recommended practice',
  'least-cost': 'Least cost',
};

/** Each is what the margin keeps, so that it reads well after "gives up". */
export const MARGIN_LABELS: Readonly<Record<MarginName, string>> = {
  'slow-main': 'Velocity that keeps silt moving',
  'light-load': 'Enough load on the diesel',
  'cable-drop': 'Low cable drop',
  'motor-cooling': 'Motor cooling',
  'best-efficiency': 'Duty near best efficiency',
  'array-ratio': 'Array in proportion to the motor',
  'solar-shortfall': 'Water in the worst month',
  'solar-storage': 'Storage for a dull day',
  'water-fall': 'Room for the water to fall',
  'shut-off': 'Pipes that hold the shut-off head',
  'motor-load': 'Motor within its rating',
  'diesel-load': 'Spare power in the diesel',
  'working-pressure': 'Spare pressure in the pipes',
  velocity: 'Moderate velocity',
  'pipe-friction': 'Little head lost in the pipes',
};

export const PRACTICE_MEANINGS: Readonly<Record<Practice, string>> = {
  recommended: 'the least cost over its life, within the margins that a careful engineer keeps',
  'least-cost': 'the cheapest that passes the check, with no margin beyond its limits',
};

export function practiceSentence(practice: Practice): string {
  return `${PRACTICE_LABELS[practice]}: ${PRACTICE_MEANINGS[practice]}.`;
}

export function marginsInWords(margins: readonly MarginName[]): string {
  return margins.map((margin) => MARGIN_LABELS[margin].toLowerCase()).join('; ');
}

export function marginsMissedBy({ marginsMissed = [] }: Option): MarginName[] {
  return marginsMissed.map(({ margin }) => margin);
}

/** Leads into the margins that an option misses. Empty for one that was saved before there were margins. */
export function marginsLead({ marginsMissed, findings = [] }: Option): string {
  if (!marginsMissed) return '';
  if (marginsMissed.length === 0) return 'It keeps every margin of recommended practice.';
  const count = marginsMissed.length === 1 ? 'one' : String(marginsMissed.length);
  return findings.some(({ code }) => code === 'practice-relaxed')
    ? `No design on this supply keeps every margin, so this one gives up ${count}.`
    : `It misses ${count} of the margins of recommended practice.`;
}
