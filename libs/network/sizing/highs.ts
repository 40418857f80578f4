import startHighs, { type Highs } from 'highs';

/** A linear programme to minimise, built a column and a row at a time. */
export class Programme {
  private readonly columns = {
    colCost: [] as number[],
    colLower: [] as number[],
    colUpper: [] as number[],
    integrality: [] as (0 | 1)[],
  };
  private readonly rows = { rowLower: [] as number[], rowUpper: [] as number[] };
  private readonly matrix = { starts: [0], indices: [] as number[], values: [] as number[] };

  /** Gives its index. */
  addColumn(cost: number, lower: number, upper: number, isWhole = false): number {
    const { colCost, colLower, colUpper, integrality } = this.columns;
    colLower.push(lower);
    colUpper.push(upper);
    integrality.push(isWhole ? 1 : 0);
    return colCost.push(cost) - 1;
  }

  addRow(terms: readonly (readonly [column: number, factor: number])[], lower: number, upper: number): void {
    for (const [column, factor] of terms.filter((term) => Math.abs(term[1]) > 1e-9)) {
      this.matrix.indices.push(column);
      this.matrix.values.push(factor);
    }
    this.matrix.starts.push(this.matrix.indices.length);
    this.rows.rowLower.push(lower);
    this.rows.rowUpper.push(upper);
  }

  /** There is none where HiGHS finds no answer in the time. With `isRelaxed`, no column need be whole. */
  solve(
    highs: Highs,
    seconds: number,
    isRelaxed = false,
  ): { values: ArrayLike<number>; isOptimal: boolean } | undefined {
    const { integrality, ...columns } = this.columns;
    const size = { numCols: integrality.length, numRows: this.rows.rowLower.length };
    const whole = !isRelaxed && integrality.includes(1) ? { integrality } : {};
    const model = highs.createModel();
    try {
      model.options.set({
        output_flag: false,
        time_limit: seconds,
        mip_rel_gap: 0,
        mip_feasibility_tolerance: 1e-8,
      });
      model.passModel({
        ...size,
        ...columns,
        ...whole,
        ...this.rows,
        matrix: { format: 'csr', ...size, ...this.matrix },
      });
      model.run();
      const FEASIBLE = 2;
      if (model.info.get('primal_solution_status') !== FEASIBLE) return undefined;
      return {
        values: model.getSolution().colValue,
        isOptimal: model.getModelStatus() === highs.constants.modelStatus.optimal,
      };
    } finally {
      model.dispose();
    }
  }
}

let loading: Promise<Highs> | undefined;

export function loadHighs(): Promise<Highs> {
  return (loading ??= startHighs());
}
