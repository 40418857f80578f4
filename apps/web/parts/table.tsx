import { Fragment, type ReactElement, type ReactNode } from 'react';
import type { TextTable } from '#presentation';

export interface Column<Row> {
  readonly heading: string;
  readonly cell: (row: Row, index: number) => ReactNode;
  readonly isNumber?: boolean;
  /** A minor column is left out on a narrow screen. */
  readonly isMinor?: boolean;
  readonly total?: ReactNode;
  /** A column that sorts has a button as its heading. */
  readonly onSort?: () => void;
  readonly sorted?: 'ascending' | 'descending';
}

export interface TableProps<Row> {
  readonly label: string;
  readonly columns: readonly Column<Row>[];
  readonly rows: readonly Row[];
  /** What stands under a row, across all its columns. */
  readonly noteOf?: (row: Row) => ReactNode;
}

/** On a narrow screen the table scrolls sideways inside itself, by keyboard too. */
export function Table<Row>({ label, columns, rows, noteOf }: TableProps<Row>): ReactElement {
  const classOf = ({ isNumber, isMinor }: Column<Row>): string =>
    `${isNumber ? 'number' : ''} ${isMinor ? 'minor' : ''}`;
  return (
    <div className="scroller" role="region" aria-label={label} tabIndex={0}>
      <table>
        <thead>
          <tr>
            {columns.map((column) => (
              <th key={column.heading} scope="col" className={classOf(column)} aria-sort={column.sorted}>
                {column.onSort ? (
                  <button type="button" className="sort" onClick={column.onSort}>
                    {column.heading}
                  </button>
                ) : (
                  column.heading
                )}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, index) => {
            const note = noteOf?.(row);
            return (
              <Fragment key={index}>
                <tr>
                  {columns.map((column) => (
                    <td key={column.heading} className={classOf(column)}>
                      {column.cell(row, index)}
                    </td>
                  ))}
                </tr>
                {note && (
                  <tr className="note">
                    <td colSpan={columns.length}>{note}</td>
                  </tr>
                )}
              </Fragment>
            );
          })}
        </tbody>
        {columns.some(({ total }) => total) && (
          <tfoot>
            <tr>
              {columns.map((column) => (
                <td key={column.heading} className={classOf(column)}>
                  {column.total}
                </td>
              ))}
            </tr>
          </tfoot>
        )}
      </table>
    </div>
  );
}

export function TitledTable({
  table: { title, headings, rows, note },
}: {
  readonly table: TextTable;
}): ReactElement {
  const columns = headings.map((heading, index): Column<readonly string[]> => ({
    heading,
    cell: (row) => row[index],
    isNumber: index > 0,
  }));
  return (
    <div className="titled-table">
      <h3>{title}</h3>
      <Table label={title} columns={columns} rows={rows} />
      <p className="muted">{note}</p>
    </div>
  );
}
