import type { ImportSettings } from '#contracts';
import type { Kind } from '#equipment';
import { type Cell, type Heading, isUnitOf, readHeading, simplified } from '#formats';
import type { Measure } from '#units';
import { ALL_COLUMNS, fieldOf, LAYOUTS, type SheetColumn } from './layout.ts';
import { dealersTermsOf, type PriceTerms, priceTermsOf } from './prices.ts';
import { type Supply, supplyIn, withoutSupply } from './supply-words.ts';

export interface FoundHeading extends Heading {
  /** In a body's grid, the speed that this column of values is rated at. */
  readonly atSpeed?: string;
  readonly terms?: PriceTerms;
  /** The supply that its models, currents or prices are for. */
  readonly supply?: Supply;
  /** A supplier's word and not the template's. It gives way to a column that is surely the same field. */
  readonly isLoose?: boolean;
}

const words = (list: string): string[] => list.split(' ');

/** What suppliers call a field, the likeliest first. The translations are model-written. */
const SUPPLIERS_WORDS: Readonly<Record<string, readonly string[]>> = {
  name: words(
    'model models modelname modelno pumpmodel pumptype modele modelo productname itemname description ' +
      'itemdescription productdescription designation descripcion descricao particulars product produit ' +
      'modelobomba modello producto produto pump pompe bomba type tipo article item',
  ),
  code: words(
    'code itemcode productcode stockcode partno partnumber productno productnumber articleno sku codigo ref reference',
  ),
  detail: words(
    'size class pn dn nb nominalsize nominalbore nominaldiameter sdr schedule dimension dimensions',
  ),
  manufacturer: words('brand make marque marca fabricant fabricante'),
  motorPower: words('kw hp cv motor motorrating motorsize ratedpower power p p2 puissance potencia'),
  voltage: words('v volt volts tension tensao voltaje'),
  phases: words('phase ph fase fases'),
  frequency: words('hz freq frequence frecuencia frequencia'),
  ratedCurrent: words(
    'a amp amps current fullloadcurrent abscurrent absorbedcurrent courant corriente corrente',
  ),
  ratedSpeed: words('rpm speed'),
  diameter: words('dia pumpdiameter maxdiameter diametre diametro'),
  externalDiameter: words('od outsidediameter outerdiameter'),
  internalDiameter: words('insidediameter innerdiameter bore'),
  pressureLimit: words('pn pressurerating workingpressure'),
  unitLength: words('length pipelength coillength rolllength longueur longitud comprimento'),
  'price.per': words('units unite unidad unidade unitofmeasure soldby soldper pack packing packsize'),
  'price.currency': words('devise moneda moeda'),
};

export const STRICT_NAMES: ReadonlySet<string> = new Set([
  'kind',
  'revision',
  ...ALL_COLUMNS.flatMap(({ names }) => names),
]);
const KNOWN = new Set([...STRICT_NAMES, ...Object.values(SUPPLIERS_WORDS).flat()]);
const IDENTITIES = new Set(['key', 'name', ...SUPPLIERS_WORDS.name, ...SUPPLIERS_WORDS.code]);
const BARE_UNITS = /^(kw|hp|cv|v|volts?|hz|a|amps?|rpm)$/;

/** Its cells hold both, as in "0.55/0.75". */
export const KW_AND_HP = 'kW/HP';

export const isKnown = (name: string): boolean => KNOWN.has(name);

/** Whether a column of this name tells which item a row is. */
export const isIdentity = (name: string): boolean => IDENTITIES.has(name);

export const suppliersWordsFor = (field: string): readonly string[] => SUPPLIERS_WORDS[field] ?? [];

const OUR_MEASURES: readonly Measure[] = [
  ...new Set(ALL_COLUMNS.flatMap(({ measure }) => measure ?? [])),
  'pressure',
];

export const isOurUnit = (unit: string): boolean => OUR_MEASURES.some((measure) => isUnitOf(unit, measure));

/** What a maker may print once for each supply. A flow at some voltage is a point of a rating instead. */
const BY_SUPPLY = new Set([
  ...words('price voltage ratedcurrent motorpower'),
  ...IDENTITIES,
  ...['voltage', 'ratedCurrent', 'motorPower'].flatMap(suppliersWordsFor),
]);

/** As "Price 3~ (USD)" and "400 V (A)". Phases alone head a column of models. */
function headingWithSupply(text: string): FoundHeading | undefined {
  const spelt = text.replace(/\b(single|three)$/i, '$1-phase');
  const rest = withoutSupply(spelt);
  if (rest === spelt) return undefined;
  const supply = supplyIn(spelt);
  const { phases, voltages, frequencies } = supply;
  if (phases.length > 1 || phases.length + voltages.length + frequencies.length === 0) return undefined;
  if (rest === '') return phases.length === 1 ? { text, name: 'name', supply } : undefined;
  const heading = plainHeadingIn(rest.replace(/^[([](\w+)[)\]]$/, '$1'));
  if (!BY_SUPPLY.has(heading.name)) return undefined;
  return SUPPLIERS_WORDS.name.includes(heading.name)
    ? { text, name: 'name', supply }
    : { ...heading, text, supply };
}

export function headingIn(cell: Cell): FoundHeading {
  const text = String(cell).replace(/\s+/g, ' ');
  return headingWithSupply(text) ?? plainHeadingIn(text);
}

function plainHeadingIn(text: string): FoundHeading {
  const terms = priceTermsOf(text);
  if (terms) return { text, name: 'price', terms };
  const dealers = dealersTermsOf(text);
  if (dealers) return { text, name: 'price', terms: dealers, isLoose: true };
  if (/^price\b/i.test(text)) return { text, name: simplified(text) };
  if (/^((motor|power|p2) ?)*\(?kw ?\/ ?hp\)?$/i.test(text))
    return { text, name: 'kw', unit: KW_AND_HP, isLoose: true };
  const [, name, atSpeed, unit = ''] =
    /^(flow|power|q|p)\s*(?:at|@)?\s*(\d[\d., ]*(?:rpm|r\/min))\s*(.*)$/i.exec(text) ?? [];
  if (atSpeed) return { ...readHeading(`${name} ${unit}`.trim(), isKnown), text, atSpeed };
  const heading = readHeading(text, isKnown);
  // "Motor type" is no motor in the unit "type".
  const isLastWord = !!heading.unit && !/[([,]/.test(text) && !STRICT_NAMES.has(heading.name);
  if (isLastWord && !isOurUnit(heading.unit ?? '')) return { text, name: simplified(text) };
  const implied = BARE_UNITS.test(heading.name) ? text.replace(/\P{L}/gu, '') : undefined;
  return {
    ...heading,
    unit: heading.unit ?? (heading.name === 'pn' ? 'bar' : implied),
    isLoose: !STRICT_NAMES.has(heading.name),
  };
}

export function columnFor({ name }: Pick<Heading, 'name'>, kind: Kind): SheetColumn | undefined {
  const { columns } = LAYOUTS[kind];
  return (
    columns.find(({ names }) => names.includes(name)) ??
    columns.find((column) => column.value && suppliersWordsFor(fieldOf(column)).includes(name))
  );
}

export interface ColumnChoice {
  readonly field?: string | null;
  readonly unit?: string;
}

/** What the settings say of the column with this heading or letter. */
export function choiceFor(id: string, { columns = {} }: ImportSettings): ColumnChoice | undefined {
  if (!Object.hasOwn(columns, id)) return undefined;
  const choice = columns[id];
  return choice === null || typeof choice === 'string' ? { field: choice } : choice;
}
