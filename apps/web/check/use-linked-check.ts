import { useMemo } from 'react';
import type { Draft, Reading } from '../form/field.ts';
import { draftOf } from '../form/read-draft.ts';
import { useLinked, useReader } from '../form/use-form.ts';
import { type Params, useRoute } from '../state/route.ts';
import { originIn } from '../station/station-params.ts';
import { ALL_CHECK_FIELDS, checkFieldsIn, withChoicesNamed } from './check-fields.ts';

export interface LinkedCheck {
  readonly check: object;
  /** The station's own part of the address. */
  readonly checkParams: Params;
  readonly checkDraft: Draft;
  readonly checkReadings: ReadonlyMap<string, Reading>;
}

/** The check in the address, if it holds a whole one. */
export function useLinkedCheck(): LinkedCheck | undefined {
  const { params } = useRoute();
  const reader = useReader();
  const checkDraft = useMemo(() => draftOf(ALL_CHECK_FIELDS, params, reader), [params, reader]);
  const linked = useLinked(useMemo(() => checkFieldsIn(checkDraft), [checkDraft]));
  return (
    linked.request && {
      check: withChoicesNamed(linked.request.body),
      checkParams: { ...linked.params, ...originIn(params) },
      checkDraft,
      checkReadings: linked.readings,
    }
  );
}
