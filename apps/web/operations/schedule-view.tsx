import type { ReactElement, ReactNode } from 'react';
import type { ScheduleResponse } from '#contracts';
import {
  fileNameOf,
  replayTable,
  rollingFacts,
  scheduleCharts,
  scheduleSentence,
  timetableOf,
} from '#presentation';
import type { Call } from '../api/send.ts';
import { Assumptions } from '../parts/assumptions.tsx';
import { Charts } from '../parts/charts.tsx';
import { DownloadButton } from '../parts/download-button.tsx';
import { Facts } from '../parts/facts.tsx';
import { Findings } from '../parts/findings.tsx';
import { TitledTable } from '../parts/table.tsx';
import { Verdict } from '../parts/verdict.tsx';

interface Props {
  readonly schedule: ScheduleResponse;
  /** The call that downloads the timetable as a PDF. */
  readonly timetable: Call<Blob>;
  /** More buttons for the schedule, such as saving it. */
  readonly children?: ReactNode;
}

export function ScheduleView({ schedule, timetable, children }: Props): ReactElement {
  const days = timetableOf(schedule).days.map(({ day, runs }) => ({
    label: `Day ${day}`,
    value: runs.flat().join('; ') || 'No start',
  }));
  const replayed = replayTable(schedule);
  return (
    <>
      <div className="card summary">
        <Verdict result={schedule} />
        <b>{scheduleSentence(schedule)}</b>
        <div className="actions">
          {children}
          {schedule.cost !== null && (
            <DownloadButton
              call={timetable}
              fileName={fileNameOf('pdf', schedule.name, 'timetable')}
              isPrimary
            >
              Timetable as PDF
            </DownloadButton>
          )}
        </div>
      </div>
      <Findings findings={schedule.findings} />
      {replayed && (
        <div className="pair">
          <section className="card" aria-label="Timetable">
            <h2>When to run the pump</h2>
            <Facts facts={days} />
          </section>
          <section className="card">
            <TitledTable table={replayed} />
          </section>
        </div>
      )}
      {schedule.rolling && (
        <section className="card">
          <h2>When demand departs from the forecast</h2>
          <Facts facts={rollingFacts(schedule)} />
        </section>
      )}
      <Charts charts={scheduleCharts(schedule)} />
      <Assumptions assumptions={schedule.assumptions} />
    </>
  );
}
