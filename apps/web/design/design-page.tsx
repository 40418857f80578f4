import { type ReactElement, useEffect, useState } from 'react';
import { api } from '../api/client.ts';
import { fetchAhead } from '../api/queries.ts';
import { useBackToBatch } from '../batch/use-back-to-batch.ts';
import { FieldGrid } from '../form/field-input.tsx';
import { FoldedSection } from '../form/folded-section.tsx';
import { EXAMPLE_SITE, SUN_SECTION } from '../form/site-fields.ts';
import { Sketch } from '../form/sketch.tsx';
import { outcomeOf, SubmittedForm } from '../form/submitted-form.tsx';
import { useForm } from '../form/use-form.ts';
import { ExampleButtons } from '../parts/example-buttons.tsx';
import { Awaiting, Stale } from '../parts/states.tsx';
import { Title } from '../parts/title.tsx';
import { SaveResult } from '../projects/save-result.tsx';
import { usePreferences } from '../state/preferences.ts';
import { BASIC_FIELDS, DESIGN_FIELDS, DESIGN_SECTIONS, nameOfOption, useDesign } from './design-fields.ts';
import { DesignResults } from './design-results.tsx';
import { MarginCosts } from './margin-costs.tsx';
import { PracticeSwitch } from './practice-switch.tsx';

export function DesignPage(): ReactElement {
  const form = useForm(DESIGN_FIELDS);
  const { linked, reply } = useDesign();
  const { isStale, refusals, others } = outcomeOf(form, linked, reply);
  const { linkTo } = usePreferences();
  const batch = useBackToBatch();
  const [sunAsks, setSunAsks] = useState(0);
  const hasAnswer = reply.answer !== undefined;

  // An option and its check are the likely next steps: fetch them while the connection is known to work.
  useEffect(() => {
    if (hasAnswer)
      void Promise.allSettled([
        import('./option-page.tsx'),
        import('../check/check-page.tsx'),
        fetchAhead(api.catalog('metric')),
      ]);
  }, [hasAnswer]);

  return (
    <>
      <Title
        back={batch}
        heading="Design a borehole station"
        lead="Enter the test report, the people and the tank site. Type any unit you like."
      >
        <ExampleButtons example={EXAMPLE_SITE} blank={{}} onFill={form.fill} />
      </Title>
      <div className="beside">
        <div className="card sketch-card">
          <Sketch form={form} />
        </div>
        <SubmittedForm form={form} reply={reply} className="card">
          <FieldGrid fields={BASIC_FIELDS} form={form} refusals={refusals} />
          <div className="folds">
            {DESIGN_SECTIONS.map((section) => (
              <FoldedSection
                key={section.title}
                section={section}
                asks={section === SUN_SECTION ? sunAsks : 0}
                form={form}
                refusals={refusals}
              />
            ))}
          </div>
          <div className="submit">
            <button className="primary">Find equipment</button>
          </div>
        </SubmittedForm>
      </div>
      <section
        id="results"
        aria-label="Results"
        tabIndex={-1}
        className={reply.isLoading ? 'awaited' : undefined}
      >
        {linked.request && (
          <PracticeSwitch design={linked.params} hasOptions={!!reply.answer?.options.length} />
        )}
        <Awaiting reply={reply} loading="Trying every pump, pipe and supply…" refusal={others} />
        {reply.answer && isStale && <Stale button="Find equipment" what="these results" />}
        {reply.answer && (
          <DesignResults
            design={reply.answer}
            addressOf={(option) => linkTo('option', { ...linked.params, option: nameOfOption(option) })}
            marginCosts={
              linked.request && <MarginCosts design={reply.answer} request={linked.request.body} />
            }
          >
            {!linked.readings.has('site.solar.latitude') && (
              <button type="button" onClick={() => setSunAsks(sunAsks + 1)}>
                Compare with solar
              </button>
            )}
            {linked.request && (
              <SaveResult
                request={linked.request.body}
                formAddress={linkTo('design', linked.params)}
                name={reply.answer.name}
              />
            )}
          </DesignResults>
        )}
      </section>
    </>
  );
}
