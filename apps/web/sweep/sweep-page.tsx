import { type ReactElement, useMemo } from 'react';
import type { RiskResponse, SweepResponse } from '#contracts';
import { ALL_CHECK_FIELDS, checkFieldsIn, withChoicesNamed } from '../check/check-fields.ts';
import { FieldGrid } from '../form/field-input.tsx';
import type { Field } from '../form/field.ts';
import { draftOf } from '../form/read-draft.ts';
import { outcomeOf, SubmittedForm } from '../form/submitted-form.tsx';
import { useForm, useLinked, useReader } from '../form/use-form.ts';
import { Awaiting, Empty, Stale } from '../parts/states.tsx';
import { usePreferences } from '../state/preferences.ts';
import { type Params, useRoute } from '../state/route.ts';
import { useApi } from '../state/use-api.ts';
import { RiskResults } from './risk-results.tsx';
import { exploringBody, exploringFields, type Mode, MODES, variableFields } from './sweep-fields.ts';
import { SweepResults } from './sweep-results.tsx';

interface Props {
  readonly mode: Mode;
  readonly check: object;
  /** The check's own part of the address. */
  readonly checkParams: Params;
  readonly variables: readonly Field[];
}

function Explorer({ mode, check, checkParams, variables }: Props): ReactElement {
  const { params } = useRoute();
  const { units } = usePreferences();
  const linkedFields = useMemo(
    () => exploringFields(mode, variables, (path) => params[path]).flat(),
    [mode, variables, params],
  );
  const form = useForm(linkedFields, {
    fixed: { ...checkParams, mode },
    fieldsIn: (draft) => exploringFields(mode, variables, (path) => draft[path]?.text).flat(),
  });
  const linked = useLinked(linkedFields);
  const call = linked.request && {
    path: `v1/${mode}s?units=${units}`,
    body: exploringBody(check, linked.request.body),
  };
  const reply = useApi<SweepResponse | RiskResponse>(call);
  const { isStale, refusals, others } = outcomeOf(form, linked, reply);
  const { answer } = reply;
  return (
    <>
      <SubmittedForm form={form} reply={reply} className="card in-a-row exploring">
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
          call &&
          ('chance' in answer ? <RiskResults risk={answer} /> : <SweepResults sweep={answer} call={call} />)}
      </section>
    </>
  );
}

export default function SweepPage(): ReactElement {
  const { params } = useRoute();
  const { linkTo } = usePreferences();
  const reader = useReader();
  const { fields, variables } = useMemo(() => {
    const draft = draftOf(ALL_CHECK_FIELDS, params, reader);
    return { fields: checkFieldsIn(draft), variables: variableFields(draft) };
  }, [params, reader]);
  const { request, params: checkParams } = useLinked(fields);
  const mode = params.mode === 'risk' ? 'risk' : 'sweep';
  return (
    <>
      <a className="back" href={linkTo('check', checkParams)}>
        The check
      </a>
      <div className="title">
        <div>
          <h1>What if…</h1>
          <p>
            {mode === 'sweep'
              ? 'See how this station runs as one or two inputs change.'
              : 'Give a range for what you are unsure of. The equipment stays as it is.'}
          </p>
        </div>
        <nav className="segments" aria-label="Question">
          {Object.entries(MODES).map(([target, label]) => (
            <a
              key={target}
              href={linkTo('sweep', { ...checkParams, mode: target })}
              aria-current={target === mode ? 'page' : undefined}
            >
              {label}
            </a>
          ))}
        </nav>
      </div>
      {request ? (
        <Explorer
          key={mode}
          mode={mode}
          check={withChoicesNamed(request.body)}
          checkParams={checkParams}
          variables={variables}
        />
      ) : (
        <Empty>This needs a whole check to start from. Go back to the check, and fill it in.</Empty>
      )}
    </>
  );
}
