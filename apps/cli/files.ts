import { createReadStream } from 'node:fs';
import { writeFile } from 'node:fs/promises';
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

export async function writeOut(file: string, content: Uint8Array): Promise<void> {
  await writeFile(file, content).catch(({ code }: NodeJS.ErrnoException) => {
    throw new UsageError(
      `Cannot write ${file} (${code}). Check that its folder exists, and that no other program has it open.`,
    );
  });
  console.error(`Wrote ${file}`);
}
