import type { Measure, NumberStyle } from '#units';
import type { Preferences } from '../state/preferences.ts';

export interface Choice {
  readonly value: string;
  readonly label: string;
  /** The heading that it stands under, in a long list. */
  readonly group?: string;
}

export interface Field {
  /** Where its value goes in the request, and its name in a link. */
  readonly path: string;
  readonly label: string;
  readonly as:
    | Measure
    | 'number'
    | 'percent'
    | 'money'
    | 'text'
    | 'choice'
    | 'choices'
    | 'profile'
    | 'ranges'
    | 'table'
    | 'row'
    | 'coordinate'
    | 'weather';
  /** For a row: how many numbers it takes, and of what, unless they are plain. */
  readonly row?: { readonly count: number; readonly measure?: Measure };
  readonly isRequired?: boolean;
  /** In place of the usual unit under metric. */
  readonly metricUnit?: string;
  /** In place of the usual way of reading it. */
  readonly read?: (entry: Entry, reader: Reader) => Reading;
  readonly isWide?: boolean;
  readonly hint?: string;
  /** Where to get what it asks for. */
  readonly links?: readonly { readonly label: string; readonly address: string }[];
  /** What the engine takes when it is left blank: in SI, or in US dollars. */
  readonly fallback?: number;
  readonly choices?: readonly Choice[];
  /** It helps to read the result, and is no part of the request. */
  readonly isLocal?: boolean;
}

export interface Section {
  readonly title: string;
  readonly fields: readonly Field[];
  /** How many of its defaults show while it is folded. */
  readonly previewed?: number;
  /** What shows instead, where it has no such defaults. */
  readonly summary?: string;
}

/** What was typed, and the unit or currency that stood beside it then. */
export interface Entry {
  readonly text: string;
  readonly unit: string;
}

export type Draft = Readonly<Partial<Record<string, Entry>>>;

export interface Reading {
  /** The value in a form that means the same in every locale. */
  readonly param: string;
  readonly value: unknown;
  /** In SI, or in the currency in use. */
  readonly amount?: number;
  readonly understood?: string;
}

export interface Reader extends Preferences {
  readonly style: NumberStyle;
}
