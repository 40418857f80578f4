import type { ReactElement } from 'react';
import { api } from '../api/client.ts';
import { ActionForm, type Input } from '../parts/action-form.tsx';
import { change, refreshSession } from '../state/session.ts';

export const NAME: Input = { name: 'name', label: 'Name or email', autoComplete: 'username' };
export const NEW_PASSWORD: Input = {
  name: 'password',
  label: 'New password',
  type: 'password',
  autoComplete: 'new-password',
  hint: 'At least 10 characters.',
};

export function SignInForm(): ReactElement {
  const inputs = [
    NAME,
    { name: 'password', label: 'Password', type: 'password', autoComplete: 'current-password' } as const,
  ];
  return (
    <ActionForm
      inputs={inputs}
      button="Sign in"
      onSubmit={(body) => change(api.signIn(body)).then(refreshSession)}
    />
  );
}

/** Stands in for a page that needs an account, so that the page itself follows with its address intact. */
export function SignIn(): ReactElement {
  return (
    <div className="card narrow">
      <h1>Sign in</h1>
      <p className="lead">
        An administrator gives out accounts. The first one is made with the link that the server prints when
        it starts.
      </p>
      <SignInForm />
    </div>
  );
}
