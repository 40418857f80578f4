import type { ReactElement } from 'react';
import type { History } from '#contracts';
import { describeDifference } from '#presentation';
import type { Item } from '../catalog/use-catalog.ts';
import { ActionTrouble } from '../parts/action-form.tsx';
import { dateOf } from '../parts/date.ts';
import { type Column, Table } from '../parts/table.tsx';
import { usePreferences } from '../state/preferences.ts';
import { change, useAction, useIsAdministrator } from '../state/session.ts';
import { useApi } from '../state/use-api.ts';

export function ComponentActions({
  item: { key, revision, retired },
}: {
  readonly item: Item;
}): ReactElement {
  const { linkTo } = usePreferences();
  const action = useAction();
  const call = retired
    ? ({ path: `v1/catalog/${key}/restore`, method: 'POST' } as const)
    : ({ path: `v1/catalog/${key}`, method: 'DELETE' } as const);
  return (
    <>
      <a className="button" href={linkTo('edit', { edit: key })}>
        Edit
      </a>
      <a className="button" href={linkTo('edit', { copy: key })}>
        Copy
      </a>
      <button
        type="button"
        onClick={() => action.run(() => change({ ...call, headers: { 'if-match': `"${revision}"` } }))}
      >
        {retired ? 'Restore' : 'Retire'}
      </button>
      <ActionTrouble action={action} />
    </>
  );
}

export function ComponentHistory({ item: { key } }: { readonly item: Item }): ReactElement | undefined {
  const revisions = useApi<History>({ path: `v1/catalog/${key}/revisions` }).answer?.items;
  const isAdministrator = useIsAdministrator();
  const action = useAction();
  if (!revisions) return undefined;
  const revert = (revision: number): void =>
    action.run(() =>
      change({
        path: `v1/catalog/${key}/revert`,
        body: { revision },
        headers: { 'if-match': `"${revisions[0].revision}"` },
      }),
    );
  const columns: Column<History['items'][number]>[] = [
    { heading: 'Revision', cell: ({ revision }) => revision, isNumber: true },
    { heading: 'When', cell: ({ createdAt }) => dateOf(createdAt) },
    { heading: 'Who', cell: ({ author }) => author },
    {
      heading: 'What changed',
      cell: ({ revision, differences }) =>
        revision === 1 ? (
          'Added'
        ) : (
          <ul className="plain">
            {differences.map((difference) => (
              <li key={difference.path}>{describeDifference(difference)}</li>
            ))}
          </ul>
        ),
    },
    {
      heading: 'State',
      cell: ({ revision, retired }, index) =>
        index === 0
          ? 'latest'
          : isAdministrator &&
            !retired && (
              <button type="button" onClick={() => revert(revision)}>
                Revert to {revision}
              </button>
            ),
    },
  ];
  return (
    <section className="card">
      <h2>History</h2>
      <Table label="Revisions" columns={columns} rows={revisions} />
      <ActionTrouble action={action} />
    </section>
  );
}
