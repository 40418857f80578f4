import type { ReactElement } from 'react';
import type { Fault } from '#contracts';
import type { ApiError } from '../api/send.ts';
import { wordsOfFault } from '../form/read-draft.ts';
import { Trouble } from '../parts/states.tsx';

const LISTED_FAULTS = 12;

interface Props {
  readonly error: Pick<ApiError, 'message' | 'faults'>;
  /** The faults that belong to no field, such as those of a table's rows. */
  readonly others: readonly Fault[];
}

export function Refusal({ error, others }: Props): ReactElement {
  return (
    <Trouble>
      {error.faults.length === 0
        ? error.message
        : others.length === 0 && 'Some fields need correcting. They are marked above.'}
      <ul className="plain">
        {others.slice(0, LISTED_FAULTS).map((fault, at) => (
          <li key={at}>
            {fault.path && <b>{fault.path}: </b>}
            {wordsOfFault(fault)}
          </li>
        ))}
        {others.length > LISTED_FAULTS && <li>And {others.length - LISTED_FAULTS} more.</li>}
      </ul>
    </Trouble>
  );
}
