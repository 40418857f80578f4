import type { ReactElement } from 'react';
import type { CheckResponse } from '#contracts';
import { VERDICT_LABELS } from '#presentation';

export function Verdict({
  result: { verdict },
}: {
  readonly result: Pick<CheckResponse, 'verdict'>;
}): ReactElement {
  return <span className={`tag verdict ${verdict}`}>{VERDICT_LABELS[verdict]}</span>;
}
