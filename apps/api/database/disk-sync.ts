import fs from 'node:fs';

/** Windows and some network disks cannot sync a folder, and one may be writable without being readable. */
const REFUSALS = ['EPERM', 'EACCES', 'EISDIR', 'EINVAL', 'EBADF', 'ENOTSUP'];

const isRefusal = (error: unknown): boolean => REFUSALS.includes((error as NodeJS.ErrnoException).code ?? '');

/** PostgreSQL also syncs folders, and files that it has opened only to read. Windows refuses both. */
export function syncDescriptor(descriptor: number, pathOf: () => string): void {
  try {
    fs.fsyncSync(descriptor);
  } catch (error) {
    if (!isRefusal(error)) throw error;
    if (!fs.fstatSync(descriptor).isDirectory()) syncFile(pathOf());
  }
}

function syncPath(path: string, flags: string): void {
  const descriptor = fs.openSync(path, flags);
  try {
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

/** Windows syncs only what is open for writing. */
export function syncFile(file: string): void {
  syncPath(file, 'r+');
}

/** A file's own sync does not keep its name, which is the folder's to keep. */
export function syncFolder(folder: string): void {
  try {
    syncPath(folder, 'r');
  } catch (error) {
    if (!isRefusal(error)) throw error;
  }
}
