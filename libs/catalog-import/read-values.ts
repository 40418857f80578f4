import { InputError, readJson } from '#contracts';
import { type Cell, isDash, readCell, readQuantityCell } from '#formats';
import { type NumberStyle, QuantityError, quoted } from '#units';
import type { ValueShape } from './layout.ts';
import { currencyIn } from './prices.ts';
import { phasesIn } from './supply-words.ts';

const MATERIALS: Readonly<Record<string, string>> = {
  hdpe: 'pe',
  pe100: 'pe',
  upvc: 'pvc',
  'pvc-u': 'pvc',
  gi: 'steel',
};

/** Besides a dash, tables have these where a pump is not made, rated or priced. */
export const isNone = (cell: Cell): boolean => isDash(cell) || /^(\/|n\/a|n\.a\.)$/i.test(String(cell));

export function keyIn(cell: Cell): string {
  return String(cell).normalize('NFKC').toLowerCase();
}

/** "X4-2/10" gives "x4-2-10". */
export function keyFromModel(model: Cell): string {
  return String(model)
    .normalize('NFKD')
    .toLowerCase()
    .replace(/\p{M}/gu, '')
    .replace(/(?<=\d),(?=\d)/g, '.')
    .replace(/[^a-z0-9.]+/g, '-')
    .replace(/^[.-]+|[.-]+$/g, '');
}

/** A Mac's separate accents and a web page's spaces look the same, and would make a revision that shows no change. */
function plainText(text: string): string {
  return text.normalize().replace(/[\u00a0\u202f]/g, ' ');
}

function inlinePart(text: string): unknown {
  try {
    return readJson(new TextEncoder().encode(text));
  } catch (error) {
    throw error instanceof InputError ? new QuantityError(error.message) : error;
  }
}

/** A cell as the value that a component's schema takes. Throws a `QuantityError`. */
export function readValue(cell: Cell, shape: ValueShape, headingUnit?: string, style?: NumberStyle): unknown {
  const text = String(cell);
  switch (shape.type) {
    case 'quantity':
      return readQuantityCell(cell, shape.measure, headingUnit, style);
    case 'number': {
      const { value, unit } = readCell(cell, style);
      if (unit && unit !== '%') throw new QuantityError(`${quoted(text)} must be a plain number.`);
      return (unit || headingUnit) === '%' ? value / 100 : value;
    }
    case 'choice':
      if (shape.path === 'phases' && phasesIn(text).length === 1) return phasesIn(text)[0];
      return (
        shape.choices.find(
          (choice) =>
            String(choice) === keyIn(cell) ||
            choice === MATERIALS[keyIn(cell)] ||
            choice === Number(text.replace(',', '.')),
        ) ?? text
      );
    case 'choices':
      return keyIn(cell)
        .split(/(?:[\s,;/+&]|\band\b|\bor\b)+/)
        .filter(Boolean);
    case 'reference':
      return text.startsWith('{') ? inlinePart(text) : keyIn(cell);
    case 'bases':
      return Object.fromEntries(
        text
          .split(/\s*[,;]\s*/)
          .map((pair) => pair.split(/\s*:\s*/))
          .map(([field, basis = '']) => [field, basis.toLowerCase()]),
      );
    case 'text':
      return shape.path === 'key'
        ? keyIn(cell)
        : shape.path === 'price.currency'
          ? currencyIn(text)
          : plainText(text);
  }
}
