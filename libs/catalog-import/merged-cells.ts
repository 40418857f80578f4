import type { Cell, Merge, SheetRow } from '#formats';

/** A cell that is merged down several rows of a table, as a voltage often is, counts for each of them. */
export function withMergesFilled(
  body: readonly SheetRow[],
  merges: ReadonlyMap<number, Merge[]>,
): SheetRow[] {
  let held: (Merge & { readonly cell: Cell })[] = [];
  return body.map((row) => {
    held = held.filter(({ lastRow }) => lastRow >= row.number);
    const cells = held.length > 0 ? [...row.cells] : undefined;
    if (cells) for (const { column, cell } of held) cells[column] = cell;
    for (const merge of merges.get(row.number) ?? []) {
      const cell = row.cells[merge.column] ?? '';
      if (cell !== '' && !held.some(({ column }) => column === merge.column)) held.push({ ...merge, cell });
    }
    return cells ? { ...row, cells: Array.from(cells, (cell) => cell ?? '') } : row;
  });
}
