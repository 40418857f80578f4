import fs from 'node:fs';

/** Windows and some network disks cannot sync a folder, and one may be writable without being readable. */
const FOLDER_REFUSALS = ['EPERM', 'EACCES', 'EISDIR', 'EINVAL', 'EBADF', 'ENOTSUP'];

const isRefusal = (error: unknown): boolean =>
  FOLDER_REFUSALS.includes((error as NodeJS.ErrnoException).code ?? '');

/** A file that cannot be synced is always an error. */
export function syncDescriptor(descriptor: number): void {
  try {
    fs.fsyncSync(descriptor);
  } catch (error) {
    if (!isRefusal(error) || !fs.fstatSync(descriptor).isDirectory()) throw error;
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
