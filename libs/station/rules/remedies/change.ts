import { type Figure, type Phrase, say } from '#units';
import type { Equipment, PcSet, PlaceRequest, SolarSet, SubmersibleSet } from '../../request.ts';
import type { Station } from '../../station.ts';
import type { Finding } from '../finding.ts';

export interface StationRequest extends PlaceRequest {
  readonly equipment: Equipment;
}

/** The value that the reader will type for a figure. */
export type Typed = (shown: Figure) => number;

/** One thing to do, in words and as it changes a request. */
export interface Change<Request = StationRequest> {
  /** A later change of the same thing replaces this one. */
  readonly of: string;
  /** A clause that starts with a verb in lower case. */
  readonly says: Phrase;
  /** It gives up part of the scheme or redrills it, so it is offered only where nothing else works. */
  readonly isLastResort?: boolean;
  applyTo<Given extends Request>(request: Given, typed: Typed): Given;
}

/** Changes that are made together. */
export type Plan<Request = StationRequest> = readonly Change<Request>[];

/** One way to mend a finding: its settings, in the order in which to try them. */
export type Lever = (station: Station, finding: Finding) => Iterable<Change | Plan>;

/** A lever offers such a change only to the kind of set that it is for. */
export function equipmentChange<Set extends SubmersibleSet | SolarSet | PcSet>(
  of: string,
  says: Phrase,
  edit: (set: Set, typed: Typed) => Partial<Set>,
): Change {
  return {
    of,
    says,
    applyTo: (request, typed) => ({
      ...request,
      equipment: { ...request.equipment, ...edit(request.equipment as Set, typed) },
    }),
  };
}

export function placeChange<Part extends 'borehole' | 'delivery' | 'demand' | 'storage'>(
  of: string,
  says: Phrase,
  part: Part,
  edit: (typed: Typed) => Partial<PlaceRequest[Part]>,
): Change<PlaceRequest> {
  return {
    of,
    says,
    applyTo: (request, typed) => ({ ...request, [part]: { ...request[part], ...edit(typed) } }),
  };
}

export function lastResort<Request>(change: Change<Request>): Change<Request> {
  return { ...change, isLastResort: true };
}

export function clauseOf(plan: readonly { readonly says: Phrase }[]): Phrase {
  return plan.map(({ says }) => says).reduce((before, next) => say`${before}; and ${next}`);
}

function capitalised(lead: Phrase['insertions'][number]): Phrase['insertions'][number] {
  if (typeof lead === 'string') return lead[0].toUpperCase() + lead.slice(1);
  if (!('words' in lead)) return lead;
  const { words, insertions } = lead;
  return words[0]
    ? { words: words.with(0, words[0][0].toUpperCase() + words[0].slice(1)), insertions }
    : { words, insertions: insertions.with(0, capitalised(insertions[0])) };
}

/** One sentence for each alternative. */
export function alternatives([first, ...others]: readonly Phrase[]): Phrase {
  return others.reduce((before, next) => say`${before} Or ${next}.`, say`${capitalised(first)}.`);
}
