import type { ReactElement } from 'react';
import { matchesWords } from '#contracts';
import { BASIS_LABELS, basisOf, KIND_LABELS } from '#presentation';
import { api } from '../api/client.ts';
import { useAnswer } from '../api/queries.ts';
import { LongTable } from '../parts/long-table.tsx';
import { Awaiting, Empty } from '../parts/states.tsx';
import type { Column } from '../parts/table.tsx';
import { Title } from '../parts/title.tsx';
import { usePreferences } from '../state/preferences.ts';
import { navigate, useRoute } from '../state/route.ts';
import { useIsAdministrator } from '../state/session.ts';
import { outlineOf, priceOf } from './describe-item.ts';
import { bySize, type Item } from './item.ts';

const KIND_ORDER = Object.keys(KIND_LABELS);

function inBrowsingOrder(first: Item, second: Item): number {
  return KIND_ORDER.indexOf(first.kind) - KIND_ORDER.indexOf(second.kind) || bySize(first, second);
}

export default function CatalogPage(): ReactElement {
  const { params } = useRoute();
  const preferences = usePreferences();
  const { units, linkTo } = preferences;
  const { q = '', kind = '', basis = '', state = '' } = params;
  const reply = useAnswer(api.catalog(units, state === 'retired'));
  const isAdministrator = useIsAdministrator();
  const filter = (
    name: 'q' | 'kind' | 'basis' | 'state',
  ): { id: string; value: string; onChange: (event: { target: { value: string } }) => void } => ({
    id: name,
    value: params[name] ?? '',
    onChange: ({ target }) =>
      navigate(linkTo('catalog', { q, kind, basis, state, [name]: target.value }), 'replace'),
  });
  const choices = (labels: Readonly<Record<string, string>>): ReactElement[] =>
    Object.entries({ '': 'All', ...labels }).map(([value, label]) => (
      <option key={value} value={value}>
        {label}
      </option>
    ));
  const items = reply.answer?.items
    .filter(
      (item) =>
        (!kind || item.kind === kind) &&
        (!basis || item.provenance?.basis === basis) &&
        matchesWords(item, q),
    )
    .sort(inBrowsingOrder);
  const columns: Column<Item>[] = [
    { heading: 'Name', cell: ({ key, name }) => <a href={linkTo('component', { key })}>{name || key}</a> },
    { heading: 'Kind', isMinor: true, cell: (item) => KIND_LABELS[item.kind] },
    { heading: 'Rating', cell: outlineOf },
    {
      heading: 'Basis',
      cell: ({ provenance = {} }) => (
        <span className={provenance.basis === 'illustrative' ? 'tag soft' : undefined}>
          {basisOf(provenance)}
        </span>
      ),
    },
    {
      heading: 'Price',
      cell: (item) => (
        <>
          {priceOf(item, preferences)}{' '}
          {item.price?.basis === 'estimate' && <span className="tag soft">estimate</span>}
        </>
      ),
      isNumber: true,
    },
  ];
  return (
    <>
      <Title heading="Catalog" lead="Everything that a design chooses from, and where its figures come from.">
        {isAdministrator && (
          <>
            <a className="button" href={linkTo('import')}>
              Import and export
            </a>
            <details className="menu">
              <summary className="button">Add a component</summary>
              <ul className="plain">
                {Object.entries(KIND_LABELS).map(([add, label]) => (
                  <li key={add}>
                    <a href={linkTo('edit', { add })}>{label}</a>
                  </li>
                ))}
              </ul>
            </details>
          </>
        )}
      </Title>
      <div className="card in-a-row" role="search">
        <div className="fields">
          <div className="field">
            <label htmlFor="q">Search</label>
            <div className="control">
              <input type="search" placeholder="Name, maker or key" {...filter('q')} />
            </div>
          </div>
          <div className="field">
            <label htmlFor="kind">Kind</label>
            <div className="control">
              <select {...filter('kind')}>{choices(KIND_LABELS)}</select>
            </div>
          </div>
          <div className="field">
            <label htmlFor="basis">Basis</label>
            <div className="control">
              <select {...filter('basis')}>{choices(BASIS_LABELS)}</select>
            </div>
          </div>
          <div className="field">
            <label htmlFor="state">Show</label>
            <div className="control">
              <select {...filter('state')}>
                {choices({ '': 'What is offered', retired: 'What is retired' })}
              </select>
            </div>
          </div>
        </div>
      </div>
      <Awaiting reply={reply} loading="Loading the catalog…" />
      {items?.length === 0 && <Empty>Nothing matches. Try fewer words, or another kind.</Empty>}
      {!!items?.length && <LongTable label="Components" columns={columns} rows={items} pageSize={40} />}
    </>
  );
}
