import { distance } from 'fastest-levenshtein';
import { KINDS } from '#contracts';
import { isUnitOf } from '#formats';
import { quoted } from '#units';
import type { Table } from './find-tables.ts';
import type { Grid } from './grid.ts';
import { isKnown } from './headings.ts';
import { ALL_COLUMNS, fieldOf, headingOf, LAYOUTS } from './layout.ts';
import { has, unitShownBy } from './read-header.ts';
import { type Header } from './header.ts';
import { type Column } from './header.ts';
import { agree, suppliesOf } from './supply-columns.ts';

const ASK = 'Say what it holds, or that it is to be passed over.';
/** Sizes that every data sheet prints, and that no calculation takes. */
const OF_NO_USE = /^(length|height|width|outlet|discharge|connection|dn|wall|cablelength)/;

function repeatQuestion(column: Column, { columns }: Header): string | undefined {
  const { field, atSpeed, unit, index } = column;
  if (field === null || field === 'detail') return undefined;
  const isMeasured = ALL_COLUMNS.some((known) => fieldOf(known) === field && known.measure);
  // The same figure in another unit is checked against the first.
  const earlier = columns.find(
    (other) =>
      other.index < index &&
      other.field === field &&
      other.atSpeed === atSpeed &&
      agree(other.supply, column.supply) &&
      (!isMeasured || field === 'price.per' || other.unit === unit),
  );
  return (
    earlier &&
    `Two columns both give the ${headingOf(field)}: this and ${quoted(earlier.id)}. Pass one of them over.`
  );
}

/** Passing over a misspelt heading would silently lose its column. */
function spellingQuestion({ name, text }: Column): string | undefined {
  if (isKnown(name) || name.length < 5) return undefined;
  const near = ALL_COLUMNS.find(({ names }) => distance(names[0], name) <= (name.length > 7 ? 2 : 1));
  return near && `${quoted(text)} is not a known heading. The nearest is "${near.heading}". ${ASK}`;
}

function unitQuestion(column: Column, header: Header): string | undefined {
  const unit = unitShownBy(column);
  const { kind } = header;
  if (kind === 'prices') {
    const isLength =
      /length|long|roll|coil/.test(column.name) || /^(m|ft|met|mèt|mtr|feet)/i.test(unit ?? '');
    return isLength && !/^(mm|m3|m³|m2|m²)/i.test(unit ?? '') && !/head|depth/.test(column.name)
      ? `This may be the length that a price buys. ${ASK}`
      : undefined;
  }
  if (!isKnown(column.name) && /flow|head|power|efficiency|fuel|pressure/.test(column.name))
    return `This looks like a rating, but is not a known heading. ${ASK}`;
  if (!unit) return undefined;
  const isSize = OF_NO_USE.test(column.name) && isUnitOf(unit, 'length');
  const wanted = (kind ? [kind] : KINDS)
    .flatMap((one) => LAYOUTS[one].columns)
    .filter(({ measure }) => measure && isUnitOf(unit, measure))
    .find((known) => known.measure === 'flow' || (!isSize && !has(header, fieldOf(known))));
  return wanted && `Its unit is ${quoted(unit)}, so it may be the ${wanted.heading}. ${ASK}`;
}

function isAmongFigures({ index, example }: Column, { columns, labelColumns }: Grid): boolean {
  const isAfterStart = index > columns[0] || labelColumns.includes(index - 1);
  return isAfterStart && columns.includes(index + 1) && /^[\d., ]+$/.test(example);
}

/** Why a column cannot be read, or passed over, without a word from the settings. */
export function questionAbout(column: Column, header: Header, { grid }: Table): string | undefined {
  const { field, isChosen, terms, unit } = column;
  if (field === 'price.amount' && !terms)
    return `${quoted(unit ?? '')} is no currency or length. Give its unit as in "USD" or "USD per 6 m".`;
  if (grid && /^(flow|head|efficiency|shaftPower|electricPower)$/.test(field ?? ''))
    return `The grid gives the rating, so this cannot be its ${headingOf(field ?? '')}. ${ASK}`;
  if (field === 'name' && column.supply && !isChosen && /^[\d., ]+$/.test(column.example))
    return `This holds figures, and not models. ${ASK}`;
  if (field === 'ratedCurrent' && !column.supply && suppliesOf(header).length > 1)
    return 'One current cannot be that of every supply. Add its phases to the heading, as in "3~ (A)", or pass it over.';
  if (field !== null) return repeatQuestion(column, header);
  if (grid && !isChosen && /^[\d.,]+$/.test(column.text))
    return `This looks like a part of the grid, but stands apart from it. Move it beside the rest, or pass it over.`;
  if (grid && !isChosen && isAmongFigures(column, grid))
    return 'This stands in the grid, but has no flow or head above it. Give it one, or pass it over.';
  return isChosen || (column.example === '' && isKnown(column.name))
    ? undefined
    : (spellingQuestion(column) ?? unitQuestion(column, header));
}

/** Why a whole table cannot be read. */
export function lackOf(header: Header): string | undefined {
  if (!['key', 'name', 'code'].some((field) => has(header, field)))
    return 'No column names the items. Head one "key", "model", "name" or "code", or say which it is.';
  if (header.kind === 'prices' && !has(header, 'price.amount'))
    return 'A price list needs a column "price", as in "Price (USD)" or "Price per 6 m". If it is no price list, say what kind it holds.';
  return undefined;
}
