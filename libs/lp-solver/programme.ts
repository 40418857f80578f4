import startHighs, { type Highs } from 'highs';

export type { Highs };

export type Term = readonly [column: number, factor: number];

export interface Effort {
  readonly seconds: number;
  /** The share of the objective within which an answer counts as the best. */
  readonly gap?: number;
  readonly nodes?: number;
  /** Then no column need be whole. */
  readonly isRelaxed?: boolean;
  /** Values of some columns that are known to work. */
  readonly start?: readonly Term[];
}

export interface Solution {
  /** There are none where HiGHS found no answer. */
  readonly values?: ArrayLike<number>;
  /** That they are the best, or that there can be none. */
  readonly isProven: boolean;
  /** The share of their objective by which better ones could be lower, at most. */
  readonly gap: number;
}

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

  addRow(terms: readonly Term[], lower: number, upper: number): void {
    for (const [column, factor] of terms.filter((term) => Math.abs(term[1]) > 1e-9)) {
      this.matrix.indices.push(column);
      this.matrix.values.push(factor);
    }
    this.matrix.starts.push(this.matrix.indices.length);
    this.rows.rowLower.push(lower);
    this.rows.rowUpper.push(upper);
  }

  minimise(terms: readonly Term[]): this {
    for (const [column, factor] of terms) this.columns.colCost[column] += factor;
    return this;
  }

  solve(highs: Highs, { seconds, gap = 0, nodes, isRelaxed, start }: Effort): Solution {
    const { integrality, ...columns } = this.columns;
    const size = { numCols: integrality.length, numRows: this.rows.rowLower.length };
    const whole = !isRelaxed && integrality.includes(1) ? { integrality } : {};
    const model = highs.createModel();
    try {
      model.options.set({
        output_flag: false,
        time_limit: seconds,
        mip_rel_gap: gap,
        ...(nodes && { mip_max_nodes: nodes }),
        mip_feasibility_tolerance: 1e-8,
      });
      model.passModel({
        ...size,
        ...columns,
        ...whole,
        ...this.rows,
        matrix: { format: 'csr', ...size, ...this.matrix },
      });
      if (start)
        model.setSolution({
          indices: start.map(([column]) => column),
          values: start.map(([, value]) => value),
        });
      model.run();
      const FEASIBLE = 2;
      const { optimal, infeasible, unboundedOrInfeasible } = highs.constants.modelStatus;
      const status = model.getModelStatus();
      return {
        values:
          model.info.get('primal_solution_status') === FEASIBLE ? model.getSolution().colValue : undefined,
        isProven: status === optimal || status === infeasible || status === unboundedOrInfeasible,
        gap: status === optimal ? 0 : Math.min(1, Number(model.info.get('mip_gap'))),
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
