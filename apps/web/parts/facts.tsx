import type { ReactElement } from 'react';
import { type Fact, PRICE_LABELS } from '#presentation';

export function Illustrative(): ReactElement {
  return (
    <span className="tag soft" title="These ratings come from a model, not from a maker.">
      illustrative
    </span>
  );
}

export function Facts({ facts }: { readonly facts: readonly Fact[] }): ReactElement {
  return (
    <dl className="facts">
      {facts.map(({ label, value, isIllustrative }) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd>
            {value} {isIllustrative && <Illustrative />}
          </dd>
        </div>
      ))}
    </dl>
  );
}

/** A few figures, set large. */
export function Figures({ facts }: { readonly facts: readonly Fact[] }): ReactElement {
  return (
    <dl className="figures">
      {facts.map(({ label, value }) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}

/** Anything short of a quotation is marked, as an illustrative rating is. */
export function PriceBasis({ basis }: { readonly basis: keyof typeof PRICE_LABELS }): ReactElement {
  return (
    <span className={basis === 'quoted' ? undefined : 'tag soft'}>{PRICE_LABELS[basis].toLowerCase()}</span>
  );
}
