import { CatalogRepository } from '../catalog/catalog.repository.ts';
import { CatalogService } from '../catalog/catalog.service.ts';
import { Database } from '../database/database.ts';
import { log } from '../log.ts';
import { type Settings, StartError } from '../settings.ts';
import { JobPieces } from './job-pieces.ts';
import { JobRunner } from './job-runner.ts';
import { JobsRepository } from './jobs.repository.ts';
import { StepQueue } from './step-queue.ts';

/** Works on the jobs of the servers that share its database. It listens on no port. */
export async function startWorker(settings: Settings): Promise<{ stop(): Promise<void> }> {
  if (!settings.databaseUrl)
    throw new StartError(
      'A worker needs DATABASE_URL. With the embedded database, the server is its own worker.',
    );
  if (settings.jobs.threads === 0)
    throw new StartError('A worker needs WELLWRIGHT_JOB_THREADS to be at least 1.');
  log.level = settings.logLevel;
  const database = await Database.open(settings);
  const queue = new StepQueue(database, settings);
  const catalog = new CatalogService(new CatalogRepository(database), settings);
  const jobs = new JobsRepository(database, queue, new JobPieces(database), settings);
  const runner = new JobRunner(jobs, queue, catalog, settings);
  const stop = (): Promise<void> => runner.beforeApplicationShutdown().finally(() => database.close());
  try {
    await queue.onModuleInit();
  } catch (error) {
    await stop();
    throw error;
  }
  runner.start();
  return { stop };
}
