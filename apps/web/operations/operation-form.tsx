import { type ReactElement, type ReactNode, useMemo } from 'react';
import type { UnitSystem } from '#units';
import { useAnswer } from '../api/queries.ts';
import type { Call } from '../api/send.ts';
import { type LinkedCheck } from '../check/use-linked-check.ts';
import { FieldGrid } from '../form/field-input.tsx';
import type { Draft, Field } from '../form/field.ts';
import { FoldedSection } from '../form/folded-section.tsx';
import { outcomeOf, SubmittedForm } from '../form/submitted-form.tsx';
import { useForm, useLinked } from '../form/use-form.ts';
import { Awaiting, Stale } from '../parts/states.tsx';
import { SaveResult } from '../projects/save-result.tsx';
import { usePreferences } from '../state/preferences.ts';
import { useRoute } from '../state/route.ts';
import type { Layout, TextAt } from './operation-fields.ts';

interface Props<Answer> extends LinkedCheck {
  readonly kind: 'simulation' | 'schedule';
  readonly button: string;
  readonly layoutOf: (textAt: TextAt, check: Draft) => Layout;
  readonly bodyOf?: (body: object) => object;
  readonly callOf: (body: object, units: UnitSystem) => Call<Answer>;
  readonly children: (answer: Answer, save: ReactNode, body: object) => ReactNode;
}

const fieldsOf = ({ rows, sections }: Layout): Field[] => [
  ...rows.flat(),
  ...sections.flatMap(({ fields }) => fields),
];

/** Every field has a default, so the first answer comes with no typing. */
export function OperationForm<Answer>({
  check,
  checkParams,
  checkDraft,
  kind,
  button,
  layoutOf,
  bodyOf,
  callOf,
  children,
}: Props<Answer>): ReactElement {
  const { params } = useRoute();
  const { units, linkTo } = usePreferences();
  const linkedFields = useMemo(
    () => fieldsOf(layoutOf((path) => params[path], checkDraft)),
    [layoutOf, params, checkDraft],
  );
  const layoutIn = (draft: Draft): Layout => layoutOf((path) => draft[path]?.text, checkDraft);
  const form = useForm(linkedFields, { fixed: checkParams, fieldsIn: (draft) => fieldsOf(layoutIn(draft)) });
  const linked = useLinked(linkedFields);
  // The currency is the check's.
  const own = linked.request && { ...linked.request.body, economics: undefined, check };
  const body = own && (bodyOf?.(own) ?? own);
  const reply = useAnswer(body && callOf(body, units));
  const { isStale, refusals, others } = outcomeOf(form, linked, reply);
  const { rows, sections } = layoutIn(form.draft);
  const save = body && (
    <SaveResult
      kind={kind}
      request={body}
      formAddress={linkTo(kind, { ...checkParams, ...linked.params })}
      name={checkParams.name && `${checkParams.name}: ${kind}`}
    />
  );
  return (
    <>
      <SubmittedForm form={form} reply={reply} className="card in-a-row exploring">
        {rows.map((fields) => (
          <FieldGrid key={fields[0].path} fields={fields} form={form} refusals={refusals} />
        ))}
        <div className="folds">
          {sections.map((section) => (
            <FoldedSection key={section.title} section={section} form={form} refusals={refusals} />
          ))}
        </div>
        <div className="actions">
          <button className="primary">{button}</button>
        </div>
      </SubmittedForm>
      <section id="results" aria-label="Results" tabIndex={-1}>
        <Awaiting reply={reply} loading="Working it out…" refusal={others} />
        {reply.answer && isStale && <Stale button={button} what="these results" />}
        {reply.answer && body && children(reply.answer, save, body)}
      </section>
    </>
  );
}
