import { type ReactElement, type ReactNode, useMemo, useRef, useState } from 'react';
import type { NetworkResponse } from '#contracts';
import { leastBy } from '#numerics';
import {
  clockOfHours,
  hoursOf,
  linkCells,
  networkFacts,
  nodeCells,
  PART_HEADINGS,
  pathChart,
  pathTo,
  type SolvedLink,
  type SolvedNode,
  trendChart,
} from '#presentation';
import { Assumptions } from '../parts/assumptions.tsx';
import { Charts } from '../parts/charts.tsx';
import { Figures } from '../parts/facts.tsx';
import { Findings } from '../parts/findings.tsx';
import { Verdict } from '../parts/verdict.tsx';
import { MapView } from './map-view.tsx';
import { PartTables } from './part-tables.tsx';

type Part = SolvedNode | SolvedLink;

interface Props {
  readonly network: NetworkResponse;
  /** Whether the network's verdict and findings have been shown already. */
  readonly isJudged?: boolean;
  readonly children?: ReactNode;
}

/** The node that draws water at the least pressure is the one to look at first. */
function worstNode({ nodes }: NetworkResponse): SolvedNode | undefined {
  const drawing = nodes.filter(
    ({ demand, pressure, type }) => type === 'junction' && pressure && (demand?.value ?? 0) > 0,
  );
  return leastBy(drawing, ({ pressure }) => pressure?.value ?? 0);
}

export function NetworkView({ network, isJudged, children }: Props): ReactElement {
  const hours = hoursOf(network);
  const [wantedTime, setTime] = useState(0);
  const time = Math.min(wantedTime, hours.length - 1);
  // The part is remembered by its id, so that the choice outlasts solving again.
  const [choice, setChoice] = useState<{ id: string; isLink: boolean }>();
  const [start, setStart] = useState<string>();
  const drawing = useRef<HTMLDivElement>(null);
  const chosen = useMemo(
    () =>
      (choice && (choice.isLink ? network.links : network.nodes).find(({ id }) => id === choice.id)) ??
      worstNode(network),
    [network, choice],
  );
  const path = useMemo(
    () => (chosen && !('flow' in chosen) ? pathTo(network, chosen.id, time, start) : undefined),
    [network, chosen, time, start],
  );
  const choose = (part?: Part): void => part && setChoice({ id: part.id, isLink: 'flow' in part });
  const charts = [
    path?.links.length ? pathChart(network, path, time) : undefined,
    chosen && trendChart(network, chosen),
  ].filter((chart) => chart !== undefined);
  const [headings, cells] = !chosen
    ? [[], []]
    : 'flow' in chosen
      ? [PART_HEADINGS.links, linkCells(chosen, network, time)]
      : [PART_HEADINGS.nodes, nodeCells(chosen, network, time)];
  const facts = headings
    .map((label, at) => ({ label, value: [chosen?.id, ...cells][at] ?? '' }))
    .filter(({ value }) => value);
  return (
    <>
      <div className="card summary">
        {!isJudged && <Verdict result={network} />}
        <Figures facts={networkFacts(network, time)} />
        {children && <div className="actions">{children}</div>}
      </div>
      {!isJudged && <Findings findings={network.findings} />}
      {network.notes.length > 0 && <p className="muted">{network.notes.join(' ')}</p>}
      <div ref={drawing}>
        <MapView network={network} time={time} chosen={chosen} path={path?.links} onChoose={choose}>
          {hours.length > 1 && (
            <label className="time">
              Time {clockOfHours(hours[time])}
              <input
                type="range"
                min={0}
                max={hours.length - 1}
                value={time}
                onChange={({ target }) => setTime(Number(target.value))}
              />
            </label>
          )}
        </MapView>
      </div>
      {chosen && (
        <section className="card summary" aria-label="The chosen part">
          <Figures facts={facts} />
          <div className="actions">
            {!('flow' in chosen) && chosen.id !== start && (
              <button type="button" className="small" onClick={() => setStart(chosen.id)}>
                Start a profile here
              </button>
            )}
            {start !== undefined && (
              <button type="button" className="small" onClick={() => setStart(undefined)}>
                Start from the source
              </button>
            )}
          </div>
          {chosen.id === start && <p className="muted">Now choose the node where the profile ends.</p>}
        </section>
      )}
      <Charts charts={charts} />
      <PartTables
        network={network}
        time={time}
        onChoose={(part) => {
          choose(part);
          drawing.current?.scrollIntoView();
        }}
      />
      <Assumptions assumptions={network.assumptions} />
    </>
  );
}
