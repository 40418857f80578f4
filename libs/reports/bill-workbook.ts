import writeExcelFile, { type Row, type Sheet } from 'write-excel-file/node';
import type { CheckResponse, ReportSubject } from '#contracts';
import { basisOf, dataCaution, fittingsAlongMain, PRICE_LABELS } from '#presentation';
import { specificationOf } from './specification.ts';

const COLUMNS = [
  ['No.', 5],
  ['Description', 62],
  ['Catalog key', 24],
  ['Quantity', 10],
  ['Unit', 16],
  ['Unit price', 15],
  ['Amount', 15],
  ['Price basis', 13],
  ['Ratings', 44],
] as const;

const SPECIFICATION = ['Specification', 48] as const;

const MONEY = '#,##0.00';
const HEADING = { fontWeight: 'bold', backgroundColor: '#e8f1f4', wrap: true } as const;

/** Where each joint and valve goes, which is too much for the bill's own lines. */
function fittingSheets(result: CheckResponse): Sheet<Buffer>[] {
  const fittings = fittingsAlongMain(result);
  if (fittings.length === 0) return [];
  const { unit } = fittings[0].distance;
  const data = [
    [`Chainage (${unit})`, `Above the wellhead (${unit})`, 'What'].map((value) => ({ value, ...HEADING })),
    ...fittings.map(({ distance, elevation, what }): Row => [
      { value: distance.value, format: '#,##0' },
      { value: elevation.value, format: '0.0' },
      { value: what, type: String, wrap: true },
    ]),
  ];
  const columns = [14, 24, 70].map((width) => ({ width }));
  return [{ sheet: 'Along the main', data, columns, stickyRowsCount: 1 }];
}

/** The bill of quantities. Every cell is a number or plain text, so nothing that a user typed becomes a formula. */
export function writeBill({ result }: ReportSubject): Promise<Buffer> {
  const { currency, capitalCost } = result.economics;
  const specifications = result.billOfQuantities.map((line) => specificationOf(line, result));
  const shown = specifications.some(Boolean) ? [...COLUMNS, SPECIFICATION] : COLUMNS;
  const lines = result.billOfQuantities.map((line, index): Row => {
    const { length, unit, quantity, unitPrice, amount } = line;
    const specification = specifications[index]?.replaceAll('\u00a0', ' ');
    const component = result.components.find(({ key }) => key === line.key);
    // Cable and wire are bought by their length, and pipe by the piece.
    const bought =
      length && unit === 'run'
        ? { count: length.value, unit: length.unit, price: unitPrice === null ? null : amount / length.value }
        : {
            count: quantity,
            unit: length
              ? `${Number((length.value / quantity).toPrecision(3))} ${length.unit} ${unit}`
              : unit,
            price: unitPrice,
          };
    return [
      index + 1,
      { value: line.description, type: String, wrap: true },
      line.key ?? null,
      bought.count,
      bought.unit,
      bought.price === null ? null : { value: bought.price, format: MONEY },
      bought.price === null ? null : { value: amount, format: MONEY },
      PRICE_LABELS[line.priceBasis],
      component ? basisOf(component.provenance) : null,
      ...(specification ? [{ value: specification, type: String, wrap: true }] : []),
    ];
  });
  const heading = shown.map(([name]) => ({
    value: name === 'Unit price' || name === 'Amount' ? `${name} (${currency})` : name,
    ...HEADING,
  }));
  const rows = [
    [
      {
        value: `Bill of quantities${result.name ? `: ${result.name}` : ''}`,
        type: String,
        fontWeight: 'bold',
        fontSize: 14,
        columnSpan: COLUMNS.length,
      },
    ],
    [],
    heading,
    ...lines,
    [
      null,
      { value: 'Capital cost', fontWeight: 'bold' },
      null,
      null,
      null,
      null,
      { value: capitalCost, format: MONEY, fontWeight: 'bold', topBorderStyle: 'thin' },
    ],
    [],
    [
      null,
      {
        value: `${result.verdict === 'fail' ? 'This station fails its check. ' : ''}${dataCaution(result)}`,
        type: String,
        wrap: true,
        height: 48,
      },
    ],
  ] as Row[];
  const columns = shown.map(([, width]) => ({ width }));
  return writeExcelFile([
    { sheet: 'Bill of quantities', data: rows, columns, stickyRowsCount: 3, orientation: 'landscape' },
    ...fittingSheets(result),
  ]).toBuffer();
}
