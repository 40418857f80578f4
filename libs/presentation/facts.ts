// What a page, a report and the command line all say about a result.

export interface Fact {
  readonly label: string;
  readonly value: string;
  readonly isIllustrative?: boolean;
}

/** Every column but the first holds figures. */
export interface TextTable {
  readonly title: string;
  readonly headings: readonly string[];
  readonly rows: readonly (readonly string[])[];
  readonly note: string;
}
