import type { ReactElement } from 'react';
import type { CheckResponse } from '#contracts';
import { percent, show } from '#presentation';
import { type Measure, type Quantity, toQuantity } from '#units';
import type { Field } from '../form/field.ts';
import { FieldGrid } from '../form/field-input.tsx';
import type { Form } from '../form/use-form.ts';
import { MEASURED_FLOW, MEASURED_FUEL } from './check-fields.ts';

/** We assume that a bucket test's error and a maker's tolerance add up to about this. */
const AGREEMENT = 0.1;

const LIKELY_CAUSES = {
  flow: {
    below:
      'Look for a worn pump, a leak in the riser, a lower water level, a partly closed valve, or slipping belts.',
    above:
      'The water may stand higher than entered, or the main may be leaking. Check the flow against the safe yield.',
  },
  fuelRate: {
    below: 'The pump may be doing less work than expected. Measure its flow too.',
    above:
      'Look for a blocked air filter, worn injectors, a tight pump, another load, or fuel that goes missing.',
  },
};

interface GapProps {
  readonly field: Field;
  readonly measure: Measure & keyof typeof LIKELY_CAUSES;
  readonly expected?: Quantity;
  readonly form: Form;
}

function Gap({ field, measure, expected, form }: GapProps): ReactElement | null {
  const amount = form.readings.get(field.path)?.amount;
  if (amount === undefined || amount < 0 || !expected) return null;
  const measured = toQuantity(amount, measure, form.reader.units);
  const gap = measured.value / expected.value - 1;
  const side = gap < 0 ? 'below' : 'above';
  const agrees = Math.abs(gap) <= AGREEMENT;
  return (
    <p className={`notice ${agrees ? 'pass' : 'warn'}`} role="status">
      <span>
        <b>
          {field.label} of {show(measured)} is {percent(Math.abs(gap))} {side} the expected {show(expected)}.
        </b>{' '}
        {agrees ? `Within ${percent(AGREEMENT)}, they agree.` : LIKELY_CAUSES[measure][side]}
      </span>
    </p>
  );
}

export function Measured({
  result: { operatingPoint: point, solar },
  form,
}: {
  readonly result: CheckResponse;
  readonly form: Form;
}): ReactElement | null {
  if (!point) return null;
  return (
    <section className="card">
      <h2>Compare with the site</h2>
      {solar && <p className="muted">Measure at noon on a clear day, with the modules clean.</p>}
      <FieldGrid fields={point.fuelRate ? [MEASURED_FLOW, MEASURED_FUEL] : [MEASURED_FLOW]} form={form} />
      <Gap field={MEASURED_FLOW} measure="flow" expected={point.flow} form={form} />
      <Gap field={MEASURED_FUEL} measure="fuelRate" expected={point.fuelRate} form={form} />
    </section>
  );
}
