import type { ReactElement } from 'react';
import { SUPPLY_LABELS } from '#presentation';
import { Awaiting, Empty } from '../parts/states.tsx';
import { Title } from '../parts/title.tsx';
import { SaveResult } from '../projects/save-result.tsx';
import { usePreferences } from '../state/preferences.ts';
import { useRoute } from '../state/route.ts';
import { Downloads } from '../station/downloads.tsx';
import { stationOfOption } from '../station/station-params.ts';
import { StationSteps } from '../station/station-steps.tsx';
import { StationSummary } from '../station/station-summary.tsx';
import { StationView } from '../station/station-view.tsx';
import { nameOfOption, useDesign } from './design-fields.ts';

export default function OptionPage(): ReactElement {
  const { params } = useRoute();
  const { linkTo } = usePreferences();
  const { linked, reply } = useDesign();
  const back = { label: 'All options', address: linkTo('design', linked.params) };
  const options = reply.answer?.options ?? [];
  const rank = options.findIndex((option) => nameOfOption(option) === params.option) + 1;
  if (!linked.request || rank === 0) {
    const isMissing = !linked.request || reply.answer;
    return (
      <>
        <Title back={back} heading="Option" />
        {isMissing ? (
          <Empty>
            This option is not in the design. The link may be cut short, or the catalog may have changed.
          </Empty>
        ) : (
          <Awaiting reply={reply} loading="Working out the design…" />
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
        lead={[result.name, SUPPLY_LABELS[option.supply], `option ${rank} of ${options.length}`]
          .filter(Boolean)
          .join(' · ')}
      />
      <StationSteps station={stationOfOption(option, linked.params)}>
        <SaveResult request={linked.request.body} formAddress={back.address} name={result.name} />
        <Downloads body={linked.request.body} option={rank} name={result.name} />
      </StationSteps>
      <StationSummary result={result} />
      <StationView result={result} design={reply.answer} />
    </>
  );
}
