import { type ReactElement, useState } from 'react';
import type { Account } from '#contracts';
import { api } from '../api/client.ts';
import { useAnswer } from '../api/queries.ts';
import { ActionForm, ActionTrouble } from '../parts/action-form.tsx';
import { Awaiting } from '../parts/states.tsx';
import { type Column, Table } from '../parts/table.tsx';
import { change, refreshSession, useAction } from '../state/session.ts';
import { NEW_PASSWORD } from './sign-in.tsx';

const ROLE_CHOICES = [
  { value: 'planner', label: 'Planner' },
  { value: 'administrator', label: 'Administrator' },
];

export function People(): ReactElement {
  const reply = useAnswer(api.accounts());
  const action = useAction();
  const [resetting, setResetting] = useState<Account>();
  const patch = ({ id }: Account, body: object): Promise<void> =>
    change(api.changeAccount(id, body)).then(refreshSession);
  const columns: Column<Account>[] = [
    {
      heading: 'Name',
      cell: ({ name, disabled }) => (
        <>
          {name} {disabled && <span className="tag soft">disabled</span>}
        </>
      ),
    },
    {
      heading: 'Role and access',
      cell: (account) => (
        <div className="actions">
          <select
            aria-label={`Role of ${account.name}`}
            value={account.role}
            onChange={({ target }) => action.run(() => patch(account, { role: target.value }))}
          >
            {ROLE_CHOICES.map(({ value, label }) => (
              <option key={value} value={value}>
                {label}
              </option>
            ))}
          </select>
          <button type="button" onClick={() => setResetting(account)}>
            New password
          </button>
          <button
            type="button"
            onClick={() => action.run(() => patch(account, { disabled: !account.disabled }))}
          >
            {account.disabled ? 'Enable' : 'Disable'}
          </button>
        </div>
      ),
    },
  ];
  return (
    <section className="card">
      <h2>People</h2>
      <Awaiting reply={reply} loading="Loading the accounts…" />
      {reply.answer && <Table label="Accounts" columns={columns} rows={reply.answer.items} />}
      <ActionTrouble action={action} />
      <h2>{resetting ? `A new password for ${resetting.name}` : 'Add an account'}</h2>
      {resetting ? (
        <ActionForm
          key="reset"
          inputs={[NEW_PASSWORD]}
          button="Set the password"
          onSubmit={(body) => patch(resetting, body).then(() => setResetting(undefined))}
        >
          <button type="button" onClick={() => setResetting(undefined)}>
            Cancel
          </button>
        </ActionForm>
      ) : (
        <ActionForm
          inputs={[
            { name: 'name', label: 'Their name or email' },
            { ...NEW_PASSWORD, label: 'Their first password' },
            { name: 'role', label: 'Role', choices: ROLE_CHOICES },
          ]}
          button="Add the account"
          onSubmit={(body) => change(api.addAccount(body))}
        />
      )}
    </section>
  );
}
