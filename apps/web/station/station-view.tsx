import type { ReactElement } from 'react';
import type { CheckResponse, DesignResponse } from '#contracts';
import {
  amountBought,
  assumptionsOf,
  basisOf,
  type BillLine,
  costChart,
  costFacts,
  dataCaution,
  dieselPriceCharts,
  dutyFacts,
  dutyTitle,
  monthTable,
  solarCharts,
  solarFacts,
  equipmentFacts,
  isIllustrative,
  stationCharts,
  wholeMoney,
} from '#presentation';
import { Assumptions } from '../parts/assumptions.tsx';
import { Charts } from '../parts/charts.tsx';
import { Facts, Illustrative, PriceBasis } from '../parts/facts.tsx';
import { Findings } from '../parts/findings.tsx';
import { type Column, Table, TitledTable } from '../parts/table.tsx';
import { usePreferences } from '../state/preferences.ts';

interface Props {
  readonly result: CheckResponse;
  /** The design that the station is an option of. */
  readonly design?: DesignResponse;
}

function Bill({ result }: Props): ReactElement {
  const { currency, capitalCost } = result.economics;
  const columns: Column<BillLine>[] = [
    {
      heading: 'Item',
      cell: (line) => (
        <>
          {line.description} {isIllustrative(result, line.key) && <Illustrative />}
        </>
      ),
      total: 'Capital cost',
    },
    {
      heading: `Amount (${currency})`,
      cell: (line) => (line.unitPrice === null ? '' : wholeMoney(line.amount)),
      isNumber: true,
      total: wholeMoney(capitalCost),
    },
    {
      heading: 'Price basis',
      cell: ({ priceBasis }) => <PriceBasis basis={priceBasis} />,
    },
  ];
  return (
    <Table
      label="Bill of quantities"
      columns={columns.toSpliced(1, 0, { heading: 'Quantity', cell: amountBought })}
      rows={result.billOfQuantities}
    />
  );
}

function Sources({ result }: Props): ReactElement {
  const { linkTo } = usePreferences();
  const columns: Column<CheckResponse['components'][number]>[] = [
    {
      heading: 'Component',
      cell: ({ key, revision, name }) =>
        revision ? <a href={linkTo('component', { key: `${key}@${revision}` })}>{name}</a> : name,
    },
    { heading: 'Basis', cell: ({ provenance }) => basisOf(provenance) },
    { heading: 'Source', cell: ({ provenance }) => provenance.source },
  ];
  return <Table label="Sources of the ratings" columns={columns} rows={result.components} />;
}

export function StationView({ result, design }: Props): ReactElement {
  const assumptions = assumptionsOf(result, design);
  return (
    <>
      <Findings findings={result.findings} />
      <div className="pair">
        <section className="card">
          <h2>Equipment</h2>
          <Facts facts={equipmentFacts(result)} />
          <h2>Costs</h2>
          <Facts facts={costFacts(result)} />
        </section>
        {result.operatingPoint && (
          <section className="card">
            {result.solar && (
              <>
                <h2>Through the year</h2>
                <Facts facts={solarFacts(result.solar)} />
              </>
            )}
            <h2>{dutyTitle(result)}</h2>
            <Facts facts={dutyFacts(result)} />
          </section>
        )}
      </div>
      <h2>Charts</h2>
      <Charts
        charts={[
          ...solarCharts(result),
          ...stationCharts(result),
          costChart(result, design?.options),
          ...(design ? dieselPriceCharts(design) : []),
        ]}
      />
      {result.solar && (
        <div className="card">
          <TitledTable table={monthTable(result.solar)} />
        </div>
      )}
      <h2>Bill of quantities</h2>
      <div className="card bill">
        <Bill result={result} />
      </div>
      <p className="muted">{dataCaution(result)}</p>
      <Assumptions assumptions={assumptions} />
      <details className="card fold">
        <summary>
          <span className="fold-title">Sources of the ratings</span>
        </summary>
        <Sources result={result} />
      </details>
    </>
  );
}
