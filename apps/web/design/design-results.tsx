import type { ReactElement, ReactNode } from 'react';
import type { DesignResponse } from '#contracts';
import { bestOfEachSupply, dataCaution, findingLabel, type Option, show } from '#presentation';
import { Findings } from '../parts/findings.tsx';
import { type Column, Table } from '../parts/table.tsx';
import { BestCard } from './best-card.tsx';
import { SolarVerdict, SupplyComparison } from './comparison.tsx';
import { RankedOptions } from './ranked-options.tsx';

function Rejections({
  title,
  rejected,
}: { readonly title: string } & Pick<DesignResponse, 'rejected'>): ReactElement {
  const columns: Column<DesignResponse['rejected'][number]>[] = [
    { heading: 'Rule', cell: ({ code }) => findingLabel(code) },
    { heading: 'Pumps', cell: ({ count }) => count, isNumber: true },
    {
      heading: 'Nearest miss',
      cell: ({ nearestMiss, message }) =>
        nearestMiss ? `${nearestMiss.name}. ${nearestMiss.message}` : message,
    },
    { heading: 'What to change', cell: ({ remedy }) => remedy },
  ];
  return (
    <details className="card fold">
      <summary>
        <span className="fold-title">{title}</span>
      </summary>
      <Table label="Pumps that were ruled out" columns={columns} rows={rejected} />
    </details>
  );
}

interface Props {
  readonly design: DesignResponse;
  readonly addressOf: (option: Option) => string;
  /** The comparison with the other practice, which a saved design has not. */
  readonly marginCosts?: ReactNode;
  /** What can be done with the design. */
  readonly children?: ReactNode;
}

export function DesignResults({ design, addressOf, marginCosts, children }: Props): ReactElement {
  const { options, findings, rejected } = design;
  const demand = `${design.name ? `${design.name}: the` : 'The'} demand is ${show(design.dailyVolume)} a day, which takes at least ${show(design.designFlow)}.`;
  if (options.length === 0) {
    return (
      <>
        <h2>Nothing fits</h2>
        <p className="lead">{demand} This is what stands in the way.</p>
        <Findings findings={findings} />
        <Rejections title="What ruled out each pump" rejected={rejected} />
      </>
    );
  }

  const { currency } = options[0].result.economics;
  const areEstimates = options.some(({ result }) => result.dataQuality.estimatedPrices.length > 0);
  return (
    <>
      <div className="title results-title">
        <h2>The best of each supply</h2>
        {children && <div className="actions">{children}</div>}
      </div>
      <p className="lead">
        {demand} Costs are in {currency}. {areEstimates && <span className="tag soft">estimated prices</span>}
      </p>
      <Findings findings={findings} />
      <SolarVerdict design={design} />
      <div className="bests">
        {bestOfEachSupply(options).map((option, index, bests) => (
          <BestCard
            key={option.supply}
            option={option}
            address={addressOf(option)}
            isCheapest={index === 0 && bests.length > 1}
            siteWarnings={findings}
          />
        ))}
      </div>
      {marginCosts}
      <SupplyComparison design={design} />
      <h2>All options, by life-cycle cost</h2>
      <RankedOptions options={options} addressOf={addressOf} />
      <p className="muted">{dataCaution(options[0].result)}</p>
      {rejected.length > 0 && <Rejections title="Pumps that were ruled out" rejected={rejected} />}
    </>
  );
}
