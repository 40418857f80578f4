import type { Typeface } from './fonts.ts';
import type { EmbeddedFont, KitDocument } from './pdfmake-parts.ts';
import { REPLACEMENT, type Run } from './shaping.ts';

/** PDFKit embeds the same bytes only once. */
export function embedded(document: KitDocument, { bytes }: Typeface): EmbeddedFont {
  return document.font(bytes)._font;
}

/** Adds a glyph to the embedded font, and gives its code there. `text` is its whole cluster's. */
function include(target: EmbeddedFont, { font, unitsPerEm }: Typeface, id: number, text: string): number {
  const code = target.subset.includeGlyph(id);
  const characters = Array.from(text.normalize('NFD') + text, (one) => one.codePointAt(0) as number);
  const own = characters.find((character) => font.nominalGlyph(character) === id);
  target.widths[code] ??= (1000 * font.glyphHAdvance(id)) / unitsPerEm;
  target.unicode[code] ??= own
    ? [own]
    : Array.from(text || REPLACEMENT, (one) => one.codePointAt(0) as number);
  return code;
}

/** PDFKit would shape the text again in its own way, so the glyphs are written here. */
export function drawRun(document: KitDocument, run: Run, size: number, left: number, baseline: number): void {
  const font = embedded(document, run.typeface);
  document.page.fonts[font.id] ??= font.ref();
  document.addContent(`BT /${font.id} ${size} Tf`);
  for (const { text, glyphs } of run.clusters) {
    // Letters share glyphs and change places, so a search or a copy needs the text itself.
    document.markContent('Span', { actual: text });
    for (const { id, x, y } of glyphs) {
      const code = include(font, run.typeface, id, text).toString(16).padStart(4, '0');
      const place = [left + x * size, baseline - y * size].map((length) => length.toFixed(3)).join(' ');
      document.addContent(`1 0 0 -1 ${place} Tm <${code}> Tj`);
    }
    document.endMarkedContent();
  }
  document.addContent('ET');
}
