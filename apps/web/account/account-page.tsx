import { type ReactElement, useState } from 'react';
import type { ApiKey } from '#contracts';
import { api } from '../api/client.ts';
import { useAnswer } from '../api/queries.ts';
import { urlOf } from '../api/send.ts';
import { ActionForm, ActionTrouble, DangerButton } from '../parts/action-form.tsx';
import { dateOf } from '../parts/date.ts';
import { type Column, Table } from '../parts/table.tsx';
import { Title } from '../parts/title.tsx';
import { change, refreshSession, useAction, useIsAdministrator, useSession } from '../state/session.ts';
import { People } from './people.tsx';
import { NEW_PASSWORD } from './sign-in.tsx';

function Keys(): ReactElement {
  const keys = useAnswer(api.keys()).answer?.items ?? [];
  const action = useAction();
  const [made, setMade] = useState<ApiKey>();
  const revoke = ({ id }: ApiKey): void =>
    action.run(() => change(api.revokeKey(id)).then(() => setMade(undefined)));
  const columns: Column<ApiKey>[] = [
    { heading: 'Name', cell: ({ name }) => name },
    { heading: 'Made', cell: ({ createdAt }) => dateOf(createdAt) },
    {
      heading: 'Actions',
      cell: (key) => (
        <DangerButton
          label="Revoke"
          question={`Revoke "${key.name}"? Whatever uses it will stop working.`}
          onConfirm={() => revoke(key)}
        />
      ),
    },
  ];
  return (
    <section className="card">
      <h2>API keys</h2>
      <p className="muted">A key lets a program do all that you may.</p>
      {made && (
        <p className="notice pass" role="status">
          <span>
            Copy the key now. It is not shown again: <code>{made.key}</code>
          </span>
        </p>
      )}
      {keys.length > 0 && <Table label="API keys" columns={columns} rows={keys} />}
      <ActionTrouble action={action} />
      <ActionForm
        inputs={[{ name: 'name', label: 'What it is for' }]}
        button="Make a key"
        onSubmit={(body) => change(api.addKey(body)).then(setMade)}
      />
    </section>
  );
}

export default function AccountPage(): ReactElement {
  const account = useSession()?.account;
  const isAdministrator = useIsAdministrator();
  const action = useAction();
  const [hasChanged, setChanged] = useState(false);
  const current = {
    name: 'current',
    label: 'Present password',
    type: 'password',
    autoComplete: 'current-password',
  } as const;
  async function changePassword(body: object): Promise<void> {
    setChanged(false);
    await change(api.changePassword(body)).then(refreshSession);
    setChanged(true);
  }
  return (
    <>
      <Title
        heading="Account"
        lead={`Signed in as ${account?.name}, ${isAdministrator ? 'an administrator' : 'a planner'}.`}
      >
        {isAdministrator && (
          <a className="button" href={urlOf(api.backup())} download>
            Download a backup
          </a>
        )}
        <button type="button" onClick={() => action.run(() => change(api.signOut()).then(refreshSession))}>
          Sign out
        </button>
      </Title>
      <ActionTrouble action={action} />
      {isAdministrator && <People />}
      <div className="pair">
        <section className="card">
          <h2>Your password</h2>
          {hasChanged && (
            <p className="notice pass" role="status">
              Your password is changed, and your other browsers are signed out.
            </p>
          )}
          <ActionForm
            inputs={[current, NEW_PASSWORD]}
            button="Change the password"
            onSubmit={changePassword}
          />
        </section>
        <Keys />
      </div>
    </>
  );
}
