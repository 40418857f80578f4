import type { Cell, OpenSheet } from '#formats';
import type { Mapped } from './plan.ts';

/**
 * A cell that is merged down several sites counts for each. A name or a demand is not repeated, since the rows under it
 * may be one site's test steps, or share one village's people.
 */
export function withMergesFilled(
  sheet: OpenSheet,
  columns: readonly Mapped[],
  lastHeaderRow: number,
): OpenSheet {
  const isRepeated = (field = ''): boolean => !/^(name|demand\.(population|dailyVolume|flow))$/.test(field);
  const lastRows = new Map(
    sheet.merges
      ?.filter(({ column, firstRow }) => firstRow > lastHeaderRow && isRepeated(columns.at(column)?.field))
      .map(({ column, firstRow, lastRow }) => [`${column},${firstRow}`, lastRow]),
  );
  if (lastRows.size === 0) return sheet;
  return {
    ...sheet,
    visit(onRow, most): void {
      const held: { readonly cell: Cell; readonly lastRow: number }[] = [];
      sheet.visit(({ number, cells }) => {
        const filled = cells.map((cell, column) => {
          const lastRow = lastRows.get(`${column},${number}`);
          if (lastRow) held[column] = { cell, lastRow };
          return held[column]?.lastRow >= number ? held[column].cell : cell;
        });
        onRow({ number, cells: filled });
      }, most);
    },
  };
}
