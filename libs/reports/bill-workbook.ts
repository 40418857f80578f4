import type { CheckResponse, ReportSubject } from '#contracts';
import { basisOf, dataCaution, fittingsAlongMain, PRICE_LABELS } from '#presentation';
import { writeWorkbook, type WrittenCell, type WrittenSheet } from '#formats';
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

const wrapped = (value: string): WrittenCell => ({ value, as: 'wrapped' });

/** Where each joint and valve goes, which is too much for the bill's own lines. */
function fittingSheets(result: CheckResponse): WrittenSheet[] {
  const fittings = fittingsAlongMain(result);
  if (fittings.length === 0) return [];
  const { unit } = fittings[0].distance;
  const rows = [
    [`Chainage (${unit})`, `Above the wellhead (${unit})`, 'What'],
    ...fittings.map(({ distance, elevation, what }): WrittenCell[] => [
      { value: distance.value, as: 'whole' },
      { value: elevation.value, as: 'money' },
      wrapped(what),
    ]),
  ];
  return [{ name: 'Along the main', rows, widths: [14, 24, 70] }];
}

/** The bill of quantities. Every cell is a number or plain text, so nothing that a user typed becomes a formula. */
export function writeBill({ result }: ReportSubject): Uint8Array {
  const { currency, capitalCost } = result.economics;
  const specifications = result.billOfQuantities.map((line) => specificationOf(line, result));
  const shown = specifications.some(Boolean) ? [...COLUMNS, SPECIFICATION] : COLUMNS;
  const lines = result.billOfQuantities.map((line, index): WrittenCell[] => {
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
      wrapped(line.description),
      line.key ?? '',
      bought.count,
      bought.unit,
      bought.price === null ? '' : { value: bought.price, as: 'money' },
      bought.price === null ? '' : { value: amount, as: 'money' },
      PRICE_LABELS[line.priceBasis],
      component ? basisOf(component.provenance) : '',
      ...(specification ? [wrapped(specification)] : []),
    ];
  });
  const rows: WrittenCell[][] = [
    shown.map(([name]) => (name === 'Unit price' || name === 'Amount' ? `${name} (${currency})` : name)),
    ...lines,
    ['', { value: 'Capital cost', as: 'bold' }, '', '', '', '', { value: capitalCost, as: 'total' }],
    [],
    [
      '',
      wrapped(`${result.verdict === 'fail' ? 'This station fails its check. ' : ''}${dataCaution(result)}`),
    ],
  ];
  const title = `Bill of quantities${result.name ? `: ${result.name}` : ''}`;
  const widths = shown.map(([, width]) => width);
  return writeWorkbook([{ name: 'Bill of quantities', title, rows, widths }, ...fittingSheets(result)]);
}
