import bidiFactory from 'bidi-js';

const bidi = bidiFactory();

const RIGHT_TO_LEFT = new Set(['R', 'AL', 'AN', 'RLE', 'RLO', 'RLI']);
const [ISOLATE, END_ISOLATE] = ['\u2068', '\u2069'];

function hasRightToLeft(text: string): boolean {
  return [...text].some((character) => RIGHT_TO_LEFT.has(bidi.getBidiCharTypeName(character)));
}

/** Gives each UTF-16 unit of a paragraph its level in Unicode's bidirectional algorithm. Odd ones run leftwards. */
export type Levels = (paragraph: string) => number[];

/**
 * The reports are in English, so a paragraph runs rightwards. Each of `names` in it takes the direction of its own
 * first letter, and is kept apart, or else an Arabic name would draw the figure after it to its left.
 */
export function levelsAround(names: readonly string[]): Levels {
  const patterns = [...new Set(names.flatMap((name) => name.split(/[\r\n]/)))]
    .filter(hasRightToLeft)
    .sort((one, other) => other.length - one.length)
    .map((name) => name.trim().replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
  const anyName = new RegExp(`(?<![\\p{L}\\p{M}])(${patterns.join('|') || '(?!)'})(?![\\p{L}\\p{M}])`, 'u');
  return (paragraph) => {
    // The names are every second part.
    const parts = paragraph.split(anyName);
    const marked = parts.map((part, at) => (at % 2 ? ISOLATE + part + END_ISOLATE : part)).join('');
    const { levels } = bidi.getEmbeddingLevels(marked, 'ltr');
    let start = 0;
    return parts.flatMap(({ length }) => {
      const own = levels.subarray(start, start + length);
      start += length + 1;
      return [...own];
    });
  };
}

/** Puts the runs of one line in the order in which they stand, from the left. */
export function inVisualOrder<Run extends { readonly level: number }>(runs: readonly Run[]): Run[] {
  const levels = Uint8Array.from(runs, ({ level }) => level);
  const paragraphs = [{ start: 0, end: runs.length - 1, level: 0 }];
  // A letter stands for each run.
  return bidi.getReorderedIndices('x'.repeat(runs.length), { levels, paragraphs }).map((at) => runs[at]);
}
