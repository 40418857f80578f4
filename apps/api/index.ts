// All that the command's administrative part may use of the server.
export { newSecret } from './accounts/secrets.ts';
export { writeDurably } from './database/backup.ts';
export { Database } from './database/database.ts';
export { FolderInUse } from './database/folder-lock.ts';
export { startWorker } from './jobs/worker-process.ts';
export { log } from './log.ts';
export { type RunningServer, startServer } from './server.ts';
export { embeddedFolderIn, readSettings, type Settings } from './settings.ts';
