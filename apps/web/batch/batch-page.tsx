import { type ReactElement, useState } from 'react';
import { counted } from '#presentation';
import { api } from '../api/client.ts';
import { urlOf } from '../api/send.ts';
import { usePreview } from '../api/use-preview.ts';
import { FieldGrid } from '../form/field-input.tsx';
import { FoldedSection } from '../form/folded-section.tsx';
import { wordsOfFault } from '../form/read-draft.ts';
import { useForm } from '../form/use-form.ts';
import { bytesOfChosen } from '../parts/ask-encoding.tsx';
import { FileButton } from '../parts/file-button.tsx';
import { Awaiting, Loading, Trouble } from '../parts/states.tsx';
import { Title } from '../parts/title.tsx';
import { usePreferences } from '../state/preferences.ts';
import { navigate } from '../state/route.ts';
import { change, useAction, useSession } from '../state/session.ts';
import { ColumnMapping } from './column-mapping.tsx';
import { EarlierBatches, noteBatch } from './earlier-batches.tsx';
import { FIRST_FIELDS, isOfTheSun, SHARED_FIELDS, SHARED_SECTIONS, sharedSettings } from './shared-fields.ts';
import { type Upload, useUpload } from './upload.ts';

const MOST_MEGABYTES = 25;

function SheetChoice({
  upload,
  onChoose,
}: {
  readonly upload?: Upload;
  readonly onChoose: (upload: Upload) => void;
}): ReactElement {
  const { units } = usePreferences();

  const action = useAction();
  const choose = (file: File): void =>
    action.run(async () => {
      if (file.size > MOST_MEGABYTES * 2 ** 20)
        throw new Error(`This file is larger than ${MOST_MEGABYTES} MB. Split it.`);
      const content = new Blob([await bytesOfChosen(file)]);
      // A file of the same name is taken as a corrected copy, so the choices of columns are kept.
      onChoose(
        upload?.name === file.name ? { ...upload, content } : { name: file.name, content, columns: {} },
      );
    });
  return (
    <section className="card">
      <h2>1. Choose the sheet</h2>
      <p className="muted">
        CSV or XLSX, with a site on each row. A row that names its equipment is checked, and the rest are
        designed.
      </p>
      <div className="toolbar">
        <div className="toolbar">
          <FileButton accept=".xlsx,.csv,.tsv,.txt" isPrimary={!upload} onChoose={choose}>
            {upload ? 'Choose another file' : 'Choose a file'}
          </FileButton>
          <b>{upload?.name}</b>
        </div>
        <p className="muted">
          Or start from a template:{' '}
          <a download href={urlOf(api.batchTemplate('xlsx', units))}>
            XLSX
          </a>{' '}
          or{' '}
          <a download href={urlOf(api.batchTemplate('csv', units))}>
            CSV
          </a>
        </p>
      </div>
      {action.error && <Trouble>{action.error.message}</Trouble>}
    </section>
  );
}

export default function BatchPage(): ReactElement {
  const { units, linkTo } = usePreferences();
  const account = useSession()?.account;
  const [upload, setUpload] = useUpload();
  const [isSunInSheet, setSunInSheet] = useState(false);
  const fields = SHARED_FIELDS.filter((field) => !isSunInSheet || !isOfTheSun(field));
  const form = useForm(SHARED_FIELDS, { fieldsIn: () => fields });
  const shared = sharedSettings(form, fields, isSunInSheet);
  // Only these settings affect how the sheet is read, so typing any other does not upload it again.
  const { supplies, pumpDepth, borehole, delivery, site, economics } = shared.body as Record<
    string,
    Record<string, unknown> | undefined
  >;
  const isSunGiven = site?.solar && !fields.some((field) => isOfTheSun(field) && form.errors.has(field.path));
  const previewed = {
    supplies: isSunGiven || isSunInSheet || !site?.solar ? supplies : undefined,
    pumpDepth,
    delivery: { length: delivery?.length, rise: delivery?.rise },
    borehole: { staticLevel: borehole?.staticLevel },
    site: { altitude: site?.altitude, solar: isSunGiven ? site.solar : undefined },
    economics: { currency: economics?.currency, exchangeRates: economics?.exchangeRates },
    sheet: upload?.sheet,
    columns: upload?.columns,
  };
  const preview = usePreview(upload && api.previewBatch(upload.content, previewed, units));
  const { answer } = preview;
  const hasSunColumns =
    answer?.columns.some(({ field }) => field?.startsWith('site.solar.irradiation')) ?? false;
  if (hasSunColumns !== isSunInSheet) setSunInSheet(hasSunColumns);

  const action = useAction();
  const faults = (action.error ?? preview.error)?.faults ?? [];
  const placed = shared.place(
    faults.map(({ path, message }) => ({ path: path.replace(/^settings\./, ''), message })),
  );
  const [isBlocked, setBlocked] = useState(false);
  const mustMend = form.errors.size > 0 || placed.errors.size > 0 || !!answer?.errors.length;

  function run({ name: fileName, content, sheet, columns, billChecks }: Upload): void {
    form.insist();
    const isReady = form.errors.size === 0 && (preview.isLoading || !answer?.errors.length);
    setBlocked(!isReady);
    if (!isReady) return;
    action.run(async () => {
      const name = form.params.name ?? fileName.replace(/\.\w+$/, '').slice(0, 200);
      const settings = { ...shared.body, name, sheet, columns, billChecks };
      const job = await change(api.startBatch(content, settings, units));
      if (!account) noteBatch(job);
      navigate(linkTo('programme', { job: job.id }));
    });
  }

  const trouble = action.error ?? preview.error;
  return (
    <>
      <Title
        heading="A whole programme"
        lead="Design or check every site on a sheet, and get one bill of quantities for the tender."
      />
      <SheetChoice upload={upload} onChoose={setUpload} />
      {!answer && (
        <Awaiting
          reply={preview}
          loading="Reading the sheet…"
          refusal={faults.map(({ path, message }) => (path ? `${path}: ${message}` : message))}
        />
      )}
      {upload && answer && <ColumnMapping preview={answer} upload={upload} onChange={setUpload} />}
      {upload && (answer || placed.errors.size > 0) && (
        <form
          className="card in-a-row"
          noValidate
          onSubmit={(event) => {
            event.preventDefault();
            run(upload);
          }}
        >
          <h2>3. Give once what all sites share</h2>
          <p className="muted">A row’s own cells come first.</p>
          <FieldGrid fields={FIRST_FIELDS} form={form} refusals={placed.errors} />
          <div className="folds">
            {SHARED_SECTIONS.filter((section) => fields.includes(section.fields[0])).map((section) => (
              <FoldedSection key={section.title} section={section} form={form} refusals={placed.errors} />
            ))}
          </div>
          {!!answer?.checks && (
            <label className="tick">
              <input
                type="checkbox"
                checked={!!upload.billChecks}
                onChange={({ target }) => setUpload({ ...upload, billChecks: target.checked })}
              />{' '}
              The checked equipment is still to be bought: put it on the bill
            </label>
          )}
          {(isBlocked || placed.errors.size > 0) && mustMend && (
            <Trouble>Mend what is marked above first.</Trouble>
          )}
          {answer && trouble && (faults.length === 0 || placed.others.length > 0) && (
            <Trouble>{placed.others.map(wordsOfFault).join(' ') || trouble.message}</Trouble>
          )}
          {action.isBusy && <Loading>Sending the sheet…</Loading>}
          <div className="actions">
            <button className="primary">
              Run {answer ? counted(answer.designs + answer.checks, 'site') : 'it'}
            </button>
          </div>
        </form>
      )}
      <EarlierBatches />
    </>
  );
}
