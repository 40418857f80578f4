import { REGULAR, typefaceFor } from './fonts.ts';
import { isSimple, printedGraphemes, REPLACEMENT } from './shaping.ts';

const FREE_TEXT_FIELDS = new Set(['name', 'id', 'speed', 'manufacturer', 'source']);

function stringsIn(value: unknown, isWanted: (field: string) => boolean, field = ''): string[] {
  if (typeof value === 'string') return isWanted(field) ? [value] : [];
  if (typeof value !== 'object' || value === null) return [];
  return Object.entries(value).flatMap(([key, inner]) => stringsIn(inner, isWanted, key));
}

/** The names in an answer, which its sentences may quote. */
export function namesIn(answer: unknown): string[] {
  return stringsIn(answer, (field) => FREE_TEXT_FIELDS.has(field));
}

/** What to tell the reader, if any text in the content has a letter that no font has. */
export function unprintableNotice(content: unknown): string | undefined {
  const isUnprintable = (text: string): boolean =>
    !isSimple(text, REGULAR) && printedGraphemes(text).some((grapheme) => !typefaceFor(grapheme, REGULAR));
  // A chart is long, and only its labels are text.
  const texts = stringsIn(content, () => true).flatMap((text) =>
    text.startsWith('<svg ') ? text.split(/<[^>]*>/) : text,
  );
  return texts.some(isUnprintable)
    ? `Each ${REPLACEMENT} stands for a letter or sign that this PDF cannot print. Write the name in Latin letters to have it in full.`
    : undefined;
}
