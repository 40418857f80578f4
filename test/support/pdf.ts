import { execFileSync } from 'node:child_process';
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
