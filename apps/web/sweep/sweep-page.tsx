import { type ReactElement, useMemo } from 'react';
import type { RiskResponse, SweepResponse } from '#contracts';
import { api } from '../api/client.ts';
import { useAnswer } from '../api/queries.ts';
import { FromCheck } from '../check/from-check.tsx';
import { type LinkedCheck } from '../check/use-linked-check.ts';
import { FieldGrid } from '../form/field-input.tsx';
import { outcomeOf, SubmittedForm } from '../form/submitted-form.tsx';
import { useForm, useLinked } from '../form/use-form.ts';
import { Awaiting, Stale } from '../parts/states.tsx';
import { usePreferences } from '../state/preferences.ts';
import { useRoute } from '../state/route.ts';
import { RiskResults } from './risk-results.tsx';
import { exploringBody, exploringFields, type Mode, variableFields } from './sweep-fields.ts';
import { SweepResults } from './sweep-results.tsx';

const QUESTIONS: Readonly<Record<Mode, string>> = { sweep: 'Vary an input', risk: 'Chance of passing' };

function Explorer({
  mode,
  check,
  checkParams,
  checkDraft,
}: LinkedCheck & { readonly mode: Mode }): ReactElement {
  const variables = useMemo(() => variableFields(checkDraft), [checkDraft]);
  const { params } = useRoute();
  const { units, linkTo } = usePreferences();
  const linkedFields = useMemo(
    () => exploringFields(mode, variables, (path) => params[path]).flat(),
    [mode, variables, params],
  );
  const form = useForm(linkedFields, {
    fixed: { ...checkParams, mode },
    fieldsIn: (draft) => exploringFields(mode, variables, (path) => draft[path]?.text).flat(),
  });
  const linked = useLinked(linkedFields);
  const body = linked.request && exploringBody(check, linked.request.body);
  const reply = useAnswer<SweepResponse | RiskResponse>(body && api[mode](body, units));
  const { isStale, refusals, others } = outcomeOf(form, linked, reply);
  const { answer } = reply;
  return (
    <>
      <SubmittedForm form={form} reply={reply} className="card in-a-row exploring">
        <div className="toolbar">
          <nav className="segments" aria-label="Question">
            {Object.entries(QUESTIONS).map(([question, label]) => (
              <a
                key={question}
                href={linkTo('sweep', { ...checkParams, mode: question })}
                aria-current={question === mode ? 'page' : undefined}
              >
                {label}
              </a>
            ))}
          </nav>
        </div>
        {exploringFields(mode, variables, (path) => form.draft[path]?.text).map((fields) => (
          <FieldGrid key={fields[0].path} fields={fields} form={form} refusals={refusals} />
        ))}
        <div className="actions">
          <button className="primary">Work it out</button>
        </div>
      </SubmittedForm>
      <section id="results" aria-label="Results" tabIndex={-1}>
        <Awaiting reply={reply} loading="Checking each case…" refusal={others} />
        {answer && isStale && <Stale button="Work it out" what="these results" />}
        {answer &&
          body &&
          ('chance' in answer ? (
            <RiskResults risk={answer} />
          ) : (
            <SweepResults sweep={answer} request={body} />
          ))}
      </section>
    </>
  );
}

export default function SweepPage(): ReactElement {
  const mode = useRoute().params.mode === 'risk' ? 'risk' : 'sweep';
  const lead =
    mode === 'sweep'
      ? 'See how this station runs as one or two inputs change.'
      : 'Give a range for what you are unsure of. The equipment stays as it is.';
  return (
    <FromCheck heading="What if…" lead={lead}>
      {(linked) => <Explorer key={mode} mode={mode} {...linked} />}
    </FromCheck>
  );
}
