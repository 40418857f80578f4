import type { Component, Pipe, PumpCurve } from '#equipment';
import type { Metres } from '#units';
import type { InpDocument } from './inp/document.ts';
import type { Ids } from './inp/ids.ts';

/** However it was given, a network is an EPANET document, and what that has no place for. Ids here are EPANET's. */
export interface Network {
  readonly document: InpDocument;
  readonly ids: Ids;
  /** How many each node has. */
  readonly taps: ReadonlyMap<string, number>;
  /** Those whose catalog pipe or class is known. */
  readonly pipes: ReadonlyMap<string, { readonly pipe?: Pipe; readonly headLimit?: Metres }>;
  readonly pumps: ReadonlyMap<string, { readonly pump?: Component; readonly curve: PumpCurve }>;
  readonly existing: ReadonlySet<string>;
  /** The nodes that only EPANET needs, each with the user's node that it stands at. The link to one has the same id. */
  readonly hidden?: ReadonlyMap<string, string>;
  readonly notes: readonly string[];
}
