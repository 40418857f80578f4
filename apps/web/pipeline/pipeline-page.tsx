import { type ReactElement, useMemo } from 'react';
import type { PipelineResponse } from '#contracts';
import {
  elementTable,
  markFacts,
  pipelineChart,
  pipelineFacts,
  pipelineSentence,
  sizeTable,
} from '#presentation';
import { bySize, type Item, useCatalog } from '../catalog/use-catalog.ts';
import { PartPicker } from '../check/part-picker.tsx';
import { FieldGrid, FieldInput } from '../form/field-input.tsx';
import type { Entry } from '../form/field.ts';
import { FoldedSection } from '../form/folded-section.tsx';
import { outcomeOf, SubmittedForm } from '../form/submitted-form.tsx';
import { type Form, useForm, useLinked } from '../form/use-form.ts';
import { Assumptions } from '../parts/assumptions.tsx';
import { Charts } from '../parts/charts.tsx';
import { Facts } from '../parts/facts.tsx';
import { Findings } from '../parts/findings.tsx';
import { Awaiting, Stale } from '../parts/states.tsx';
import { TitledTable } from '../parts/table.tsx';
import { usePreferences } from '../state/preferences.ts';
import { useRoute } from '../state/route.ts';
import { useApi } from '../state/use-api.ts';
import { Verdict } from '../station/station-view.tsx';
import {
  ALL_PIPELINE_FIELDS,
  elementFields,
  EXAMPLE_PIPELINE,
  LINE_FIELDS,
  LINE_SECTIONS,
  MOST_ELEMENTS,
  pipelineBody,
  pipelineFieldsIn,
  typeAt,
} from './pipeline-fields.ts';
import { PipesTitle } from './pipes-title.tsx';

/** Puts the elements in this order, and drops any that it does not name. */
function reorder(form: Form, order: readonly number[]): void {
  const changes: Record<string, Entry | undefined> = Object.fromEntries(
    Object.keys(form.draft)
      .filter((path) => path.startsWith('elements.'))
      .map((path) => [path, undefined]),
  );
  order.forEach((from, to) => {
    for (const [path, entry] of Object.entries(form.draft))
      if (path.startsWith(`elements.${from}.`)) changes[path.replace(/\d+/, String(to))] = entry;
    changes[`elements.${to}.type`] = {
      text: typeAt(from, (path) => form.draft[path]?.text) ?? 'pipe',
      unit: '',
    };
  });
  form.set(changes);
}

function Elements({
  form,
  refusals,
  items,
}: {
  readonly form: Form;
  readonly refusals: ReadonlyMap<string, string>;
  readonly items: readonly Item[];
}): ReactElement {
  const textAt = (path: string): string | undefined => form.draft[path]?.text;
  const slots = [...Array(MOST_ELEMENTS).keys()].filter((slot) => typeAt(slot, textAt));
  return (
    <>
      {slots.map((slot, at) => (
        <div key={slot} className="element" role="group" aria-label={`Element ${at + 1}`}>
          <div className="toolbar">
            <h3>Element {at + 1}</h3>
            <div className="actions">
              {at > 0 && (
                <button
                  type="button"
                  className="small"
                  onClick={() => reorder(form, slots.toSpliced(at - 1, 2, slot, slots[at - 1]))}
                >
                  Move up
                </button>
              )}
              {slots.length > 1 && (
                <button type="button" className="small" onClick={() => reorder(form, slots.toSpliced(at, 1))}>
                  Remove
                </button>
              )}
            </div>
          </div>
          <div className="fields">
            {elementFields(slot, textAt).map((field) =>
              'offers' in field ? (
                <PartPicker
                  key={field.path}
                  field={field}
                  form={form}
                  refusals={refusals}
                  items={items.filter(field.offers)}
                />
              ) : (
                <FieldInput key={field.path} field={field} form={form} refusals={refusals} />
              ),
            )}
          </div>
        </div>
      ))}
      {slots.length < MOST_ELEMENTS && (
        <button type="button" onClick={() => reorder(form, [...slots, MOST_ELEMENTS])}>
          Add an element
        </button>
      )}
    </>
  );
}

function Results({ line }: { readonly line: PipelineResponse }): ReactElement {
  const [sizes, marks] = [sizeTable(line), markFacts(line)];
  return (
    <>
      <div className="card summary">
        <Verdict result={line} />
        <b>{pipelineSentence(line)}</b>
      </div>
      <Findings findings={line.findings} />
      <div className="pair">
        <section className="card">
          <h2>The line</h2>
          <Facts facts={[...pipelineFacts(line), ...marks]} />
        </section>
        {line.length.value > 0 && <Charts charts={[pipelineChart(line)]} />}
      </div>
      {[elementTable(line), ...(sizes ? [sizes] : [])].map((table) => (
        <section key={table.title} className="card">
          <TitledTable table={table} />
        </section>
      ))}
      <Assumptions assumptions={line.assumptions} />
    </>
  );
}

export default function PipelinePage(): ReactElement {
  const { params } = useRoute();
  const { units } = usePreferences();
  const form = useForm(ALL_PIPELINE_FIELDS, {
    fieldsIn: (draft) => pipelineFieldsIn((path) => draft[path]?.text),
  });
  const linked = useLinked(useMemo(() => pipelineFieldsIn((path) => params[path]), [params]));
  const built = linked.request && pipelineBody(linked.request.body);
  const reply = useApi<PipelineResponse>(built && { path: `v1/pipelines?units=${units}`, body: built.body });
  const located = reply.error &&
    built && { ...reply.error, message: reply.error.message, faults: reply.error.faults.map(built.locate) };
  const { isStale, refusals, others } = outcomeOf(form, linked, { ...reply, error: located });
  const items = useCatalog(units).answer?.items.toSorted(bySize) ?? [];
  return (
    <>
      <PipesTitle
        heading="A pipeline"
        lead="Leave out the flow or a pipe’s size to find it. Give both to find the head."
      >
        <button type="button" onClick={() => form.fill(EXAMPLE_PIPELINE)}>
          Load an example
        </button>
        <button type="button" onClick={() => form.fill({})}>
          Clear
        </button>
      </PipesTitle>
      <SubmittedForm form={form} reply={reply} className="card in-a-row">
        <FieldGrid fields={LINE_FIELDS} form={form} refusals={refusals} />
        <Elements form={form} refusals={refusals} items={items} />
        <div className="folds">
          {LINE_SECTIONS.map((section) => (
            <FoldedSection key={section.title} section={section} form={form} refusals={refusals} />
          ))}
        </div>
        <div className="actions">
          <button className="primary">Solve</button>
        </div>
      </SubmittedForm>
      <section id="results" aria-label="Results" tabIndex={-1}>
        <Awaiting reply={reply} loading="Solving…" refusal={others} />
        {reply.answer && isStale && <Stale button="Solve" what="these results" />}
        {reply.answer && <Results line={reply.answer} />}
      </section>
    </>
  );
}
