import { createReadStream, existsSync, statSync } from 'node:fs';
import { access, constants, open, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import type { NamedFile } from '#calculations';
import { InputError } from '#contracts';
import { UsageError } from './exit.ts';

const CANNOT_READ: Readonly<Record<string, string>> = {
  ENOENT: 'There is no such file.',
  EISDIR: 'This is a folder, not a file.',
  EACCES: 'You are not allowed to read this file.',
};

/** `-` is standard input. */
export async function readBytes(file: string, mostBytes: number): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of file === '-' ? process.stdin : createReadStream(file)) {
      chunks.push(chunk as Buffer);
      size += (chunk as Buffer).length;
      if (size > mostBytes) break;
    }
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new InputError('unreadable', [{ path: '', message: CANNOT_READ[code] ?? message }]);
  }
  if (size > mostBytes)
    throw new InputError('too-large', [
      { path: '', message: `The file is larger than ${mostBytes / 2 ** 20} MB.` },
    ]);
  return Buffer.concat(chunks);
}

function cannotWrite(file: string): (error: NodeJS.ErrnoException) => never {
  return (error) => {
    if (!error.syscall) throw error;
    throw new UsageError(
      `Cannot write ${file} (${error.code}). Check that its folder exists, and that no other program has it open.`,
    );
  };
}

function isSameFile(first: string, second: string): boolean {
  const [one, other] = [first, second].map((file) =>
    existsSync(file) ? statSync(file, { bigint: true }) : undefined,
  );
  return one !== undefined && one.ino === other?.ino && one.dev === other.dev;
}

/** Tried before long work, and changes nothing. */
export async function refuseUnwritable(file: string, input: string): Promise<void> {
  if (isSameFile(input, file))
    throw new UsageError('--out would overwrite the input itself. Give it another name.');
  const attempt = existsSync(file)
    ? open(file, 'r+').then((handle) => handle.close())
    : access(dirname(file), constants.W_OK);
  await attempt.catch(cannotWrite(file));
}

export async function writeOut(
  file: string,
  made: NamedFile | Uint8Array | Iterable<Uint8Array>,
): Promise<void> {
  await writeFile(file, 'content' in made ? made.content : made).catch(cannotWrite(file));
  console.error(`Wrote ${file}`);
}

/** By the file's ending. */
export function formatOf<Format extends string>(
  file: string,
  formats: readonly Format[],
  what: string,
): Format {
  const format = formats.find((ending) => file.toLowerCase().endsWith(`.${ending}`));
  if (!format)
    throw new UsageError(
      `${what} takes a file that ends in ${formats.map((ending) => `.${ending}`).join(' or ')}.`,
    );
  return format;
}

/** What --out asks for, if it is given. */
export function outputOf<Format extends string>(
  { out }: { readonly out?: string },
  formats: readonly Format[],
): { file: string; format: Format } | undefined {
  return out === undefined ? undefined : { file: out, format: formatOf(out, formats, '--out') };
}
