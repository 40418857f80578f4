import type { Content, TableCell } from 'pdfmake/interfaces.js';
import type { Chart, Fact, TextTable } from '#presentation';
import { shortened } from './typesetting/graphemes.ts';
import { print } from './typesetting/printer.ts';
import { unprintableNotice } from './typesetting/users-text.ts';

export const INK = {
  text: '#1c2b33',
  muted: '#55666f',
  accent: '#0b5a7a',
  rule: '#d5dde1',
  warn: '#8a4b00',
  fail: '#b3261e',
} as const;

const MARGIN = 48;
const A4 = { width: 595.28, height: 841.89 };
const PAGE_WIDTH = A4.width - 2 * MARGIN;
const GUTTER = 22;
/** Charts are drawn at a screen's size and shrunk, so that their text matches the page's. */
const CHART_SCALE = 0.68;

const RULED = {
  hLineWidth: (): number => 0.5,
  vLineWidth: (): number => 0,
  hLineColor: (): string => INK.rule,
  paddingLeft: (column: number): number => (column === 0 ? 0 : 4),
  paddingRight: (): number => 4,
  paddingTop: (): number => 3,
  paddingBottom: (): number => 2,
};

export function heading(text: string): Content {
  return { text, fontSize: 12, bold: true, color: INK.accent, margin: [0, 16, 0, 5], headlineLevel: 1 };
}

export function note(text: string): Content {
  return { text, color: INK.muted, fontSize: 8, margin: [0, 4, 0, 0] };
}

/** Each letter of `alignment` is l or r, for one column. */
export function table(
  headings: readonly string[],
  rows: readonly TableCell[][],
  widths: (number | '*' | 'auto')[],
  alignment = '',
): Content {
  const aligned = (cell: TableCell, column: number): TableCell =>
    ({
      ...(typeof cell === 'string' ? { text: cell } : (cell as object)),
      // Thousands are parted by spaces, so figures need a wider gap between them.
      ...(alignment[column] === 'r' && { alignment: 'right', noWrap: true, margin: [6, 0, 0, 0] }),
    }) as TableCell;
  const head = headings.length > 0 ? [headings.map((text) => ({ text, bold: true, color: INK.muted }))] : [];
  const body = [...head, ...rows].map((row) => row.map(aligned));
  return { table: { headerRows: head.length, dontBreakRows: true, widths, body }, layout: RULED };
}

export function titledTable({ title, headings, rows, note: below }: TextTable): Content {
  const widths = headings.map((_, column) => (column === 0 ? '*' : 'auto'));
  return {
    stack: [
      { text: title, bold: true, fontSize: 9, margin: [0, 8, 0, 4] },
      table(
        headings,
        rows.map((row) => [...row]),
        widths,
        'l'.padEnd(headings.length, 'r'),
      ),
      note(below),
    ],
    fontSize: 8,
    unbreakable: true,
  };
}

export function factTable(facts: readonly Fact[], labelWidth = 110): Content {
  const rows = facts.map(({ label, value, isIllustrative }): TableCell[] => [
    { text: label, color: INK.muted },
    { text: [value, isIllustrative ? { text: '  illustrative', color: INK.warn, italics: true } : ''] },
  ]);
  return table([], rows, [labelWidth, '*']);
}

export function chartGrid(title: Content, charts: readonly Chart[]): Content[] {
  const width = (PAGE_WIDTH - GUTTER) / 2;
  const cell = (chart: Chart): Content =>
    ({
      width,
      stack: [
        { text: chart.title, bold: true, margin: [0, 4, 0, 4] },
        { svg: chart.draw(width / CHART_SCALE), width },
        note(chart.caption),
      ],
    }) as Content;
  const rows = charts.flatMap((_, index) => (index % 2 === 0 ? [charts.slice(index, index + 2)] : []));
  return rows.map((pair, row) => ({
    stack: [
      ...(row === 0 ? [title] : []),
      { columns: pair.map(cell), columnGap: GUTTER, margin: [0, 0, 0, 10] },
    ],
    unbreakable: true,
  }));
}

/** `names` are the users' own words among the content. */
export function renderPdf(
  title: string,
  creationDate: Date,
  names: readonly string[],
  content: Content[],
): Promise<Buffer> {
  const shortTitle = shortened(title, 80);
  // A name that the footer cuts short is still a name.
  const cutNames = names
    .filter((name) => title.endsWith(name))
    .map((name) => shortTitle.slice(title.length - name.length));
  const notice = unprintableNotice(content);
  return print({
    info: { Producer: 'pdfmake', Creator: 'Wellwright', Title: title, CreationDate: creationDate },
    pageSize: A4,
    margins: { left: MARGIN, top: MARGIN, right: MARGIN, bottom: MARGIN + 6 },
    defaultStyle: { fontSize: 9, lineHeight: 1.15, color: INK.text },
    footer: (page, pages) => ({
      stack: [
        ...(notice ? [{ text: notice, color: INK.warn, fontSize: 8 }] : []),
        { columns: [shortTitle, { text: `Page ${page} of ${pages}`, alignment: 'right', width: 80 }] },
      ],
      margin: [MARGIN, notice ? 7 : 18, MARGIN, 0],
      fontSize: 7.5,
      color: INK.muted,
    }),
    // A heading never stands alone at the foot of a page.
    pageBreakBefore: ({ headlineLevel, startPosition }) =>
      headlineLevel === 1 && startPosition.verticalRatio > 0.88,
    names: [...names, ...cutNames],
    content,
  });
}
