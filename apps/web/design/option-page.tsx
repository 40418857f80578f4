import { type ReactElement, useEffect } from 'react';
import type { DesignResponse } from '#contracts';
import { PRACTICE_LABELS, SUPPLY_LABELS } from '#presentation';
import { Awaiting, Empty } from '../parts/states.tsx';
import { Title } from '../parts/title.tsx';
import { SaveResult } from '../projects/save-result.tsx';
import { usePreferences } from '../state/preferences.ts';
import { navigate, useRoute } from '../state/route.ts';
import { type Reply, useApi } from '../state/use-api.ts';
import { Downloads } from '../station/downloads.tsx';
import { stationOfOption } from '../station/station-params.ts';
import { StationSteps } from '../station/station-steps.tsx';
import { StationSummary } from '../station/station-summary.tsx';
import { StationView } from '../station/station-view.tsx';
import { designCall, nameOfOption, practiceIn, useDesign, withPractice } from './design-fields.ts';
import { OptionNotes } from './option-notes.tsx';

/** A link from before there were practices names none, and may be to an option that only least cost lists. */
function useLeastCostInstead(request: object | undefined): Reply<DesignResponse> & { isFound: boolean } {
  const { params } = useRoute();
  const { units, linkTo } = usePreferences();
  const reply = useApi<DesignResponse>(request && designCall({ ...request, practice: 'least-cost' }, units));
  const isFound = !!reply.answer?.options.some((option) => nameOfOption(option) === params.option);
  useEffect(() => {
    if (isFound) navigate(linkTo('option', withPractice(params, 'least-cost')), 'replace');
  }, [isFound, linkTo, params]);
  return { ...reply, isFound };
}

export default function OptionPage(): ReactElement {
  const { params } = useRoute();
  const { linkTo } = usePreferences();
  const { linked, reply } = useDesign();
  const back = { label: 'All options', address: linkTo('design', linked.params) };
  const options = reply.answer?.options ?? [];
  const rank = options.findIndex((option) => nameOfOption(option) === params.option) + 1;
  const isSought = !!reply.answer && rank === 0 && !params.practice;
  const instead = useLeastCostInstead(isSought ? linked.request?.body : undefined);
  if (!linked.request || rank === 0) {
    const awaited = isSought ? instead : reply;
    const isMissing = !linked.request || (awaited.answer && !instead.isFound);
    return (
      <>
        <Title back={back} heading="Option" />
        {isMissing ? (
          <Empty>
            This option is not in the design. The link may be cut short, or the catalog may have changed.
          </Empty>
        ) : (
          <Awaiting reply={awaited} loading="Working out the design…" />
        )}
      </>
    );
  }

  const option = options[rank - 1];
  const { result } = option;
  return (
    <>
      <Title
        back={back}
        heading={result.components[0].name}
        lead={[
          result.name,
          SUPPLY_LABELS[option.supply],
          PRACTICE_LABELS[practiceIn(linked.params)],
          `option ${rank} of ${options.length}`,
        ]
          .filter(Boolean)
          .join(' · ')}
      />
      <StationSteps station={stationOfOption(option, linked.params)}>
        <SaveResult request={linked.request.body} formAddress={back.address} name={result.name} />
        <Downloads body={linked.request.body} option={rank} name={result.name} />
      </StationSteps>
      <StationSummary result={result} />
      <OptionNotes option={option} opens="all" />
      <StationView result={result} design={reply.answer} />
    </>
  );
}
