import type { Catalog, ScheduleResponse, SimulationResponse } from '#contracts';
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
import type { UnitSystem } from '#units';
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

export async function operate(
  command: 'simulate' | 'schedule',
  request: unknown,
  catalog: Catalog,
  units: UnitSystem,
  { out, pdf }: { readonly out?: string; readonly pdf?: string },
): Promise<{ answer: { verdict: string }; summary: string }> {
  if (command === 'schedule') {
    const answer = await CALCULATIONS.schedule(catalog, request, units);
    if (pdf !== undefined && answer.cost !== null)
      await writeOut(pdf, await CALCULATIONS.timetableFile(catalog, answer));
    return { answer, summary: scheduleSummary(answer) };
  }
  const output = outputOf({ out }, ['csv', 'xlsx']);
  const answer = await CALCULATIONS.simulation(catalog, request, units);
  if (output) await writeOut(output.file, await CALCULATIONS.simulationFile(catalog, answer, output.format));
  return { answer, summary: simulationSummary(answer) };
}
