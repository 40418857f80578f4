import { useState } from 'react';

export interface ColumnChoice {
  /** Absent where only the unit is said, so that a guess keeps its note. */
  readonly field?: string | null;
  readonly unit?: string;
}

export interface Upload {
  readonly name: string;
  /** A copy, so that what runs is what was previewed even if the file is saved again. */
  readonly content: Blob;
  readonly sheet?: string;
  /** By heading, or by letter where a heading does not tell it apart. */
  readonly columns: Readonly<Record<string, ColumnChoice>>;
  readonly billChecks?: boolean;
}

/** It outlasts a visit to the results, so that a setting can be changed and the sheet run again. */
let kept: Upload | undefined;

function keep(upload: Upload): void {
  kept = upload;
}

export function useUpload(): [Upload | undefined, (upload: Upload) => void] {
  const [upload, setUpload] = useState(kept);
  return [
    upload,
    (next) => {
      keep(next);
      setUpload(next);
    },
  ];
}
