import type { ReactElement, ReactNode } from 'react';
import type { DesignResponse } from '#contracts';
import {
  bestOfEachSupply,
  dataCaution,
  findingLabel,
  isIllustrative,
  lineOf,
  type Option,
  roughMoney,
  show,
  SUPPLY_LABELS,
  unitCost,
} from '#presentation';
import { Illustrative } from '../parts/facts.tsx';
import { Findings } from '../parts/findings.tsx';
import { type Column, Table } from '../parts/table.tsx';
import { BestCard } from './best-card.tsx';
import { SolarVerdict, SupplyComparison } from './comparison.tsx';
import { OptionNotes } from './option-notes.tsx';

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
  const columns: Column<Option>[] = [
    { heading: 'Rank', isMinor: true, cell: (_, index) => index + 1, isNumber: true },
    {
      heading: 'Pump',
      cell: (option) => {
        const [{ name, key }] = option.result.components;
        return (
          <>
            <a href={addressOf(option)}>{name}</a> {isIllustrative(option.result, key) && <Illustrative />}
          </>
        );
      },
    },
    { heading: 'Supply', cell: ({ supply }) => SUPPLY_LABELS[supply] },
    { heading: 'Main', isMinor: true, cell: ({ result }) => lineOf(result, 'main')?.description },
    {
      heading: 'Flow',
      isMinor: true,
      cell: ({ result }) => result.operatingPoint && show(result.operatingPoint.flow),
      isNumber: true,
    },
    {
      heading: 'Capital',
      isMinor: true,
      cell: ({ result }) => roughMoney(result.economics.capitalCost),
      isNumber: true,
    },
    {
      heading: 'A year',
      isMinor: true,
      cell: ({ result }) => roughMoney(result.economics.yearlyCost),
      isNumber: true,
    },
    {
      heading: 'Life cycle',
      cell: ({ result }) => roughMoney(result.economics.lifeCycleCost),
      isNumber: true,
    },
    { heading: 'Per m³', cell: ({ result }) => unitCost(result.economics.costPerCubicMetre), isNumber: true },
    {
      heading: 'Warnings',
      isMinor: true,
      cell: ({ result, findings: own = [] }) => result.findings.length + own.length || 'none',
      isNumber: true,
    },
  ];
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
          />
        ))}
      </div>
      {marginCosts}
      <SupplyComparison design={design} />
      <h2>All options, by life-cycle cost</h2>
      <div className="card">
        <Table
          label="Ranked options"
          columns={columns}
          rows={options}
          noteOf={(option) => option.reason && <OptionNotes option={option} opens="none" />}
        />
      </div>
      <p className="muted">{dataCaution(options[0].result)}</p>
      {rejected.length > 0 && <Rejections title="Pumps that were ruled out" rejected={rejected} />}
    </>
  );
}
