import { type ReactElement, useEffect, useMemo } from 'react';
import type { RowRequest } from '#contracts';
import { BASE_CURRENCY } from '#economics';
import { labelOf } from '#presentation';
import { ALL_CHECK_FIELDS } from '../check/check-fields.ts';
import { DESIGN_FIELDS } from '../design/design-fields.ts';
import { paramsOfRequest } from '../form/params-of-request.ts';
import { Awaiting, Trouble } from '../parts/states.tsx';
import { Title } from '../parts/title.tsx';
import { paramsOf, usePreferences } from '../state/preferences.ts';
import { addressOf, navigate, useRoute } from '../state/route.ts';
import { useApi } from '../state/use-api.ts';

interface Economics {
  readonly currency?: string;
  readonly exchangeRates?: Record<string, number>;
}

/** Leads on to the row's own design or check, unless that would show something other than what the batch answered. */
export default function RowPage(): ReactElement {
  const { job = 'none', row = '0' } = useRoute().params;
  const { units, linkTo } = usePreferences();
  const reply = useApi<RowRequest>({
    path: `v1/jobs/${encodeURIComponent(job)}/rows/${encodeURIComponent(row)}`,
  });
  const opened = useMemo(() => {
    if (!reply.answer) return undefined;
    const { answer, request } = reply.answer;
    const { params, lost } = paramsOfRequest(
      answer.kind === 'check' ? ALL_CHECK_FIELDS : DESIGN_FIELDS,
      request,
    );
    const { currency = BASE_CURRENCY, exchangeRates: rates = {} } = (request.economics ?? {}) as Economics;
    const address = addressOf(answer.kind, { ...params, ...paramsOf({ units, currency, rates }) });
    return { answer, lost, address, isWhole: lost.length === 0 && answer.verdict !== 'refused' };
  }, [reply.answer, units]);

  useEffect(() => {
    if (opened?.isWhole) navigate(opened.address, 'replace');
  }, [opened]);

  if (!opened || opened.isWhole) return <Awaiting reply={reply} loading="Opening the site…" />;
  const { answer, lost, address } = opened;
  return (
    <>
      <Title
        back={{ label: 'All sites', address: linkTo('programme', { job }) }}
        heading={answer.name || `Row ${answer.row}`}
        lead={`Row ${answer.row} of the sheet`}
      />
      {answer.verdict === 'refused' && <Trouble>{answer.message}</Trouble>}
      {lost.length > 0 && (
        <p className="notice warn">
          The form has no place for some of what the batch used, so its answer may differ:{' '}
          {lost.map(labelOf).join(', ')}.
        </p>
      )}
      <div className="actions">
        <a className="button" href={address}>
          Open the rest as a {answer.kind}
        </a>
      </div>
    </>
  );
}
