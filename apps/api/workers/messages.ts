import type { InputError } from '#contracts';
import type { SharedCatalog } from './shared-catalog.ts';
import type { TaskName } from './tasks.ts';

export interface Order {
  readonly name: TaskName;
  readonly inputs: readonly unknown[];
  readonly catalog: SharedCatalog;
}

/** A refusal travels as data, since an error loses its class and its fields between threads. */
export type Outcome =
  { readonly result: unknown } | { readonly refusal: Pick<InputError, 'reason' | 'faults'> };
