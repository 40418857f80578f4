import { EventEmitter, once } from 'node:events';
import { Inject, Injectable, type OnModuleInit } from '@nestjs/common';
import PgBoss from 'pg-boss';
import { Database } from '../database/database.ts';
import type { Prisma } from '../database/generated/client.ts';
import { logFault } from '../log.ts';
import { SETTINGS, type Settings } from '../settings.ts';

const QUEUE = 'steps';
/** The runner gives up long before, and says why. */
const RETRIES = 1000;

export interface Taken {
  readonly stepId: string;
  readonly attemptsBefore: number;
}

/** The steps that wait for a worker, on pg-boss. Each goes to one worker at a time, and to another if that falls silent. */
@Injectable()
export class StepQueue implements OnModuleInit {
  /** How often steps have been announced. */
  announcements = 0;
  private readonly boss: PgBoss;
  private readonly arrivals = new EventEmitter().setMaxListeners(0);

  constructor(
    private readonly database: Database,
    @Inject(SETTINGS) private readonly settings: Settings,
  ) {
    // Finished steps are deleted, so its archive and its clock have nothing to do.
    this.boss = new PgBoss({
      db: { executeSql: (sql, parameters) => database.execute(sql, parameters) },
      supervise: false,
      schedule: false,
    });
    this.boss.on('error', (error) => logFault(error, 'Jobs'));
  }

  async onModuleInit(): Promise<void> {
    // pg-boss deadlocks if two servers create a queue at once.
    await this.database.asMigration(async () => {
      await this.boss.start();
      await this.boss.createQueue(QUEUE);
    });
    // Nobody else can be at work on an embedded database, so there is no lease to wait out.
    if (!this.settings.databaseUrl)
      await this.database.execute(
        `UPDATE pgboss.job SET state = 'retry' WHERE name = $1 AND state = 'active'`,
        [QUEUE],
      );
  }

  /** In the transaction that stores them. Every job's first steps go before any job's later ones, so a long job starves no short one. */
  async add(stepIds: readonly string[], prisma: Prisma.TransactionClient): Promise<void> {
    const { leaseSeconds } = this.settings.jobs;
    const messages = stepIds.map((id, place) => ({
      id,
      name: QUEUE,
      priority: -place,
      retryLimit: RETRIES,
      expireInSeconds: leaseSeconds,
    }));
    await this.boss.insert(messages, {
      db: {
        executeSql: async (sql, parameters) => ({
          rows: await prisma.$queryRawUnsafe<unknown[]>(sql, ...parameters),
        }),
      },
    });
  }

  /** Tells this process's workers not to wait for their next look. */
  announce(): void {
    this.announcements++;
    this.arrivals.emit('steps');
  }

  /** Until steps are announced, the time is up, or `stopped` aborts. */
  async rest(milliseconds: number, stopped: AbortSignal): Promise<void> {
    if (stopped.aborted) return;
    const ended = new AbortController();
    const end = (): void => ended.abort();
    const timer = setTimeout(end, milliseconds);
    stopped.addEventListener('abort', end, { signal: ended.signal });
    await once(this.arrivals, 'steps', { signal: ended.signal }).then(end, end);
    clearTimeout(timer);
  }

  async take(): Promise<Taken | undefined> {
    const [message] = await this.boss.fetch(QUEUE, { includeMetadata: true, ignoreStartAfter: true });
    return message && { stepId: message.id, attemptsBefore: message.retryCount };
  }

  /** Whether the step is still wanted. pg-boss 10 has no heartbeat, so this restarts the clock by which it expires. */
  async renew(stepId: string): Promise<boolean> {
    const { rows } = await this.database.execute(
      'UPDATE pgboss.job SET started_on = now(), expire_in = make_interval(secs => $3) WHERE name = $1 AND id = $2 RETURNING id',
      [QUEUE, stepId, this.settings.jobs.leaseSeconds],
    );
    return rows.length > 0;
  }

  async giveBack(stepId: string): Promise<void> {
    await this.boss.fail(QUEUE, stepId);
  }

  async remove(stepIds: readonly string[]): Promise<void> {
    if (stepIds.length > 0) await this.boss.deleteJob(QUEUE, [...stepIds]);
  }

  /** Offers again the steps of workers that have fallen silent. */
  reclaim(): Promise<void> {
    return this.boss.expire();
  }
}
