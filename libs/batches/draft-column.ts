import { type BatchOptions, didYouMean } from '#contracts';
import { quoted } from '#units';
import type { Mapped } from './plan.ts';
import type { Content } from './contents.ts';
import { FIELDS, isNumeric, measureOf, misfitOf } from './fields.ts';
import { nounOfUnit } from './heading-units.ts';
import { fieldMisspeltAs, fieldsNamed, vagueName } from './known-names.ts';
import { readSiteHeading, type SiteHeading } from './site-heading.ts';
import { LOOSE_NAMES } from './vague-names.ts';

/** A column by its own heading and cells, before the others are weighed against it. */
export interface Draft extends Mapped, SiteHeading {
  readonly content: Content;
  readonly misfit?: string;
  /** Its heading does not say that it holds this field. */
  readonly isGuess?: boolean;
}

/** What a heading's words hint at, where it has no unit to tell. */
const HINTS = [
  [
    /yield|discharge|flowrate|pumpingrate|debit|vazao|caudal|aforo|drawdown|rabattement|waterlevel|static|statique|estatico|[sd]wl|^nivel|^niveau/,
    'perhaps a yield or a level',
  ],
  [/depth|profond|profund|^prof(?!ess|il|it)/, 'perhaps a depth'],
  [
    /^po[pb]|population|poblacion|habitant|beneficia|households|menages|families|familles|familias|hogares|viviendas|domicilios/,
    'perhaps a count of people or households',
  ],
] as const;

/** Drillers list how much casing went in under the same bare word as its diameter. */
function isLengthOfCasing({ name, unit = '' }: SiteHeading): boolean {
  return /^(casing|tubage)$/.test(name) && /^(m|met.*|mèt.*|mtrs?|ft|feet)$/i.test(unit);
}

/** Passed over in silence, a column that matters would be lost. */
export function warningAbout({ name, unit, content }: Draft): string | undefined {
  if (content.holds === 'nothing' || content.holds === 'yes or no') return undefined;
  const vague = vagueName(name);
  if (vague) return vague.either ? `This could be ${vague.either}. To use it, say which.` : undefined;
  const near = fieldMisspeltAs(name);
  if (near && !(nounOfUnit(unit) && misfitOf(near, unit, '')))
    return `If this is ${quoted(near.label)}, say so, or mend its heading.`;
  if (content.holds !== 'numbers') return undefined;
  const noun = nounOfUnit(unit) ?? nounOfUnit(content.unit) ?? HINTS.find(([words]) => words.test(name))?.[1];
  return noun
    ? `This is ${noun}, but its heading is not understood. To use it, say what it holds.`
    : undefined;
}

export function draftOf(heading: string, at: number, content: Content, currency: string): Draft {
  const column = { at, heading, content, ...readSiteHeading(heading) };
  const { name, unit, isIndirect } = column;
  const named = fieldsNamed(name);
  if (named.length === 0) return column;
  // Without a unit, "main" is a pipe and not its length.
  const ordered = unit
    ? named
    : named.toSorted((first, second) => Number(second.as === 'part') - Number(first.as === 'part'));
  const fitting = ordered.find((one) => !misfitOf(one, unit, currency));
  const field = fitting ?? named[0];
  const isGuess = LOOSE_NAMES.has(name);
  const unread = (note?: string): Draft => ({ ...column, name: '', note });
  if (content.holds === 'yes or no' && (isIndirect || !isNumeric(field)))
    return unread('It holds only yes and no.');
  if (isLengthOfCasing(column))
    return unread(`This could be the casing's length. If it is ${quoted(field.label)}, say so.`);
  // "Power supply kW" names no supply, and "Pump (kW)" no pump.
  if (unit && !/[([,]/.test(heading) && (!fitting || !isNumeric(field))) return unread();
  if (!fitting && field.as === 'part') return unread('A part is named by its catalog key.');
  // A survey's "pump" or "power source" is what stands there today, in its own words.
  if (isIndirect && !isNumeric(field) && field.as !== 'text')
    return unread(`If this is ${quoted(field.label)}, say so.`);
  if (isIndirect && isNumeric(field) && content.holds === 'words') return unread();
  // "Losses (m)" is another thing, but "depth (masl)" is a depth that needs mending.
  if (!fitting && (isIndirect || (isGuess && !measureOf(field))))
    return unread(`If this is ${quoted(field.label)}, say so, and give its unit.`);
  const misfit = fitting ? undefined : misfitOf(field, unit, currency);
  return { ...column, field: field.path, misfit, isGuess, note: LOOSE_NAMES.get(name) };
}

export function withChoice(
  column: Draft,
  choice: NonNullable<BatchOptions['columns']>[string],
  currency: string,
): Draft {
  const { field: chosen, unit = column.unit } =
    typeof choice === 'object' && choice !== null ? choice : { field: choice };
  // A unit alone leaves a guess a guess.
  if (chosen === undefined && (!column.field || column.isGuess)) {
    const guessed = FIELDS.get(column.field ?? '');
    return { ...column, unit: unit || undefined, misfit: guessed && misfitOf(guessed, unit, currency) };
  }
  const path = chosen === undefined ? column.field : chosen;
  const said = { ...column, note: undefined, misfit: undefined, isGuess: false, isChosen: true };
  if (!path) return { ...said, field: undefined };
  const field = FIELDS.get(path);
  return field
    ? { ...said, field: path, unit: unit || undefined, misfit: misfitOf(field, unit, currency) }
    : {
        ...said,
        field: undefined,
        misfit: `${quoted(path)} is not a field that a column can hold.${didYouMean(path, [...FIELDS.keys()])}`,
      };
}
