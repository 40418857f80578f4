import type { ReactElement } from 'react';
import type { DesignResponse } from '#contracts';
import { bestOfEachSupply, PRACTICE_LABELS, SUPPLY_LABELS } from '#presentation';
import { usePreferences } from '../state/preferences.ts';
import { useApi } from '../state/use-api.ts';
import { designCall } from './design-fields.ts';
import { tradesOf } from './margin-trade.ts';

interface Props {
  readonly design: DesignResponse;
  readonly request: object;
}

/** It asks for the other practice's design itself, so the rest of the page never waits for that. */
export function MarginCosts({ design, request }: Props): ReactElement {
  const { units } = usePreferences();
  const isLeastCost = design.practice === 'least-cost';
  const practice = isLeastCost ? 'recommended' : 'least-cost';
  // The best of each supply is listed whatever the limit.
  const { answer, error, retry } = useApi<DesignResponse>(
    designCall({ ...request, practice, limit: 1 }, units),
  );
  const supplies = bestOfEachSupply(design.options).map(({ supply }) => supply);
  const trades =
    answer && (isLeastCost ? tradesOf(supplies, answer, design) : tradesOf(supplies, design, answer));
  const other = `${PRACTICE_LABELS[practice].toLowerCase()} design`;
  return (
    <section aria-labelledby="margin-costs">
      <h2 id="margin-costs">What the margins cost and buy</h2>
      <div className="card trades">
        {error ? (
          <p className="muted">
            The {other} could not be had to compare with. {error.message}{' '}
            <button type="button" className="small" onClick={retry}>
              Compare again
            </button>
          </p>
        ) : (
          <p className="muted">
            {!trades && `Working out the ${other} to compare with…`}
            {trades?.length === 0 && `The ${other} has no option on these supplies.`}
            {!!trades?.length &&
              'The best recommended option of each supply, against its least-cost one. The water may fall, or the demand grow, until the check fails, as it does once the pumping hours run out.'}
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
