import type { ReactElement, ReactNode } from 'react';
import { percent, roughMoney, show } from '#presentation';
import type { Quantity } from '#units';
import { api, type SelectionName, type SelectionResponse } from '../api/client.ts';
import { useAnswer } from '../api/queries.ts';
import { FieldGrid } from '../form/field-input.tsx';
import { outcomeOf, SubmittedForm } from '../form/submitted-form.tsx';
import { useForm, useLinked } from '../form/use-form.ts';
import { Illustrative } from '../parts/facts.tsx';
import { LongTable } from '../parts/long-table.tsx';
import { Awaiting, Empty, Stale } from '../parts/states.tsx';
import type { Column } from '../parts/table.tsx';
import { Title } from '../parts/title.tsx';
import { usePreferences } from '../state/preferences.ts';
import { useRoute } from '../state/route.ts';
import { SELECTION_PAGES } from './selections.ts';

type Selected = SelectionResponse['options'][number];

function cellOf(option: Readonly<Record<string, unknown>>, name: string): ReactNode {
  const value = option[name] as Quantity | number | null;
  if (value === null) return 'no price';
  if (typeof value === 'object') return show(value);
  return name === 'cost' ? (
    <>
      {roughMoney(value)} {option.priceBasis === 'estimate' && <span className="tag soft">estimate</span>}
    </>
  ) : (
    percent(value)
  );
}

function Selector({ name }: { readonly name: SelectionName }): ReactElement {
  const { title, order, fields, example, columns, ifNone } = SELECTION_PAGES[name];
  const { units, currency, linkTo } = usePreferences();
  const form = useForm(fields, { fixed: { for: name } });
  const linked = useLinked(fields);
  const reply = useAnswer(linked.request && api.selection(name, linked.request.body, units));
  const { isStale, refusals, others } = outcomeOf(form, linked, reply);
  const isAboutData = ({ code }: { code: string }): boolean => code === 'unverified-data';
  const shown: Column<Selected>[] = [
    {
      heading: 'Name',
      cell: (option) => (
        <>
          <a href={linkTo('component', { key: option.key })}>{option.name}</a>{' '}
          {option.findings.some(isAboutData) && <Illustrative />}
        </>
      ),
    },
    ...Object.entries(columns).map(([figure, heading]): Column<Selected> => ({
      heading: figure === 'cost' ? `${heading}, ${currency}` : heading,
      cell: (option) => cellOf(option, figure),
      isNumber: true,
    })),
    {
      heading: 'Warnings',
      cell: ({ findings }) =>
        findings
          .filter((finding) => !isAboutData(finding))
          .map(({ message }) => message)
          .join(' ') || 'none',
    },
  ];
  const options = reply.answer?.options;
  return (
    <>
      <SubmittedForm form={form} reply={reply} className="card in-a-row">
        <h2>{title}</h2>
        <FieldGrid fields={fields} form={form} refusals={refusals} />
        <div className="actions">
          <button className="primary">Select</button>
          <button type="button" onClick={() => form.fill(example)}>
            Load an example
          </button>
        </div>
      </SubmittedForm>
      <section id="results" aria-label="Results" tabIndex={-1}>
        <Awaiting reply={reply} loading="Searching the catalog…" refusal={others} />
        {options && isStale && <Stale button="Select" what="this list" />}
        {options?.length === 0 && <Empty>{ifNone}</Empty>}
        {!!options?.length && (
          <LongTable label="Selection" note={order} columns={shown} rows={options} pageSize={15} />
        )}
      </section>
    </>
  );
}

export default function SelectionPage(): ReactElement {
  const { params } = useRoute();
  const { linkTo } = usePreferences();
  const name = Object.hasOwn(SELECTION_PAGES, params.for) ? (params.for as SelectionName) : 'submersibles';
  return (
    <>
      <Title heading="Select one part" lead="For when the duty is already known.">
        <nav className="segments" aria-label="Part to select">
          {Object.entries(SELECTION_PAGES).map(([target, { tab }]) => (
            <a
              key={target}
              href={linkTo('select', { for: target })}
              aria-current={target === name ? 'page' : undefined}
            >
              {tab}
            </a>
          ))}
        </nav>
      </Title>
      <Selector key={name} name={name} />
    </>
  );
}
