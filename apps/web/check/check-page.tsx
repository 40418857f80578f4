import { type ReactElement, useEffect, useEffectEvent } from 'react';
import { type Catalog, type CheckResponse, InputError, runCheck } from '#contracts';
import { api } from '../api/client.ts';
import { useAnswer } from '../api/queries.ts';
import { useBackToBatch } from '../batch/use-back-to-batch.ts';
import type { Item } from '../catalog/item.ts';
import { useEngineCatalog } from '../catalog/use-engine-catalog.ts';
import { FieldGrid } from '../form/field-input.tsx';
import { FoldedSection } from '../form/folded-section.tsx';
import { buildRequest, wordsOfFault } from '../form/read-draft.ts';
import { SITE_SECTIONS } from '../form/site-fields.ts';
import { Sketch } from '../form/sketch.tsx';
import { type Form, useForm } from '../form/use-form.ts';
import { ExampleButtons } from '../parts/example-buttons.tsx';
import { Figures } from '../parts/facts.tsx';
import { Awaiting, Empty, Trouble } from '../parts/states.tsx';
import { Title } from '../parts/title.tsx';
import { Verdict } from '../parts/verdict.tsx';
import { SaveResult } from '../projects/save-result.tsx';
import { usePreferences } from '../state/preferences.ts';
import { Downloads } from '../station/downloads.tsx';
import { originIn } from '../station/station-params.ts';
import { StationSteps } from '../station/station-steps.tsx';
import { runningFigures } from '../station/station-summary.tsx';
import { StationView } from '../station/station-view.tsx';
import {
  ALL_CHECK_FIELDS,
  checkFieldsIn,
  EXAMPLE_CHECK,
  SITE_FIELDS,
  withChoicesNamed,
} from './check-fields.ts';
import { EquipmentFields } from './equipment-fields.tsx';
import { Measured } from './measured.tsx';
import { useLinkedCheck } from './use-linked-check.ts';

/** Browsers limit how often the address may change. */
const ADDRESS_DELAY_MS = 400;

interface Checked {
  readonly body?: object;
  readonly result?: CheckResponse;
  readonly refusals?: ReadonlyMap<string, string>;
  readonly others?: readonly string[];
}

/** The server's own engine runs here, so the figures follow a slider at once on any connection. */
function checkHere(form: Form, catalog: Catalog): Checked {
  const fields = checkFieldsIn(form.draft);
  if (fields.some(({ path, isLocal }) => !isLocal && form.errors.has(path))) return {};
  const request = buildRequest(fields, form, form.reader);
  const body = withChoicesNamed(request.body);
  try {
    return { body, result: runCheck(body, catalog, form.reader.units) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const { errors, others } = request.place(error.faults);
    return { refusals: errors, others: others.map(wordsOfFault) };
  }
}

function Waiting({ form, checked }: { readonly form: Form; readonly checked: Checked }): ReactElement {
  if (checked.others?.length) return <Trouble>{checked.others.join(' ')}</Trouble>;
  const open = checkFieldsIn(form.draft).filter(
    ({ path }) => form.errors.has(path) || checked.refusals?.has(path),
  );
  return (
    <Empty>
      The result appears here as you type. Still to fill in or correct:{' '}
      {open.map(({ label }) => label.toLowerCase()).join(', ')}.
    </Empty>
  );
}

function Checker({ items }: { readonly items: readonly Item[] }): ReactElement {
  const form = useForm(ALL_CHECK_FIELDS, { fieldsIn: checkFieldsIn });
  const { linkTo } = usePreferences();
  const batch = useBackToBatch();
  const { catalog, inSizeOrder } = useEngineCatalog(items);
  const checked = checkHere(form, catalog);
  const { result, body, refusals } = checked;

  const opened = useLinkedCheck()?.checkParams ?? {};
  // Once a value is changed, the station is no longer the option that it was opened from.
  const isAsOpened = ALL_CHECK_FIELDS.every(
    ({ path, isLocal }) => isLocal || form.params[path] === opened[path],
  );
  const station = { ...(isAsOpened && originIn(opened)), ...form.params };

  const typed = result || refusals ? JSON.stringify(form.params) : undefined;
  const keepAddress = useEffectEvent(() => form.submit('replace'));
  useEffect(() => {
    if (!typed) return;
    const timer = setTimeout(() => keepAddress(), ADDRESS_DELAY_MS);
    return () => clearTimeout(timer);
  }, [typed]);

  return (
    <>
      <Title
        back={batch}
        heading="Check an installed set"
        lead="See what the station delivers and burns, and what a change would do."
      >
        <ExampleButtons example={EXAMPLE_CHECK} blank={{}} onFill={form.fill} />
      </Title>
      <StationSteps station={body && station}>
        {body && (
          <>
            <SaveResult request={body} formAddress={linkTo('check', form.params)} name={result?.name} />
            <Downloads of={{ request: body }} name={result?.name} />
          </>
        )}
      </StationSteps>
      <div className="card summary pinned" aria-live="polite">
        {result ? (
          <>
            <Verdict result={result} />
            <Figures facts={runningFigures(result)} />
          </>
        ) : (
          <span className="muted">No result yet.</span>
        )}
      </div>
      <div className="workbench">
        <div>
          <section className="card">
            <h2>Installed equipment</h2>
            <EquipmentFields items={inSizeOrder} catalog={catalog} form={form} refusals={refusals} />
          </section>
          <section className="card">
            <h2>Site</h2>
            <Sketch form={form} />
            <FieldGrid fields={SITE_FIELDS} form={form} refusals={refusals} />
            <div className="folds">
              {SITE_SECTIONS.map((section) => (
                <FoldedSection key={section.title} section={section} form={form} refusals={refusals} />
              ))}
            </div>
          </section>
        </div>
        <div>
          {result ? (
            <>
              <Measured result={result} form={form} />
              <StationView result={result} />
            </>
          ) : (
            <Waiting form={form} checked={checked} />
          )}
        </div>
      </div>
    </>
  );
}

export default function CheckPage(): ReactElement {
  const reply = useAnswer(api.catalog('metric'));
  return reply.answer ? (
    <Checker items={reply.answer.items} />
  ) : (
    <>
      <Title heading="Check an installed set" />
      <Awaiting reply={reply} loading="Loading the catalog…" />
    </>
  );
}
