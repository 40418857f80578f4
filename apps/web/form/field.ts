import type { Measure, NumberStyle } from '#units';
import type { Preferences } from '../state/preferences.ts';

export interface Choice {
  readonly value: string;
  readonly label: string;
  /** The heading that the choice stands under, in a long list. */
  readonly group?: string;
}

export interface Field {
  /** The field's place in the request, which is also its name in a link. */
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
  /** How many numbers a row takes, and their measure if they have one. */
  readonly row?: { readonly count: number; readonly measure?: Measure };
  readonly isRequired?: boolean;
  /** This unit replaces the measure's usual metric unit. */
  readonly metricUnit?: string;
  /** This function replaces the usual reading of the entry. */
  readonly read?: (entry: Entry, reader: Reader) => Reading;
  readonly isWide?: boolean;
  readonly hint?: string;
  /** Links to where the field's value can be found. */
  readonly links?: readonly { readonly label: string; readonly address: string }[];
  /** What the engine takes when the field is left blank: in SI, or in US dollars. */
  readonly fallback?: number;
  readonly choices?: readonly Choice[];
  /** A local field helps to read the result, and is no part of the request. */
  readonly isLocal?: boolean;
}

export interface Section {
  readonly title: string;
  readonly fields: readonly Field[];
  /** How many defaults show while the section is folded. */
  readonly previewed?: number;
  /** What a folded section shows when it has no defaults to show. */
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
  /** The amount is in SI, or in the currency in use. */
  readonly amount?: number;
  readonly understood?: string;
}

export interface Reader extends Preferences {
  readonly style: NumberStyle;
}
