import { type ReactElement, useState } from 'react';
import { BASE_CURRENCY, CURRENCIES } from '#economics';
import type { Field } from '../form/field.ts';
import { inStyle } from '../form/locale.ts';
import { readDraft } from '../form/read-draft.ts';
import { useReader } from '../form/use-form.ts';
import { usePreferences } from '../state/preferences.ts';

const RATE: Field = { path: 'rate', label: 'Exchange rate', as: 'number' };

/** There is no outside source of rates, so a currency takes effect once its rate is typed. */
export function CurrencySwitch(): ReactElement {
  const { currency, rates, change } = usePreferences();
  const reader = useReader();
  const [asked, setAsked] = useState<{ currency: string; text: string; isBad?: boolean }>();
  const shown = asked?.currency ?? currency;

  function choose(code: string): void {
    const isKnown = code === BASE_CURRENCY || code in rates;
    setAsked(isKnown ? undefined : { currency: code, text: '' });
    if (isKnown) change({ currency: code });
  }

  function applyRate(): void {
    if (!asked?.text.trim()) return;
    const rate =
      readDraft([RATE], { rate: { text: asked.text, unit: '' } }, reader).readings.get('rate')?.amount ?? 0;
    if (rate < 1e-4 || rate > 1e9) return setAsked({ ...asked, isBad: true });
    change({ currency: asked.currency, rates: { ...rates, [asked.currency]: rate } });
    setAsked(undefined);
  }

  return (
    <form
      className="currency"
      onBlur={({ currentTarget, relatedTarget }) => {
        // If no rate was typed, the switch shows the currency that is still in force.
        if (asked && !asked.text.trim() && !currentTarget.contains(relatedTarget)) setAsked(undefined);
      }}
      onSubmit={(event) => {
        event.preventDefault();
        applyRate();
      }}
    >
      <select aria-label="Currency" value={shown} onChange={({ target }) => choose(target.value)}>
        {[...new Set([...CURRENCIES, shown])].map((code) => (
          <option key={code}>{code}</option>
        ))}
      </select>
      {shown !== BASE_CURRENCY && (
        <label>
          1 USD =
          <input
            aria-label={`1 USD = how many ${shown}`}
            inputMode="decimal"
            placeholder="rate"
            value={asked?.text ?? inStyle(rates[currency], reader.style)}
            aria-invalid={asked?.isBad}
            onChange={({ target }) => setAsked({ currency: shown, text: target.value })}
            onBlur={applyRate}
          />
        </label>
      )}
      {asked && (
        <span role="status" className={asked.isBad ? 'field-error' : 'field-note'}>
          {asked.isBad ? 'Give a number above 0.' : 'Type the rate, then Enter.'}
        </span>
      )}
    </form>
  );
}
