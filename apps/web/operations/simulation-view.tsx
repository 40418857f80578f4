import type { ReactElement, ReactNode } from 'react';
import type { SimulationResponse } from '#contracts';
import {
  dayAndClock,
  fileNameOf,
  secondsOf,
  show,
  simulationCharts,
  simulationFacts,
  simulationSentence,
  writeSimulation,
} from '#presentation';
import { Assumptions } from '../parts/assumptions.tsx';
import { Charts } from '../parts/charts.tsx';
import { saveFile } from '../parts/download-button.tsx';
import { Facts } from '../parts/facts.tsx';
import { Findings } from '../parts/findings.tsx';
import { LongTable } from '../parts/long-table.tsx';
import type { Column } from '../parts/table.tsx';
import { Verdict } from '../parts/verdict.tsx';

const EVENT_COLUMNS: Column<SimulationResponse['events'][number]>[] = [
  { heading: 'Time', cell: ({ time }) => dayAndClock(secondsOf(time)) },
  { heading: 'Event', cell: ({ message }) => message },
  { heading: 'Level', cell: ({ level }) => show(level), isNumber: true },
];

interface Props {
  readonly simulation: SimulationResponse;
  /** More buttons for the simulation, such as saving it. */
  readonly children?: ReactNode;
}

export function SimulationView({ simulation, children }: Props): ReactElement {
  return (
    <>
      <div className="card summary">
        <Verdict result={simulation} />
        <b>{simulationSentence(simulation)}</b>
        <div className="actions">
          {children}
          {(['csv', 'xlsx'] as const).map((format) => (
            <button
              key={format}
              type="button"
              onClick={() =>
                saveFile(
                  writeSimulation(simulation, format),
                  fileNameOf(format, simulation.name, 'simulation'),
                )
              }
            >
              Table as {format.toUpperCase()}
            </button>
          ))}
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
      <LongTable label="Events" columns={EVENT_COLUMNS} rows={simulation.events} pageSize={12} />
      <Assumptions assumptions={simulation.assumptions} />
    </>
  );
}
