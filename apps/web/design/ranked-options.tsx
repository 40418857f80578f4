import { type ReactElement, useState } from 'react';
import {
  counted,
  isIllustrative,
  lineOf,
  type Option,
  percent,
  roughMoney,
  show,
  SUPPLY_LABELS,
  unitCost,
} from '#presentation';
import { Illustrative } from '../parts/facts.tsx';
import { type Column, Table } from '../parts/table.tsx';
import { OptionNotes } from './option-notes.tsx';

function mainOf({ result }: Option): string | undefined {
  const [first, ...others] = result.mainSections ?? [];
  return others.length > 0
    ? `${first.name}, then ${counted(others.length, 'other')}`
    : lineOf(result, 'main')?.description;
}

const minorNumber = (heading: string, cell: Column<Option>['cell']): Column<Option> => ({
  heading,
  cell,
  isMinor: true,
  isNumber: true,
});

const HEADROOM_COLUMNS: readonly Column<Option>[] = [
  minorNumber('Water may fall', ({ headroom }) => headroom && show(headroom.waterFall)),
  minorNumber('Demand may grow', ({ headroom }) => headroom && percent(headroom.demandGrowth)),
];

interface Props {
  readonly options: readonly Option[];
  readonly addressOf: (option: Option) => string;
}

/** Ten reasons would bury the figures, so they are shown only when they are asked for. */
export function RankedOptions({ options, addressOf }: Props): ReactElement {
  const [areReasonsShown, setReasonsShown] = useState(false);
  // A design that was saved before options had reasons has no headroom either.
  const hasReasons = options.some(({ reason }) => reason);
  const columns: Column<Option>[] = [
    minorNumber('Rank', (_, index) => index + 1),
    {
      heading: 'Pump',
      cell: (option) => {
        const [{ name, key }] = option.result.components;
        const missed = option.marginsMissed?.length ?? 0;
        return (
          <>
            <a href={addressOf(option)}>{name}</a> {isIllustrative(option.result, key) && <Illustrative />}{' '}
            {missed > 0 && <span className="tag warn">misses {counted(missed, 'margin')}</span>}
          </>
        );
      },
    },
    { heading: 'Supply', cell: ({ supply }) => SUPPLY_LABELS[supply] },
    { heading: 'Main', isMinor: true, cell: mainOf },
    minorNumber('Flow', ({ result }) => result.operatingPoint && show(result.operatingPoint.flow)),
    ...(hasReasons ? HEADROOM_COLUMNS : []),
    minorNumber('Capital', ({ result }) => roughMoney(result.economics.capitalCost)),
    minorNumber('A year', ({ result }) => roughMoney(result.economics.yearlyCost)),
    {
      heading: 'Life cycle',
      cell: ({ result }) => roughMoney(result.economics.lifeCycleCost),
      isNumber: true,
    },
    { heading: 'Per m³', cell: ({ result }) => unitCost(result.economics.costPerCubicMetre), isNumber: true },
    minorNumber('Warnings', ({ result }) => result.findings.length || 'none'),
  ];
  return (
    <div className="card ranked">
      {hasReasons && (
        <label className="tick">
          <input
            type="checkbox"
            checked={areReasonsShown}
            onChange={({ target }) => setReasonsShown(target.checked)}
          />{' '}
          Show each option’s reasons
        </label>
      )}
      <Table
        label="Ranked options"
        columns={columns}
        rows={options}
        noteOf={(option) => areReasonsShown && <OptionNotes option={option} opens="all" />}
      />
    </div>
  );
}
