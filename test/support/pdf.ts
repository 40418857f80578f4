import { execFileSync } from 'node:child_process';
import { inflateSync } from 'node:zlib';
import { packageFile } from '#seed';

// In a process of its own, since PDF.js does not load inside Jest.
const READER = `
  import { readFileSync } from 'node:fs';
  import { extractText } from 'unpdf';
  const { text } = await extractText(new Uint8Array(readFileSync(0)), { mergePages: true });
  process.stdout.write(text);`;

/** A PDF's words, with every run of white space as one space. */
export function textOfPdf(bytes) {
  const text = execFileSync(process.execPath, ['--input-type=module', '-e', READER], {
    input: bytes,
    cwd: packageFile(),
    encoding: 'utf8',
  });
  return text.replace(/\s+/g, ' ');
}

export const pagesOfPdf = (bytes) => bytes.toString('latin1').match(/\/Type \/Page\b/g).length;

/** The names of the fonts in a PDF. */
export const fontsOfPdf = (bytes) =>
  Array.from(bytes.toString('latin1').matchAll(/\/FontName \/\w+\+([\w-]+)/g), ([, name]) => name).sort();

const SHAPED = /\/ActualText \(((?:\\.|[^\\)])+)\)\s*>> BDC\s+1 0 0 -1 ([\d.]+) ([\d.]+) Tm/gs;
const ESCAPES = { n: '\n', r: '\r', t: '\t', b: '\b', f: '\f' };

/** The lines that needed shaping, with their letters as they stand from the left. PDF.js would reorder them. */
export function shapedLinesOfPdf(bytes) {
  const streams = bytes.toString('latin1').matchAll(/\nstream\n(.*?)\nendstream/gs);
  return [...streams].flatMap(([, stream]) => {
    const drawn = inflateSync(Buffer.from(stream, 'latin1')).toString('latin1');
    const lines = new Map();
    for (const [, written, x, y] of drawn.matchAll(SHAPED)) {
      const raw = written.replace(/\\(.)/gs, (_, sign) => ESCAPES[sign] ?? sign);
      const text = raw.startsWith('\xfe\xff')
        ? Buffer.from(raw.slice(2), 'latin1').swap16().toString('utf16le')
        : raw;
      lines.set(y, [...(lines.get(y) ?? []), { x: Number(x), text }]);
    }
    return [...lines.values()].map((line) =>
      line
        .sort((one, other) => one.x - other.x)
        .map(({ text }) => text)
        .join(''),
    );
  });
}
