import { type ReactElement, useEffect, useState } from 'react';
import type { NetworkResponse, TapsResponse } from '#contracts';
import { networkFileName } from '#presentation';
import type { UnitSystem } from '#units';
import { api } from '../api/client.ts';
import { useAnswer } from '../api/queries.ts';
import { send } from '../api/send.ts';
import { useLinkedCheck } from '../check/use-linked-check.ts';
import { FoldedSection } from '../form/folded-section.tsx';
import { buildRequest } from '../form/read-draft.ts';
import { useForm } from '../form/use-form.ts';
import { DownloadButton } from '../parts/download-button.tsx';
import { ExampleButtons } from '../parts/example-buttons.tsx';
import { Awaiting, Loading, Stale } from '../parts/states.tsx';
import { PipesTitle } from '../pipeline/pipes-title.tsx';
import { SaveResult } from '../projects/save-result.tsx';
import { usePreferences } from '../state/preferences.ts';
import { navigate, useRoute } from '../state/route.ts';
import { useAction } from '../state/session.ts';
import { StationSteps } from '../station/station-steps.tsx';
import { FromStation } from './from-station.tsx';
import { NETWORK_FIELDS, NETWORK_SECTIONS, settingsOfForm } from './network-fields.ts';
import { NetworkView } from './network-view.tsx';
import { Refusal } from './refusal.tsx';
import { SizingResults } from './sizing-results.tsx';
import { SourceInput } from './source-input.tsx';
import {
  BLANK_SOURCE,
  EXAMPLE_SOURCE,
  isBlank,
  requestOf,
  type Source,
  STARTED_FROM,
  useSource,
} from './source.ts';
import { startOf } from './station-start.ts';
import { TapResults } from './tap-results.tsx';

const BUTTONS = { solve: 'Solve', size: 'Size the pipes', taps: 'Test the taps' } as const;
const LEAD = 'Solve a network on EPANET, find its cheapest pipes, or see which taps will run short.';

type Question = keyof typeof BUTTONS;

interface Answer {
  readonly network?: NetworkResponse;
  readonly taps?: TapsResponse;
  readonly jobId?: string;
}

async function answerTo(question: Question, request: object, units: UnitSystem): Promise<Answer> {
  if (question === 'solve') return { network: await send(api.network(request, units)) };
  if (question === 'taps') return { taps: await send(api.taps(request, units)) };
  return { jobId: (await send(api.startSizing(request, units))).id };
}

interface Outcome extends Answer {
  readonly question: Question;
  /** The network that the question was about. */
  readonly source: Source;
  readonly key: string;
  readonly request: Record<string, unknown>;
}

export default function NetworkPage(): ReactElement {
  const { job, ...params } = useRoute().params as Partial<Record<string, string>>;
  const { units, linkTo } = usePreferences();
  const station = useLinkedCheck();
  const checked = useAnswer(station && api.check(station.check, 'metric'));
  const start = station && checked.answer && startOf(checked.answer, station.checkReadings, units);
  const [kept, setSource] = useSource();
  const source = start && isBlank(kept) ? start.source : kept;
  const form = useForm(NETWORK_FIELDS);
  const built = buildRequest(NETWORK_FIELDS, form, form.reader);
  const key = JSON.stringify([built.body, units]);
  const action = useAction();
  const [outcome, setOutcome] = useState<Outcome>();
  const [refusedKey, setRefusedKey] = useState<string>();
  const showJob = (id?: string): void =>
    navigate(linkTo('network', { ...(params as Record<string, string>), ...(id && { job: id }) }), 'replace');

  const withSizes = (inp: string): Source => ({
    ...source,
    file: { name: 'the sized network', request: { inp } },
  });

  function ask(question: Question): void {
    form.insist();
    if (form.errors.size > 0) return;
    const request = requestOf(source, settingsOfForm(built.body));
    setRefusedKey(key);
    action.run(async () => {
      const answer = await answerTo(question, request, units).catch((error: unknown) => {
        setOutcome(undefined);
        showJob();
        throw error;
      });
      setOutcome({ question, source: kept, key, request, ...answer });
      showJob(answer.jobId);
    });
  }

  useEffect(() => {
    if (!outcome && !action.error) return;
    const results = document.getElementById('results');
    results?.focus({ preventScroll: true });
    results?.scrollIntoView();
  }, [outcome, action.error]);

  const faults = action.error?.faults ?? [];
  const placed = built.place(
    faults.map(({ path, message }) =>
      path.startsWith('sizes') ? { path: 'sizing.sizes', message: `${path}: ${message}` } : { path, message },
    ),
  );
  // Only a network that was started from the station leads back to it once it is saved.
  const formAddress =
    source.station && source.station === start?.source.station
      ? linkTo('network', { ...station?.checkParams, [STARTED_FROM]: source.station })
      : undefined;
  const isStale = outcome && (outcome.source !== kept || outcome.key !== key);
  return (
    <>
      <PipesTitle
        isStep={!!station}
        heading="From the tank to the taps"
        lead={[params.name, LEAD].filter(Boolean).join(' · ')}
      >
        <ExampleButtons example={EXAMPLE_SOURCE} blank={BLANK_SOURCE} onFill={setSource} />
      </PipesTitle>
      {station && <StationSteps station={station.checkParams} />}
      <Awaiting reply={checked} loading="Reading the station…" />
      {start && <FromStation start={start} source={source} onChange={setSource} />}
      <form
        hidden={checked.isLoading}
        className="card in-a-row"
        noValidate
        onSubmit={(event) => {
          event.preventDefault();
          ask('solve');
        }}
      >
        <SourceInput source={source} onChange={setSource} />
        <div className="folds">
          {NETWORK_SECTIONS.map((section) => (
            <FoldedSection
              key={section.title}
              section={section}
              form={form}
              refusals={refusedKey === key ? placed.errors : undefined}
            />
          ))}
        </div>
        <div className="actions">
          <button className="primary">{BUTTONS.solve}</button>
          <button type="button" onClick={() => ask('size')}>
            {BUTTONS.size}
          </button>
          <button type="button" onClick={() => ask('taps')}>
            {BUTTONS.taps}
          </button>
        </div>
      </form>
      <section id="results" aria-label="Results" tabIndex={-1}>
        {action.isBusy && <Loading>Solving…</Loading>}
        {action.error && <Refusal error={action.error} others={placed.others} />}
        {isStale && <Stale button={BUTTONS[outcome.question]} what="these results" />}
        {job && (
          <SizingResults
            key={job}
            jobId={job}
            formAddress={formAddress}
            seconds={form.readings.get('sizing.seconds')?.amount ?? 25}
            requestWith={(inp) =>
              requestOf(withSizes(inp), { ...settingsOfForm(built.body), pattern: undefined })
            }
            onAdopt={(inp) => {
              setSource(withSizes(inp));
              form.set({ pattern: undefined });
              setOutcome(undefined);
              showJob();
            }}
          />
        )}
        {outcome?.taps && <TapResults taps={outcome.taps} />}
        {outcome?.network && (
          <NetworkView network={outcome.network}>
            <SaveResult
              request={outcome.request}
              formAddress={outcome.source.station === kept.station ? formAddress : undefined}
              name={outcome.network.name ?? outcome.source.file?.name}
            />
            <DownloadButton
              call={api.networkFile(outcome.request)}
              fileName={networkFileName('inp', outcome.network.name)}
            >
              EPANET file
            </DownloadButton>
          </NetworkView>
        )}
      </section>
    </>
  );
}
