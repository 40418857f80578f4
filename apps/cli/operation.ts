import type { ScheduleResponse, SimulationResponse } from '#contracts';
import {
  dayAndClock,
  replayTable,
  rollingFacts,
  scheduleSentence,
  secondsOf,
  simulationFacts,
  simulationSentence,
  timetableOf,
} from '#presentation';
import { calculating } from './calculate.ts';
import { CALCULATIONS } from './calculations.ts';
import { outputOf, writeOut } from './files.ts';
import { factLines, paragraph, printable, section, summaryOf, tableSection } from './layout.ts';

const MOST_EVENTS = 20;

function simulationSummary(simulation: SimulationResponse): string {
  const notable = simulation.events.filter(({ type }) => !/(^|generator-)(start|stop)$/.test(type));
  const events = notable
    .slice(0, MOST_EVENTS)
    .map(({ time, message }) => ({ label: dayAndClock(secondsOf(time)), value: message }));
  return summaryOf(
    simulation,
    simulationSentence(simulation),
    ...Object.entries(simulationFacts(simulation)).map(([title, facts]) => section(title, factLines(facts))),
    section(
      'Events, besides starts and stops',
      factLines(events),
      notable.length > MOST_EVENTS ? '  And more, which --json and --out give.' : '',
    ),
  );
}

function scheduleSummary(schedule: ScheduleResponse): string {
  const { pumps, days } = timetableOf(schedule);
  const lines = days.flatMap(({ day, runs }) =>
    runs.map((some, pump) =>
      paragraph(
        printable(some.join('; ')) || 'No start',
        `  Day ${day}${pumps.length > 1 ? `, ${printable(pumps[pump])}` : ''}:  `,
      ),
    ),
  );
  const replayed = replayTable(schedule);
  return summaryOf(
    schedule,
    scheduleSentence(schedule),
    section('Timetable', ...lines),
    replayed ? tableSection(replayed) : '',
    section('Against a demand that departs from its forecast', factLines(rollingFacts(schedule))),
  );
}

export const simulate = calculating(async ({ catalog, request, units, options }) => {
  const out = outputOf(options, ['csv', 'xlsx']);
  const answer = await CALCULATIONS.simulation(catalog, request, units);
  if (out) await writeOut(out.file, await CALCULATIONS.simulationFile(catalog, answer, out.format));
  return { answer, summary: () => simulationSummary(answer) };
});

export const schedule = calculating(async ({ catalog, request, units, options: { pdf } }) => {
  const answer = await CALCULATIONS.schedule(catalog, request, units);
  if (pdf !== undefined && answer.cost !== null)
    await writeOut(pdf, await CALCULATIONS.timetableFile(catalog, answer));
  return { answer, summary: () => scheduleSummary(answer) };
});
