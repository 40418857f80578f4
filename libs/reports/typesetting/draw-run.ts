import type { Typeface } from './fonts.ts';
import type { EmbeddedFont, KitDocument } from './pdfmake-parts.ts';
import type { Cluster, Glyph, Run } from './shaping.ts';

/** PDFKit embeds the same bytes only once. */
export function embedded(document: KitDocument, { bytes }: Typeface): EmbeddedFont {
  return document.font(bytes)._font;
}

const codePointsOf = (text: string): number[] => Array.from(text, (one) => one.codePointAt(0) as number);

const WORD_JOINER = 0x2060;

/** What a glyph stands for wherever it is used, for viewers that read no more than that. */
function charactersOf({ font, face }: Typeface, id: number, { text, glyphs }: Cluster): number[] {
  const isOwn = (character: number): boolean => font.nominalGlyph(character) === id;
  const parts = codePointsOf(text.normalize('NFD'));
  const typed = [...codePointsOf(text), ...parts].find(isOwn);
  if (typed) return [typed];
  // An opening bracket in Arabic is drawn with the glyph of a closing one.
  const other = face.collectUnicodes().find(isOwn);
  if (other) return codePointsOf(String.fromCodePoint(other).normalize('NFKC'));
  // A conjunct or a variant stands for what the cluster's other glyphs do not.
  const rest = parts.filter((part) => !glyphs.some((glyph) => glyph.id === font.nominalGlyph(part)));
  return rest.length > 0 ? rest : [WORD_JOINER];
}

/** Adds a glyph to the embedded font, and gives its code there. */
function include(target: EmbeddedFont, typeface: Typeface, id: number, cluster: Cluster): number {
  const code = target.subset.includeGlyph(id);
  target.widths[code] ??= (1000 * typeface.font.glyphHAdvance(id)) / typeface.face.upem;
  target.unicode[code] ??= charactersOf(typeface, id, cluster);
  return code;
}

/** PDFKit would shape the text again in its own way, so the glyphs are written here. */
export function drawRun(document: KitDocument, run: Run, size: number, left: number, baseline: number): void {
  const font = embedded(document, run.typeface);
  document.page.fonts[font.id] ??= font.ref();
  document.addContent(`BT /${font.id} ${size} Tf`);
  for (const cluster of run.clusters) {
    const { text, glyphs } = cluster;
    const draw = ({ id, x, y }: Glyph): void => {
      const code = include(font, run.typeface, id, cluster).toString(16).padStart(4, '0');
      const place = [left + x * size, baseline - y * size].map((length) => length.toFixed(3)).join(' ');
      document.addContent(`1 0 0 -1 ${place} Tm <${code}> Tj`);
    };
    // Letters share glyphs and change places, so a search or a copy needs the text itself.
    document.markContent('Span', { actual: text });
    glyphs.filter(({ isMark }) => !isMark).forEach(draw);
    document.endMarkedContent();
    // A viewer would take a mark's place for the end of its letter, and see a space after it.
    document.addContent('/Span << /ActualText () >> BDC');
    glyphs.filter(({ isMark }) => isMark).forEach(draw);
    document.addContent('EMC');
  }
  document.addContent('ET');
}
