import type { ReactElement } from 'react';
import { api } from '../api/client.ts';
import { FromCheck } from '../check/from-check.tsx';
import { OperationForm } from './operation-form.tsx';
import { simulationBody, simulationLayout } from './simulation-fields.ts';
import { SimulationView } from './simulation-view.tsx';

export default function SimulationPage(): ReactElement {
  return (
    <FromCheck
      heading="Will the tank run dry?"
      lead="Run this station for hours or for a year, with its controls and what can go wrong."
    >
      {(linked) => (
        <OperationForm
          {...linked}
          kind="simulation"
          button="Run it"
          callOf={api.simulation}
          layoutOf={simulationLayout}
          bodyOf={simulationBody}
        >
          {(simulation, save) => <SimulationView simulation={simulation}>{save}</SimulationView>}
        </OperationForm>
      )}
    </FromCheck>
  );
}
