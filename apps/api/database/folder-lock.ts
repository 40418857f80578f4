import { createHash, randomBytes } from 'node:crypto';
import { once } from 'node:events';
import {
  closeSync,
  constants,
  mkdtempSync,
  openSync,
  readdirSync,
  realpathSync,
  rmSync,
  symlinkSync,
} from 'node:fs';
import { connect, createServer, type Server } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { StartError } from '../settings.ts';

// Two locks are held, and both end with their process. One is a socket's name, which the system gives to one process
// only. The other lies in the folder, for a process that sees other names: one with another TMPDIR on macOS, or one
// in another container on Linux. It is a socket too, but on Windows, where Node can lock a file, it is a file.

export class FolderInUse extends StartError {
  constructor(folder: string) {
    super(
      `Another Wellwright is using the data in ${folder}. Stop it, or set WELLWRIGHT_DATA_DIR to another folder.`,
    );
  }
}

export interface FolderLock {
  close(): void;
}

const SOCKET_FILE = /^lock-[\da-f]{12}$/;
/** On macOS a socket's whole path has at most 103 bytes. */
const LONGEST_FOLDER_BYTES = 80;
/** libuv's flag for a file that Windows shares with nobody. Node passes it on, but has no name for it. */
const UV_FS_O_EXLOCK = 0x1000_0000;

async function listenAt(address: string): Promise<Server> {
  const server = createServer((socket) => socket.destroy()).unref();
  await once(server.listen(address), 'listening');
  return server;
}

/** Any other failure, such as at another user's socket, may hide a live process. */
async function isAbandoned(address: string): Promise<boolean> {
  const socket = connect(address);
  try {
    await once(socket, 'connect');
    return false;
  } catch (error) {
    return ['ECONNREFUSED', 'ENOENT', 'ENOTSOCK'].includes((error as NodeJS.ErrnoException).code ?? '');
  } finally {
    socket.destroy();
  }
}

/** Linux and Windows free these names when their process ends. Elsewhere a socket file stays behind. */
function addressOf(folder: string): { address: string; isFile: boolean } {
  const name = `wellwright-${createHash('sha256').update(realpathSync.native(folder)).digest('hex').slice(0, 24)}`;
  if (process.platform === 'linux') return { address: `\0${name}`, isFile: false };
  if (process.platform === 'win32') return { address: `\\\\.\\pipe\\${name}`, isFile: false };
  return { address: join(tmpdir(), name), isFile: true };
}

async function lockByName(folder: string): Promise<FolderLock> {
  const { address, isFile } = addressOf(folder);
  if (isFile && (await isAbandoned(address))) rmSync(address, { force: true });
  return listenAt(address).catch((error: NodeJS.ErrnoException) => {
    throw error.code === 'EADDRINUSE' ? new FolderInUse(folder) : error;
  });
}

async function byShortPath<Result>(folder: string, work: (path: string) => Promise<Result>): Promise<Result> {
  if (Buffer.byteLength(folder) <= LONGEST_FOLDER_BYTES) return work(folder);
  const scratch = mkdtempSync(join(tmpdir(), 'ww-'));
  try {
    symlinkSync(realpathSync(folder), join(scratch, 'data'));
    return await work(join(scratch, 'data'));
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

/** Each process listens before it looks for others, so of two that start together at least one sees the other. */
function lockBySocket(folder: string): Promise<FolderLock> {
  return byShortPath(folder, async (path) => {
    const own = `lock-${randomBytes(6).toString('hex')}`;
    // Some disks, such as FAT ones, cannot hold a socket. There the name is the only lock.
    const server = await listenAt(join(path, own)).catch(() => undefined);
    const close = (): void => {
      server?.close();
      rmSync(join(folder, own), { force: true });
    };
    for (const other of readdirSync(folder).filter((name) => SOCKET_FILE.test(name) && name !== own)) {
      if (!(await isAbandoned(join(path, other)))) {
        close();
        throw new FolderInUse(folder);
      }
      rmSync(join(folder, other), { force: true });
    }
    return { close };
  });
}

function lockByFile(folder: string): FolderLock {
  try {
    const descriptor = openSync(join(folder, 'lock'), constants.O_CREAT | constants.O_RDWR | UV_FS_O_EXLOCK);
    return { close: () => closeSync(descriptor) };
  } catch (error) {
    throw (error as NodeJS.ErrnoException).code === 'EBUSY' ? new FolderInUse(folder) : error;
  }
}

/** Keeps other processes out of a folder until the lock is closed, or this process ends in any way. */
export async function lockFolder(folder: string): Promise<FolderLock> {
  const byName = await lockByName(folder);
  try {
    const fromWithin = process.platform === 'win32' ? lockByFile(folder) : await lockBySocket(folder);
    return {
      close() {
        fromWithin.close();
        byName.close();
      },
    };
  } catch (error) {
    byName.close();
    throw error;
  }
}
