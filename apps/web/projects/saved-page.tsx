import { type ReactElement, useMemo, useState } from 'react';
import type { Recalculation } from '#contracts';
import { PRACTICE_LABELS } from '#presentation';
import { api, type ResultId } from '../api/client.ts';
import { useAnswer } from '../api/queries.ts';
import { nameOfOption, withPractice } from '../design/design-fields.ts';
import { DesignResults } from '../design/design-results.tsx';
import { OptionNotes } from '../design/option-notes.tsx';
import { NetworkView } from '../network/network-view.tsx';
import { openInForm, STARTED_FROM } from '../network/source.ts';
import { ScheduleView } from '../operations/schedule-view.tsx';
import { SimulationView } from '../operations/simulation-view.tsx';
import { dateOf } from '../parts/date.ts';
import { Awaiting } from '../parts/states.tsx';
import { type Column, Table } from '../parts/table.tsx';
import { Title } from '../parts/title.tsx';
import { linksFrom, usePreferences } from '../state/preferences.ts';
import { navigate, useRoute } from '../state/route.ts';
import { Downloads } from '../station/downloads.tsx';
import { stationOfOption } from '../station/station-params.ts';
import { StationSteps } from '../station/station-steps.tsx';
import { StationSummary } from '../station/station-summary.tsx';
import { StationView } from '../station/station-view.tsx';
import { inputsOf, siteRequestOf } from './saved-inputs.ts';
import { useProjectAddress } from './use-project.ts';

const COLUMNS: Column<Recalculation['differences'][number]>[] = [
  { heading: 'What', cell: ({ what }) => what },
  { heading: 'When saved', cell: ({ before }) => before },
  { heading: 'Today', cell: ({ after }) => after },
];

function Recalculated({ saved }: { readonly saved: ResultId }): ReactElement {
  const { units, rates } = usePreferences();
  const reply = useAnswer(api.recalculation(saved, units, rates));
  const differences = reply.answer?.differences;
  return (
    <section className="card" aria-live="polite">
      <h2>On today&apos;s catalog</h2>
      <Awaiting reply={reply} loading="Recalculating…" />
      {differences && (
        <p className="muted">
          {differences.length === 0
            ? 'Nothing differs.'
            : 'What is saved stays as it is. To keep the new figures, open it in the form and save it again.'}
        </p>
      )}
      {!!differences?.length && <Table label="Differences" columns={COLUMNS} rows={differences} />}
    </section>
  );
}

export default function SavedPage(): ReactElement {
  const { result: id = '', option } = useRoute().params;
  const project = useProjectAddress();
  const preferences = usePreferences();
  const { units, linkTo } = preferences;
  const saved = { ...project.id, resultId: id };
  const reply = useAnswer(api.savedResult(saved, units));
  const [recalculated, setRecalculated] = useState<string>();
  const inputs = useMemo(() => reply.answer && inputsOf(reply.answer), [reply.answer]);
  if (!reply.answer)
    return (
      <>
        <Title heading="Saved result" />
        <Awaiting reply={reply} loading="Loading…" />
      </>
    );

  const { name, kind, savedAt, request, answer } = reply.answer;
  const here = { ...project.params, result: id };
  const design = 'options' in answer ? answer : undefined;
  const rank = (design?.options.findIndex((other) => nameOfOption(other) === option) ?? -1) + 1;
  const network = 'nodes' in answer ? answer : undefined;
  const opened = design?.options[rank - 1];
  const result = 'billOfQuantities' in answer ? answer : opened?.result;
  const { form, station: ownStation } = inputs ?? {};
  // A design that names no practice is from when least cost was the only one.
  const practice = design?.practice ?? 'least-cost';
  const station = form && opened ? stationOfOption(opened, withPractice(form, practice)) : ownStation;
  const linkOn = linksFrom(siteRequestOf(reply.answer), preferences);
  const isOperation = kind === 'simulation' || kind === 'schedule';
  return (
    <>
      <Title
        back={
          rank > 0
            ? { label: 'All options', address: linkTo('saved', here) }
            : { label: 'The project', address: linkTo('project', project.params) }
        }
        heading={name}
        lead={`A ${kind}, as it was saved on ${dateOf(savedAt)}${design?.practice ? ` · ${PRACTICE_LABELS[practice]}` : ''}${rank > 0 ? ` · option ${rank}` : ''}`}
      >
        {project.isOwn && (
          <button type="button" onClick={() => setRecalculated(id)}>
            Recalculate
          </button>
        )}
        {form && !network && (
          <a className="button" href={linkOn(kind, form)}>
            Open in the form
          </a>
        )}
        {network && (
          <button
            type="button"
            onClick={() =>
              navigate(linkOn('network', { ...station, ...openInForm(request, name, form?.[STARTED_FROM]) }))
            }
          >
            Open in the form
          </button>
        )}
      </Title>
      {(result || station) && (
        <StationSteps
          station={station}
          linkTo={linkOn}
          savedFrom={isOperation && form ? { page: kind, params: form } : undefined}
        >
          {result && <Downloads of={{ saved }} option={rank || undefined} name={result.name} />}
        </StationSteps>
      )}
      {project.isOwn && recalculated === id && <Recalculated saved={saved} />}
      {result && (
        <>
          <StationSummary result={result} />
          {opened && <OptionNotes option={opened} opens="all" />}
          <StationView result={result} design={design} />
        </>
      )}
      {network && <NetworkView network={network} />}
      {'trends' in answer && <SimulationView simulation={answer} />}
      {'runs' in answer && <ScheduleView schedule={answer} timetable={api.savedTimetable(saved, units)} />}
      {!result && design && (
        <DesignResults
          design={design}
          addressOf={(chosen) => linkTo('saved', { ...here, option: nameOfOption(chosen) })}
        />
      )}
    </>
  );
}
