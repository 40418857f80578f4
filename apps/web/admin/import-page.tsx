import { type ReactElement, useState } from 'react';
import type { ImportReport, ImportSettings } from '#contracts';
import { KIND_LABELS } from '#presentation';
import { api } from '../api/client.ts';
import { type Call, urlOf } from '../api/send.ts';
import { usePreview } from '../api/use-preview.ts';
import { bytesOfChosen } from '../parts/ask-encoding.tsx';
import { ActionTrouble } from '../parts/action-form.tsx';
import { FileButton } from '../parts/file-button.tsx';
import { Loading, Trouble } from '../parts/states.tsx';
import { Title } from '../parts/title.tsx';
import { usePreferences } from '../state/preferences.ts';
import { change, useAction, withCsrfToken } from '../state/session.ts';
import { ImportColumns } from './import-columns.tsx';
import { ImportMatches } from './import-matches.tsx';
import { ImportOutcome } from './import-outcome.tsx';
import { ImportShared } from './import-shared.tsx';
import './import.css';

interface Upload {
  readonly name: string;
  /** The file is copied, so that what is applied is what was previewed even if the file is saved again. */
  readonly content: Blob;
}

function Steps({ upload }: { readonly upload: Upload }): ReactElement {
  const { units } = usePreferences();
  const action = useAction();
  const [settings, setSettings] = useState<ImportSettings>({});
  const [stored, setStored] = useState<ImportReport>();
  const {
    answer: preview,
    error,
    isLoading,
    retry,
  } = usePreview(withCsrfToken(api.previewImport(upload.content, settings, units)));

  function apply(): void {
    const call = api.applyImport(upload.content, settings, preview?.catalogVersion ?? '');
    action.run(() =>
      change(call).then(setStored, (refusal: unknown) => {
        // The catalog may have changed since the preview.
        retry();
        throw refusal;
      }),
    );
  }

  const step = preview && !stored && { preview, settings, onChange: setSettings };
  return (
    <>
      {step && (
        <>
          <div className="pair import-steps">
            <ImportColumns {...step} />
            <ImportShared {...step} />
          </div>
          <ImportMatches {...step} />
        </>
      )}
      {isLoading && !preview && <Loading>Reading the file…</Loading>}
      {error && (
        <Trouble onRetry={error.faults.length === 0 ? retry : undefined}>
          {error.faults.map(({ path, message }) => (path ? `${path}: ${message}` : message)).join(' ') ||
            error.message}
        </Trouble>
      )}
      <ActionTrouble action={action} />
      {preview && !error && (
        <ImportOutcome
          preview={{ ...preview, ...stored }}
          isBusy={isLoading || action.isBusy}
          onApply={apply}
        />
      )}
    </>
  );
}

export default function ImportPage(): ReactElement {
  const { linkTo } = usePreferences();
  const action = useAction();
  const [kind, setKind] = useState('prices');
  const [upload, setUpload] = useState<Upload & { readonly number: number }>();

  function open(file: File): void {
    action.run(async () =>
      setUpload({
        name: file.name,
        content: new Blob([await bytesOfChosen(file)]),
        number: (upload?.number ?? 0) + 1,
      }),
    );
  }

  const links = (callOf: (format: string) => Call): ReactElement[] =>
    ['xlsx', 'csv', 'json'].map((format) => (
      <a key={format} className="button" download href={urlOf(callOf(format))}>
        {format.toUpperCase()}
      </a>
    ));
  return (
    <>
      <a className="back" href={linkTo('catalog')}>
        Catalog
      </a>
      <Title
        heading="Import and export"
        lead="An import shows what it would change, and then stores all of it or none."
      />
      <section className="card toolbar">
        <div>
          <h2 className="file-name">{upload?.name ?? 'Import'}</h2>
          <p className="muted">A supplier’s range or price list as it was printed, or a filled template.</p>
        </div>
        <FileButton accept=".xlsx,.csv,.tsv,.txt,.json" isPrimary={!upload} onChoose={open}>
          {upload ? 'Choose another file' : 'Choose a file'}
        </FileButton>
      </section>
      <ActionTrouble action={action} />
      {upload && <Steps key={upload.number} upload={upload} />}
      <div className="pair import-downloads">
        <section className="card">
          <h2>Export everything</h2>
          <div className="actions">{links(api.exportCatalog)}</div>
        </section>
        <section className="card">
          <h2>
            <label htmlFor="kind">A template to fill in</label>
          </h2>
          <div className="control spaced">
            <select id="kind" value={kind} onChange={({ target }) => setKind(target.value)}>
              {Object.entries({ prices: 'Price list', ...KIND_LABELS }).map(([value, label]) => (
                <option key={value} value={value}>
                  {label}
                </option>
              ))}
            </select>
          </div>
          <div className="actions">{links((format) => api.importTemplate(kind, format))}</div>
        </section>
      </div>
    </>
  );
}
