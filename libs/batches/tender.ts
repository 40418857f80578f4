import type { CheckResponse, TenderLine } from '#contracts';
import { type BillLine, isIllustrative } from '#presentation';
import { type Document, valueAt } from '#catalog-import';
import { valueIn } from '#formats';
import { MEASURES, type Quantity, splitQuantity, type UnitSystem } from '#units';

/** A line of the tender as it is added up. Money is in cents, so that the order of adding changes nothing. */
export type Summed = Omit<TenderLine, 'unitPrice' | 'amount'> & { cents: number };

export const centsOf = (amount: number): number => Math.round(amount * 100);

type Bought = Pick<TenderLine, 'description' | 'quantity' | 'unit'>;

function lengthOfMain(request: Document, units: UnitSystem): Pick<Bought, 'quantity' | 'unit'> {
  const given = valueAt(request, 'delivery.length') as Quantity | string;
  const unit = MEASURES.length[units].symbol;
  return {
    quantity: valueIn(unit, typeof given === 'string' ? splitQuantity(given) : given, 'length'),
    unit,
  };
}

/** Where a site's line has its own figure in its words, the tender's has that as a quantity, so that the lines add. */
function boughtOn(line: BillLine, result: CheckResponse, request: Document, units: UnitSystem): Bought {
  const { item, key, description, quantity, unit, length } = line;
  const ofArray = { quantity: result.solar?.arrayPower.value ?? 0, unit: 'kW' };
  if (item === 'trench') return { description: 'Trenching and laying', ...lengthOfMain(request, units) };
  if (item === 'mounting') return { description: 'Frames, wiring and isolator for the modules', ...ofArray };
  if (item === 'modules' && !key) return { description: 'Solar modules', ...ofArray };
  if (item === 'tank-base') return { description: 'Base and pipework for the tanks', quantity, unit: 'site' };
  if (item === 'relief-valve') {
    const size = / DN\d+$/.exec(description)?.[0] ?? '';
    return { description: `Relief valve${size}, set as each site's design says`, quantity, unit: 'each' };
  }
  if (item === 'air-valve') return { description: 'Double-acting air valve in a chamber', quantity, unit };
  if (item === 'washout') return { description: 'Washout in a chamber', quantity, unit };
  if (!length) return { description, quantity, unit: item === 'installation' ? 'site' : 'each' };
  if (unit === 'run') return { description, quantity: length.value, unit: length.unit };
  return {
    description,
    quantity,
    unit: `${Number((length.value / quantity).toPrecision(3))} ${length.unit} ${unit}`,
  };
}

export function tenderLinesOf(result: CheckResponse, request: Document, units: UnitSystem): Summed[] {
  const { billOfQuantities, economics } = result;
  // Each line was rounded to a cent. The difference goes to installation, so that the bill adds up to the sites' capital.
  const rounding = billOfQuantities.reduce(
    (rest, { amount }) => rest - centsOf(amount),
    centsOf(economics.capitalCost),
  );
  const lines = new Map<string, Summed>();
  for (const line of billOfQuantities) {
    const bought = boughtOn(line, result, request, units);
    addLine(lines, {
      item: line.item,
      key: line.key,
      ...bought,
      description: bought.description.replaceAll('\u00a0', ' '),
      sites: 1,
      cents: centsOf(line.amount) + (line.item === 'installation' ? rounding : 0),
      priceBasis: line.priceBasis,
      isIllustrative: isIllustrative(result, line.key),
    });
  }
  return [...lines.values()].map((line) => ({ ...line, sites: 1 }));
}

export function addLine(lines: Map<string, Summed>, line: Summed): void {
  const identity = [line.item, line.key, line.description, line.unit, line.priceBasis].join('\n');
  const { sites = 0, quantity = 0, cents = 0 } = lines.get(identity) ?? {};
  lines.set(identity, {
    ...line,
    sites: sites + line.sites,
    quantity: quantity + line.quantity,
    cents: cents + line.cents,
  });
}

/** From the bottom of the borehole to the tank. Whatever is not named comes just before installation. */
const ORDER =
  `pump sleeve riser safety-wire column cable drivehead belt-drive engine generator changeover engine-house
  grid-connection control-panel soft-starter speed-drive dry-run-protection lightning-protection modules mounting
  inverter controller fence headworks water-meter throttle relief-valve main pipe-change trench air-valve washout
  vacuum-breaker chlorination tank tank-base tower * installation`.split(/\s+/);

const inWords = new Intl.Collator('en', { numeric: true });

export function billOf(lines: Iterable<Summed>): TenderLine[] {
  const placeOf = ({ item }: Summed): number => ORDER.indexOf(ORDER.includes(item) ? item : '*');
  return [...lines]
    .sort(
      (first, second) =>
        placeOf(first) - placeOf(second) || inWords.compare(first.description, second.description),
    )
    .map(({ cents, ...line }) => ({
      ...line,
      quantity: Math.round(line.quantity * 100) / 100,
      unitPrice:
        line.priceBasis === 'missing' ? null : line.quantity && Math.round(cents / line.quantity) / 100,
      amount: cents / 100,
    }));
}
