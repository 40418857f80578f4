import type { ReactElement } from 'react';
import { api } from '../api/client.ts';
import { ActionForm } from '../parts/action-form.tsx';
import { navigate, useRoute } from '../state/route.ts';
import { change, refreshSession } from '../state/session.ts';
import { NAME, NEW_PASSWORD } from './sign-in.tsx';

export default function SetupPage(): ReactElement {
  const { token = '' } = useRoute().params;
  async function setUp(values: Record<string, string>): Promise<void> {
    await change(api.setUp({ ...values, token }));
    await refreshSession();
    navigate('#/account', 'replace');
  }
  return (
    <div className="card narrow">
      <h1>Set up Wellwright</h1>
      <p className="lead">Make the first administrator, who keeps the catalog and gives out accounts.</p>
      <ActionForm inputs={[NAME, NEW_PASSWORD]} button="Make the administrator" onSubmit={setUp} />
    </div>
  );
}
