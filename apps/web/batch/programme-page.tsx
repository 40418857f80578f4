import type { ReactElement } from 'react';
import type { BatchResult, TenderLine } from '#contracts';
import {
  batchFileName,
  counted,
  grouped,
  kindsSentence,
  suppliesOfTender,
  tenderCautions,
  tenderFacts,
  wholeMoney,
  yieldWarning,
} from '#presentation';
import { api } from '../api/client.ts';
import { urlOf } from '../api/send.ts';
import { isUnderWay, JobProgress, useJob } from '../jobs/job-progress.tsx';
import { ActionTrouble, DangerButton } from '../parts/action-form.tsx';
import { dateOf } from '../parts/date.ts';
import { Figures, Illustrative, PriceBasis } from '../parts/facts.tsx';
import { type Column, Table } from '../parts/table.tsx';
import { Title } from '../parts/title.tsx';
import { usePreferences } from '../state/preferences.ts';
import { navigate, useRoute } from '../state/route.ts';
import { change, useAction } from '../state/session.ts';
import { forgetBatch } from './earlier-batches.tsx';
import { SiteTable } from './site-table.tsx';

function Totals({ result }: { readonly result: BatchResult }): ReactElement {
  const supplies = suppliesOfTender(result).map(([supply, sites]) => `${supply}: ${counted(sites, 'site')}.`);
  const warning = yieldWarning(result);
  const cautions = [supplies.join(' '), ...tenderCautions(result), ...result.notes];
  return (
    <section className="card" aria-label="Totals">
      {result.tender.sites > 0 && <Figures facts={tenderFacts(result)} />}
      {warning && <p className="notice warn">{warning}</p>}
      <ul className="cautions">
        {cautions
          .filter((sentence) => sentence && sentence !== warning)
          .map((sentence) => (
            <li key={sentence}>{sentence}</li>
          ))}
      </ul>
    </section>
  );
}

function Bill({
  result: { billOfQuantities, currency, tender },
}: {
  readonly result: BatchResult;
}): ReactElement {
  const columns: Column<TenderLine>[] = [
    {
      heading: 'Item',
      cell: ({ description, isIllustrative }) => (
        <>
          {description} {isIllustrative && <Illustrative />}
        </>
      ),
      total: 'Capital cost',
    },
    { heading: 'Sites', cell: ({ sites }) => grouped(String(sites)), isNumber: true, isMinor: true },
    { heading: 'Quantity', cell: ({ quantity }) => grouped(String(quantity)), isNumber: true },
    { heading: 'Unit', cell: ({ unit }) => unit },
    {
      heading: `Amount (${currency})`,
      cell: ({ amount }) => wholeMoney(amount),
      isNumber: true,
      total: wholeMoney(tender.capitalCost),
    },
    { heading: 'Price basis', cell: ({ priceBasis }) => <PriceBasis basis={priceBasis} />, isMinor: true },
  ];
  return (
    <details className="card fold">
      <summary>
        <span className="fold-title">Bill of quantities</span>
        <span className="preview">
          {counted(billOfQuantities.length, 'line')} for {counted(tender.sites, 'site')}
        </span>
      </summary>
      <Table label="Bill of quantities" columns={columns} rows={billOfQuantities} />
    </details>
  );
}

function Assumed({ result: { assumptions } }: { readonly result: BatchResult }): ReactElement {
  const columns: Column<BatchResult['assumptions'][number]>[] = [
    { heading: 'What', cell: ({ meaning }) => meaning },
    { heading: 'Taken as', cell: ({ value }) => value },
    { heading: 'Sites', cell: ({ rows }) => grouped(String(rows)), isNumber: true },
    { heading: 'Why', cell: ({ source }) => source, isMinor: true },
  ];
  return (
    <details className="card fold">
      <summary>
        <span className="fold-title">Assumed</span>
        <span className="preview">{counted(assumptions.length, 'figure')} that the sheet does not give</span>
      </summary>
      <Table label="Assumed" columns={columns} rows={assumptions} />
    </details>
  );
}

export default function ProgrammePage(): ReactElement {
  const { linkTo } = usePreferences();
  const id = useRoute().params.job ?? 'none';
  const followed = useJob(api.batch(id));
  const { job } = followed;
  const result = job?.kind === 'batch' ? job.result : undefined;
  const action = useAction();
  const remove = (): void => {
    action.run(async () => {
      await change(api.deleteJob(id));
      forgetBatch(id);
      navigate(linkTo('batch'));
    });
  };
  return (
    <>
      <Title
        back={{ label: 'The sheet and its settings', address: linkTo('batch') }}
        heading={job?.name ?? 'Batch'}
        lead={job && result && `${kindsSentence(result)} Kept until ${dateOf(job.expiresAt)}.`}
      >
        {job && !isUnderWay(job) && (
          <>
            {result &&
              (['csv', 'xlsx'] as const).map((format) => (
                // This is a link, so that the browser shows a long download's progress.
                <a
                  key={format}
                  className="button"
                  download={batchFileName(format, job.name)}
                  href={urlOf(api.jobFile(id, format))}
                >
                  {format === 'xlsx' ? 'Table and bill as XLSX' : 'Table as CSV'}
                </a>
              ))}
            <DangerButton
              label="Delete the batch"
              question="Delete this batch and its results from the server?"
              onConfirm={remove}
            />
          </>
        )}
      </Title>
      <ActionTrouble action={action} />
      <JobProgress
        followed={followed}
        words={`${grouped(String(job?.done))} of ${counted(job?.total ?? 0, 'site')} done`}
      />
      {result && (
        <>
          <Totals result={result} />
          {result.tender.sites > 0 && <Bill result={result} />}
          {result.assumptions.length > 0 && <Assumed result={result} />}
          <SiteTable key={id} jobId={id} result={result} />
        </>
      )}
    </>
  );
}
