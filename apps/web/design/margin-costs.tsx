import type { ReactElement } from 'react';
import type { DesignResponse } from '#contracts';
import { bestOfEachSupply, PRACTICE_LABELS, SUPPLY_LABELS } from '#presentation';
import { api } from '../api/client.ts';
import { useAnswer } from '../api/queries.ts';
import { usePreferences } from '../state/preferences.ts';
import { tradesOf } from './margin-trade.ts';

interface Props {
  readonly design: DesignResponse;
  readonly request: object;
}

const HEADING_ID = 'margin-costs';

/** A link cannot lead to this heading, since the address after its # is the design's. */
export function goToMarginCosts(): void {
  const heading = document.getElementById(HEADING_ID);
  heading?.focus({ preventScroll: true });
  heading?.scrollIntoView();
}

/** This section fetches the other practice's design itself, so the rest of the page never waits for it. */
export function MarginCosts({ design, request }: Props): ReactElement {
  const { units } = usePreferences();
  const isLeastCost = design.practice === 'least-cost';
  const practice = isLeastCost ? 'recommended' : 'least-cost';
  // The best of each supply is listed whatever the limit.
  const { answer, error, retry } = useAnswer(api.design({ ...request, practice, limit: 1 }, units));
  const supplies = bestOfEachSupply(design.options).map(({ supply }) => supply);
  const trades =
    answer && (isLeastCost ? tradesOf(supplies, answer, design) : tradesOf(supplies, design, answer));
  const other = `${PRACTICE_LABELS[practice].toLowerCase()} design`;
  return (
    <section aria-labelledby={HEADING_ID} aria-busy={!trades && !error}>
      <h2 id={HEADING_ID} tabIndex={-1}>
        What the margins cost and buy
      </h2>
      <div className="card trades">
        {error ? (
          <p className="muted">
            The {other} could not be worked out, so there is no comparison. {error.message}{' '}
            <button type="button" className="small" onClick={retry}>
              Compare again
            </button>
          </p>
        ) : (
          <p className="muted">
            {!trades && `Working out the ${other} to compare with…`}
            {trades?.length === 0 && `The ${other} has no option on these supplies.`}
            {!!trades?.length &&
              'Each supply’s best recommended option is set against its least-cost one. The water may fall, or the demand may grow, until the check fails, as it does once the pumping hours run out.'}
          </p>
        )}
        {!!trades?.length && (
          <dl>
            {trades.map(({ supply, cost, gains }) => (
              <div key={supply}>
                <dt>{SUPPLY_LABELS[supply]}</dt>
                <dd>{cost}</dd>
                <dd>
                  {gains.map((gain) => (
                    <p key={gain}>{gain}</p>
                  ))}
                </dd>
              </div>
            ))}
          </dl>
        )}
      </div>
    </section>
  );
}
