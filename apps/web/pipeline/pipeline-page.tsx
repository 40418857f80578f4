import { type ReactElement, useMemo } from 'react';
import { api } from '../api/client.ts';
import { useAnswer } from '../api/queries.ts';
import { bySize } from '../catalog/item.ts';
import { FieldGrid } from '../form/field-input.tsx';
import { FoldedSection } from '../form/folded-section.tsx';
import { outcomeOf, SubmittedForm } from '../form/submitted-form.tsx';
import { useForm, useLinked } from '../form/use-form.ts';
import { ExampleButtons } from '../parts/example-buttons.tsx';
import { Awaiting, Stale } from '../parts/states.tsx';
import { usePreferences } from '../state/preferences.ts';
import { useRoute } from '../state/route.ts';
import { Elements } from './elements.tsx';
import {
  ALL_PIPELINE_FIELDS,
  EXAMPLE_PIPELINE,
  LINE_FIELDS,
  LINE_SECTIONS,
  pipelineBody,
  pipelineFieldsIn,
} from './pipeline-fields.ts';
import { PipelineResults } from './pipeline-results.tsx';
import { PipesTitle } from './pipes-title.tsx';

export default function PipelinePage(): ReactElement {
  const { params } = useRoute();
  const { units } = usePreferences();
  const form = useForm(ALL_PIPELINE_FIELDS, {
    fieldsIn: (draft) => pipelineFieldsIn((path) => draft[path]?.text),
  });
  const linked = useLinked(useMemo(() => pipelineFieldsIn((path) => params[path]), [params]));
  const built = linked.request && pipelineBody(linked.request.body);
  const reply = useAnswer(built && api.pipeline(built.body, units));
  const located = reply.error &&
    built && { ...reply.error, message: reply.error.message, faults: reply.error.faults.map(built.locate) };
  const { isStale, refusals, others } = outcomeOf(form, linked, { ...reply, error: located });
  const items = useAnswer(api.catalog(units)).answer?.items.toSorted(bySize) ?? [];
  return (
    <>
      <PipesTitle
        heading="A pipeline"
        lead="Leave out the flow or a pipe’s size to find it. Give both to find the head."
      >
        <ExampleButtons example={EXAMPLE_PIPELINE} blank={{}} onFill={form.fill} />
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
        {reply.answer && <PipelineResults line={reply.answer} />}
      </section>
    </>
  );
}
