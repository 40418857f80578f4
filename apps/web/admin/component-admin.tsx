import type { ReactElement } from 'react';
import type { History } from '#contracts';
import { describeDifference } from '#presentation';
import { api } from '../api/client.ts';
import { useAnswer } from '../api/queries.ts';
import type { Item } from '../catalog/item.ts';
import { ActionTrouble } from '../parts/action-form.tsx';
import { dateOf } from '../parts/date.ts';
import { type Column, Table } from '../parts/table.tsx';
import { usePreferences } from '../state/preferences.ts';
import { change, useAction, useIsAdministrator } from '../state/session.ts';

export function ComponentActions({
  item: { key, revision, retired },
}: {
  readonly item: Item;
}): ReactElement {
  const { linkTo } = usePreferences();
  const action = useAction();
  const call = retired ? api.restore(key, revision) : api.retire(key, revision);
  return (
    <>
      <a className="button" href={linkTo('edit', { edit: key })}>
        Edit
      </a>
      <a className="button" href={linkTo('edit', { copy: key })}>
        Copy
      </a>
      <button type="button" onClick={() => action.run(() => change(call))}>
        {retired ? 'Restore' : 'Retire'}
      </button>
      <ActionTrouble action={action} />
    </>
  );
}

export function ComponentHistory({ item: { key } }: { readonly item: Item }): ReactElement | undefined {
  const revisions = useAnswer(api.revisions(key)).answer?.items;
  const isAdministrator = useIsAdministrator();
  const action = useAction();
  if (!revisions) return undefined;
  const revert = (revision: number): void =>
    action.run(() => change(api.revert(key, revision, revisions[0].revision)));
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
