import { useState } from 'react';

export interface ColumnChoice {
  /** The field is absent where only the unit was chosen, so that a guessed field keeps its note. */
  readonly field?: string | null;
  readonly unit?: string;
}

export interface Upload {
  readonly name: string;
  /** The file is copied, so that what runs is what was previewed even if the file is saved again. */
  readonly content: Blob;
  readonly sheet?: string;
  /** Columns are keyed by heading, or by letter where a heading is not unique. */
  readonly columns: Readonly<Record<string, ColumnChoice>>;
  readonly billChecks?: boolean;
}

/** The upload outlasts a visit to the results, so that a setting can be changed and the sheet run again. */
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
