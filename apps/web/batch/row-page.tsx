import { type ReactElement, useEffect, useMemo } from 'react';
import { labelOf } from '#presentation';
import { api } from '../api/client.ts';
import { useAnswer } from '../api/queries.ts';
import { ALL_CHECK_FIELDS } from '../check/check-fields.ts';
import { DESIGN_FIELDS } from '../design/design-fields.ts';
import { paramsOfRequest } from '../form/params-of-request.ts';
import { Awaiting, Trouble } from '../parts/states.tsx';
import { Title } from '../parts/title.tsx';
import { linksFrom, usePreferences } from '../state/preferences.ts';
import { navigate, useRoute } from '../state/route.ts';
import { useBackToBatch } from './use-back-to-batch.ts';

/** Leads on to the row's own design or check, unless that would show something other than what the batch answered. */
export default function RowPage(): ReactElement {
  const { job = 'none', row = '0' } = useRoute().params;
  const preferences = usePreferences();
  const back = useBackToBatch();
  const reply = useAnswer(api.batchRow(job, row));
  const opened = useMemo(() => {
    if (!reply.answer) return undefined;
    const { answer, request } = reply.answer;
    const { params, lost } = paramsOfRequest(
      answer.kind === 'check' ? ALL_CHECK_FIELDS : DESIGN_FIELDS,
      request,
    );
    const address = linksFrom(request, preferences)(answer.kind, { ...params, job });
    return { answer, lost, address, isWhole: lost.length === 0 && answer.verdict !== 'refused' };
  }, [reply.answer, preferences, job]);

  useEffect(() => {
    if (opened?.isWhole) navigate(opened.address, 'replace');
  }, [opened]);

  if (!opened || opened.isWhole) return <Awaiting reply={reply} loading="Opening the site…" />;
  const { answer, lost, address } = opened;
  return (
    <>
      <Title
        back={back}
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
