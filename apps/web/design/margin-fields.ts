import { PRACTICE_LABELS } from '#presentation';
import { choice, defaulted } from '../form/field-makers.ts';
import type { Field, Section } from '../form/field.ts';
import { withRestOf } from '../form/site-fields.ts';

const PRACTICE: Field = {
  ...choice(
    'practice',
    'Practice',
    PRACTICE_LABELS.recommended,
    { 'least-cost': PRACTICE_LABELS['least-cost'] },
    'Least cost is not held to the margins below, but says which it misses.',
  ),
  isWide: true,
};

/** The engine's own descriptions are too long to stand over a field on a phone. */
const margin = (name: string, label: string, hint: string): Field =>
  defaulted(`margins.${name}`, { label, hint });

export const PRACTICE_SECTION: Section = {
  title: 'Practice and margins',
  summary: 'Recommended, with the usual margins',
  fields: withRestOf('margins', [
    PRACTICE,
    margin(
      'waterFall',
      'Fall of the water',
      'The fall may cost hours or some water, but must fail nothing else.',
    ),
    margin('sump', 'Gap under the pump', 'For silt, where the water allows.'),
    margin('solarShortfall', 'Most solar shortfall', 'Of the worst month’s demand.'),
    margin('solarStorageDays', 'Least solar tank', 'In days of demand.'),
    margin('arrayRatio', 'Largest array', 'As a multiple of the motor’s rating.'),
    margin('dieselLoad', 'Most diesel load', 'On an engine or a generator.'),
    margin('frictionShare', 'Most pipe loss', 'Of the pump’s head. More is allowed at a gentle gradient.'),
    margin('frictionGradient', 'Gentle gradient', 'The mean loss along the pipes.'),
    margin('workingPressure', 'Most working pressure', 'Of the pipe’s derated class.'),
  ]),
};
