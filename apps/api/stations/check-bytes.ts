import type { CheckResponse } from '#contracts';
import { type JsonBytes, jsonBytes } from '../http/json-bytes.ts';

type Assumption = CheckResponse['assumptions'][number];

/** The latest at each path, with a comma before it. The paths are the engine's own, so they are few. */
const written = new Map<string, { readonly assumption: Assumption; readonly bytes: Uint8Array }>();

const [OPENING, CLOSING] = [Buffer.from(',"assumptions":['), Buffer.from(']}')];

function isSame(first: Assumption, second: Assumption): boolean {
  const [one, other] = [first.value, second.value];
  const isSameValue =
    typeof one === 'object' && typeof other === 'object'
      ? one.value === other.value && one.unit === other.unit
      : one === other;
  return isSameValue && first.meaning === second.meaning && first.source === second.source;
}

function bytesOf(assumption: Assumption): Uint8Array {
  const known = written.get(assumption.path);
  if (known && isSame(known.assumption, assumption)) return known.bytes;
  const bytes = Buffer.from(`,${JSON.stringify(assumption)}`);
  written.set(assumption.path, { assumption, bytes });
  return bytes;
}

/** The same bytes as `jsonBytes`. The assumptions are over half of them, and seldom differ from the last check's. */
export function checkBytes(check: CheckResponse): JsonBytes<CheckResponse> {
  const head = jsonBytes({ ...check, assumptions: undefined }).subarray(0, -1);
  const listed = check.assumptions.map(bytesOf);
  if (listed.length > 0) listed[0] = listed[0].subarray(1);
  return Buffer.concat([head, OPENING, ...listed, CLOSING]);
}
