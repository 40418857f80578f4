import { LIMITS } from '#contracts';
import type { OpenSheet } from '#formats';
import { nounOfUnit } from './heading-units.ts';
import type { Header } from './header.ts';
import { isNothing } from './read-cell.ts';

/** What a column's cells show of it, before any is read. */
export interface Content {
  readonly holds: 'nothing' | 'yes or no' | 'words' | 'numbers';
  /** One that is typed after its first number, or that its first words are. */
  readonly unit?: string;
}

const GLANCED_ROWS = 300;
const YES_OR_NO = /^(yes|no|y|n|true|false|vrai|faux|oui|non|sim|não|nao|sí|si)$/i;
const OF_UNITS = /(^|[^\p{L}])(units?|unités?|unidad(es?)?|ud|uom)($|[^\p{L}])/iu;
const NUMBER = /^[-−+<>~]? ?[.,]?\d[\d.,' ]*(.*)$/s;

function glance(sheet: OpenSheet, { lastRow, headings }: Header, most?: number): Content[] {
  const contents = headings.slice(0, LIMITS.batchColumns).map((): Content => ({ holds: 'nothing' }));
  sheet.visit(({ number, cells }) => {
    if (number <= lastRow) return;
    contents.forEach(({ holds }, at) => {
      if (holds === 'numbers' || isNothing(cells[at])) return;
      const text = String(cells[at]);
      const unit = NUMBER.exec(text)?.[1];
      if (unit !== undefined) contents[at] = { holds: 'numbers', unit: nounOfUnit(unit) && unit };
      else if (holds !== 'words')
        contents[at] = YES_OR_NO.test(text)
          ? { holds: 'yes or no' }
          : { holds: 'words', unit: nounOfUnit(text) && text };
    });
  }, most);
  return contents;
}

/** The top of a sheet usually tells. All of it is read only where a column is empty there. */
export function contentsOf(sheet: OpenSheet, header: Header): Content[] {
  const top = glance(sheet, header, header.lastRow + GLANCED_ROWS);
  const isInDoubt = top.some(({ holds }, at) => holds === 'nothing' && header.headings[at]);
  return isInDoubt ? glance(sheet, header) : top;
}

/** Whether a column holds the unit of each figure in the one before it. */
export function isColumnOfUnits(heading: string, { holds, unit }: Content): boolean {
  return OF_UNITS.test(heading) && (holds === 'nothing' || (holds === 'words' && unit !== undefined));
}
