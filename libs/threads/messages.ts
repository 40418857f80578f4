import type { Catalog, InputError } from '#contracts';
import type { SharedCatalog } from './shared-catalog.ts';

/**
 * What a worker can do. A task takes the catalog, then plain data, and returns plain data. Bytes that are its result,
 * or a field of it, are handed over and not copied, so it must not keep them.
 */
export type Tasks = Readonly<Record<string, (catalog: Catalog, ...inputs: never[]) => unknown>>;

export type InputsOf<Task> = Task extends (catalog: Catalog, ...inputs: infer Inputs) => unknown
  ? Inputs
  : never;
export type ResultOf<Task> = Task extends (...inputs: never[]) => infer Result ? Awaited<Result> : never;

export interface Order {
  readonly name: string;
  readonly inputs: readonly unknown[];
  readonly catalog: SharedCatalog;
}

/** A refusal travels as data, since an error loses its class and its fields between threads. */
export type Outcome =
  { readonly result: unknown } | { readonly refusal: Pick<InputError, 'reason' | 'faults'> };
