const segmenter = new Intl.Segmenter('en');

/** Each letter with its marks, or each conjunct. */
export function graphemesOf(text: string): string[] {
  return Array.from(segmenter.segment(text), ({ segment }) => segment);
}

/** On one line, and cut where no letter loses its marks. */
export function shortened(text: string, length: number): string {
  const line = text.replace(/\s+/g, ' ');
  return line.slice(0, segmenter.segment(line).containing(length)?.index);
}
