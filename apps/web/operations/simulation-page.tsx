import type { ReactElement } from 'react';
import type { SimulationResponse } from '#contracts';
import {
  dayAndClock,
  fileNameOf,
  secondsOf,
  show,
  simulationCharts,
  simulationFacts,
  simulationSentence,
} from '#presentation';
import { FromCheck } from '../check/from-check.tsx';
import { Assumptions } from '../parts/assumptions.tsx';
import { Charts } from '../parts/charts.tsx';
import { TableDownloads } from '../parts/download-button.tsx';
import { Facts } from '../parts/facts.tsx';
import { Findings } from '../parts/findings.tsx';
import { LongTable } from '../parts/long-table.tsx';
import type { Column } from '../parts/table.tsx';
import { Verdict } from '../parts/verdict.tsx';
import type { Call } from '../state/api.ts';
import { OperationForm } from './operation-form.tsx';
import { simulationBody, simulationLayout } from './simulation-fields.ts';

const EVENT_COLUMNS: Column<SimulationResponse['events'][number]>[] = [
  { heading: 'Time', cell: ({ time }) => dayAndClock(secondsOf(time)) },
  { heading: 'Event', cell: ({ message }) => message },
  { heading: 'Level', cell: ({ level }) => show(level), isNumber: true },
];

function Results({
  simulation,
  call,
}: {
  readonly simulation: SimulationResponse;
  readonly call: Call;
}): ReactElement {
  return (
    <>
      <div className="card summary">
        <Verdict result={simulation} />
        <b>{simulationSentence(simulation)}</b>
        <div className="actions">
          <TableDownloads
            call={call}
            fileNameOf={(format) => fileNameOf(format, simulation.name, 'simulation')}
          />
        </div>
      </div>
      <Findings findings={simulation.findings} />
      <div className="trio">
        {Object.entries(simulationFacts(simulation)).map(([title, facts]) => (
          <section key={title} className="card">
            <h2>{title}</h2>
            <Facts facts={facts} />
          </section>
        ))}
      </div>
      {simulation.notes.length > 0 && <p className="muted">{simulation.notes.join(' ')}</p>}
      <Charts charts={simulationCharts(simulation)} />
      <h2>Events</h2>
      <LongTable
        label="Events"

        columns={EVENT_COLUMNS}
        rows={simulation.events}
        pageSize={12}
      />
      <Assumptions assumptions={simulation.assumptions} />
    </>
  );
}

export default function SimulationPage(): ReactElement {
  return (
    <FromCheck
      heading="Will the tank run dry?"
      lead="Run this station for hours or for a year, with its controls and what can go wrong."
    >
      {(linked) => (
        <OperationForm<SimulationResponse>
          {...linked}
          route="simulations"
          button="Run it"
          layoutOf={simulationLayout}
          bodyOf={simulationBody}
        >
          {(simulation, call) => <Results simulation={simulation} call={call} />}
        </OperationForm>
      )}
    </FromCheck>
  );
}
