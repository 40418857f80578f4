import * as harfbuzz from 'harfbuzzjs';
import { sumOf } from '#numerics';
import { covers, mainTypeface, type Style, type Typeface, typefaceFor } from './fonts.ts';
import { graphemesOf } from './graphemes.ts';

/** Lengths are in ems, from the start of the run and up from its baseline. */
export interface Glyph {
  readonly id: number;
  readonly x: number;
  readonly y: number;
  /** It takes no room of its own. */
  readonly isMark: boolean;
}

/** The glyphs that together stand for some characters. */
export interface Cluster {
  readonly text: string;
  readonly glyphs: Glyph[];
}

/** Text in one typeface and direction. Its clusters are listed from the left. */
export interface Run {
  readonly typeface: Typeface;
  readonly level: number;
  readonly clusters: readonly Cluster[];
  readonly width: number;
}

/** Stands for a letter that no font has. */
export const REPLACEMENT = '\ufffd';

const LATIN_1 = /^[\n -~\xa0-\xff]*$/;
const SIMPLE_SCRIPTS = /^[\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}\p{sc=Common}]*$/u;
const MARKS_AND_CONTROLS = /[\p{M}\p{C}\u0600-\u06ff]/u;
const SPACES = /[\p{Cc}\p{Zl}\p{Zp}]/gu;

/** Whether the main font prints it letter by letter, from the left, as pdfmake does unaided. */
export function isSimple(text: string, style: Style): boolean {
  if (LATIN_1.test(text)) return true;
  return SIMPLE_SCRIPTS.test(text) && !MARKS_AND_CONTROLS.test(text) && covers(mainTypeface(style), text);
}

/** A tab or another control prints as a space. */
export function printedGraphemes(text: string): string[] {
  return graphemesOf(text.replace(SPACES, ' '));
}

const [DOT_BELOW, KEEP_APART] = ['\u0323', '\u034f'];

/** DejaVu can put a tone mark over O, but not over Ọ. So such a letter is built up from its parts. */
function withMarksApart(grapheme: string): string {
  if (!/^\p{sc=Latin}\p{M}/u.test(grapheme.normalize())) return grapheme;
  const [letter, ...marks] = grapheme.normalize('NFD');
  return marks[0] === DOT_BELOW ? letter + KEEP_APART + marks.join('') : grapheme;
}

let buffer: harfbuzz.Buffer | undefined;

function shapeRun(text: string, typeface: Typeface, level: number): Run {
  buffer ??= new harfbuzz.Buffer();
  buffer.reset();
  buffer.setFlags(harfbuzz.BufferFlag.REMOVE_DEFAULT_IGNORABLES);
  buffer.addText(text);
  buffer.setDirection(level % 2 ? harfbuzz.Direction.RTL : harfbuzz.Direction.LTR);
  buffer.guessSegmentProperties();
  harfbuzz.shape(typeface.font, buffer);
  const [infos, positions] = [buffer.getGlyphInfos(), buffer.getGlyphPositions()];
  const starts = [...new Set(infos.map(({ cluster }) => cluster))].sort((one, other) => one - other);
  const clusters = new Map<number, Cluster>(
    starts.map((start, at) => [
      start,
      {
        text: text
          .slice(start, starts[at + 1])
          .replaceAll(KEEP_APART, '')
          .normalize(),
        glyphs: [],
      },
    ]),
  );
  const unitsPerEm = typeface.face.upem;
  let pen = 0;
  infos.forEach(({ codepoint: id, cluster }, at) => {
    const { xAdvance, xOffset, yOffset } = positions[at];
    clusters
      .get(cluster)
      ?.glyphs.push({ id, x: (pen + xOffset) / unitsPerEm, y: yOffset / unitsPerEm, isMark: xAdvance === 0 });
    pen += xAdvance;
  });
  const inOrder = level % 2 ? [...clusters.values()].reverse() : [...clusters.values()];
  return { typeface, level, clusters: inOrder, width: pen / unitsPerEm };
}

/** The runs of a text, in the order of reading. `levels` has one for each of its UTF-16 units. */
export function shape(text: string, levels: readonly number[], style: Style): Run[] {
  const pieces: { text: string; typeface: Typeface; level: number }[] = [];
  let at = 0;
  for (const grapheme of printedGraphemes(text)) {
    const last = pieces.at(-1);
    const found = typefaceFor(grapheme, style, last?.typeface);
    const piece = {
      text: found ? withMarksApart(grapheme) : REPLACEMENT,
      typeface: found ?? mainTypeface(style),
      level: levels[at],
    };
    if (last?.typeface === piece.typeface && last.level === piece.level) last.text += piece.text;
    else pieces.push(piece);
    at += grapheme.length;
  }
  return pieces.map((piece) => shapeRun(piece.text, piece.typeface, piece.level));
}

export function widthOf(runs: readonly Run[]): number {
  return sumOf(runs, ({ width }) => width);
}
