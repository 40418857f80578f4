import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import * as harfbuzz from 'harfbuzzjs';
import { trueTypeOf } from './woff.ts';

export interface Style {
  readonly bold: boolean;
  readonly italics: boolean;
}

export interface Typeface {
  /** The font as TrueType. */
  readonly bytes: Buffer;
  readonly font: harfbuzz.Font;
  readonly face: harfbuzz.Face;
}

export const REGULAR: Style = { bold: false, italics: false };

/** DejaVu lacks these, or many of their letters. */
const NOTO_SCRIPTS = ['Arabic', 'Ethiopic', 'Devanagari', 'Bengali'].map((script) => ({
  subset: script.toLowerCase(),
  // A few signs, such as the apostrophe of Hausa, are shared with Latin and stay in its font.
  letters: new RegExp(`^(?!\\p{scx=Latin})\\p{scx=${script}}`, 'u'),
}));

/** Joiners and marks of direction guide the shaping, and need no glyph. HarfBuzz draws the few that are left out here. */
const INVISIBLE = /(?![\p{L}\u{1bca0}-\u{1bca3}]|\u180f)\p{Default_Ignorable_Code_Point}/u;

const loaded = new Map<string, Typeface>();

function load(file: string): Typeface {
  let typeface = loaded.get(file);
  if (!typeface) {
    const stored = readFileSync(createRequire(import.meta.url).resolve(file));
    const bytes = file.endsWith('.woff') ? trueTypeOf(stored) : stored;
    const face = new harfbuzz.Face(new harfbuzz.Blob(bytes));
    typeface = { bytes, font: new harfbuzz.Font(face), face };
    loaded.set(file, typeface);
  }
  return typeface;
}

/** DejaVu has the letters of African orthographies, such as ɓ, ɗ and ɔ, which pdfmake's own font lacks. */
export function mainTypeface({ bold, italics }: Style): Typeface {
  const style = `${bold ? 'Bold' : ''}${italics ? 'Oblique' : ''}`;
  return load(`dejavu-fonts-ttf/ttf/DejaVuSansCondensed${style && '-'}${style}.ttf`);
}

function noto(subset: string, { bold }: Style): Typeface {
  const family = `noto-sans-${subset}`;
  return load(`@fontsource/${family}/files/${family}-${subset}-${bold ? 700 : 400}-normal.woff`);
}

export function covers({ font }: Typeface, text: string): boolean {
  return [...text].every(
    (character) => font.nominalGlyph(character.codePointAt(0) as number) || INVISIBLE.test(character),
  );
}

/**
 * The typeface for a letter with its marks, if any has them all. Only now is a script's font read.
 * Punctuation that scripts share, such as the danda, stays in the typeface before it.
 */
export function typefaceFor(grapheme: string, style: Style, before?: Typeface): Typeface | undefined {
  const suits = (typeface: Typeface): boolean =>
    covers(typeface, grapheme) || covers(typeface, grapheme.normalize('NFD'));
  const scripts = NOTO_SCRIPTS.filter(({ letters }) => letters.test(grapheme));
  if (scripts.length > 1 && before && before !== mainTypeface(style) && suits(before)) return before;
  for (const { subset } of scripts) if (suits(noto(subset, style))) return noto(subset, style);
  return [style, REGULAR].map(mainTypeface).find(suits);
}
