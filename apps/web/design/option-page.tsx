import type { ReactElement } from 'react';
import { PRACTICE_LABELS, SUPPLY_LABELS } from '#presentation';
import { Awaiting, Empty } from '../parts/states.tsx';
import { Title } from '../parts/title.tsx';
import { SaveResult } from '../projects/save-result.tsx';
import { usePreferences } from '../state/preferences.ts';
import { Downloads } from '../station/downloads.tsx';
import { stationOfOption } from '../station/station-params.ts';
import { StationSteps } from '../station/station-steps.tsx';
import { StationSummary } from '../station/station-summary.tsx';
import { StationView } from '../station/station-view.tsx';
import { practiceIn } from './design-fields.ts';
import { OptionNotes } from './option-notes.tsx';
import { useOption } from './use-option.ts';

export default function OptionPage(): ReactElement {
  const { linkTo } = usePreferences();
  const { linkedParams, body, formParams, reply, rank, isUnlisted } = useOption();
  const back = { label: 'All options', address: linkTo('design', linkedParams) };
  if (!body || !reply.answer || rank === 0) {
    return (
      <>
        <Title back={back} heading="Option" />
        {!body || reply.answer ? (
          <Empty>
            This option is not in the design. The link may be cut short, or the catalog may have changed.
          </Empty>
        ) : (
          <Awaiting reply={reply} loading="Working out the design…" />
        )}
      </>
    );
  }

  const { options } = reply.answer;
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
          PRACTICE_LABELS[practiceIn(formParams)],
          !isUnlisted && `option ${rank} of ${options.length}`,
        ]
          .filter(Boolean)
          .join(' · ')}
      />
      {isUnlisted && (
        <p className="notice warn">
          The design no longer lists this option. This is the least-cost station with its pump and supply.
        </p>
      )}
      <StationSteps station={stationOfOption(option, linkedParams)}>
        <SaveResult request={body} formAddress={linkTo('design', formParams)} name={result.name} />
        <Downloads of={{ request: body }} option={rank} name={result.name} />
      </StationSteps>
      <StationSummary result={result} />
      <OptionNotes option={option} opens="all" />
      <StationView result={result} design={reply.answer} />
    </>
  );
}
