import type { ReactElement } from 'react';
import { type Option, SUPPLY_LABELS } from '#presentation';

import { Awaiting, Empty } from '../parts/states.tsx';
import { usePreferences } from '../state/preferences.ts';
import { type Params, useRoute } from '../state/route.ts';
import { Downloads } from '../station/downloads.tsx';
import { StationSummary } from '../station/station-summary.tsx';
import { StationView } from '../station/station-view.tsx';
import { nameOfOption, useDesign } from './design-fields.ts';

function flattened(value: unknown, path: string): [string, string][] {
  if (typeof value !== 'object' || value === null) return [[path, String(value)]];
  if ('value' in value && 'unit' in value) return [[path, `${value.value} ${value.unit}`]];
  return Object.entries(value).flatMap(([name, member]) => flattened(member, `${path}.${name}`));
}

/** The same site, with this option's equipment in place of the search. */
function checkParams({ check, result }: Option, { supplies, starter, pumpDepth, ...site }: Params): Params {
  // Only a solar station's tank is a choice. Any other follows from the site, in a check too.
  const tank =
    result.solar && check.storage?.tank
      ? flattened({ tank: check.storage.tank, count: check.storage.count }, 'storage')
      : [];
  return { ...site, ...Object.fromEntries([...flattened(check.equipment, 'equipment'), ...tank]) };
}

export default function OptionPage(): ReactElement {
  const { params } = useRoute();
  const { linkTo } = usePreferences();
  const { linked, reply } = useDesign();
  const back = (
    <a className="back" href={linkTo('design', linked.params)}>
      All options
    </a>
  );
  const options = reply.answer?.options ?? [];
  const rank = options.findIndex((option) => nameOfOption(option) === params.option) + 1;
  if (!linked.request || rank === 0) {
    const isMissing = !linked.request || reply.answer;
    return (
      <>
        {back}
        <h1>Option</h1>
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
      {back}
      <div className="title">
        <div>
          <h1>{result.components[0].name}</h1>
          <p>
            {[result.name, SUPPLY_LABELS[option.supply], `option ${rank} of ${options.length}`]
              .filter(Boolean)
              .join(' · ')}
          </p>
        </div>
        <div className="actions">
          <a className="button" href={linkTo('check', checkParams(option, linked.params))}>
            Open as a check
          </a>
          <Downloads body={linked.request.body} option={rank} name={result.name} />
        </div>
      </div>
      <StationSummary result={result} />
      <StationView result={result} design={reply.answer} />
    </>
  );
}
