import { Socket } from 'node:net';
import pg from 'pg';
import { NoAnswer } from './lost-connection.ts';

const BEAT_MS = 1000;
/** Beats are counted, and not seconds, so that a pause of this process is not blamed on the database. */
const MOST_MISSED_BEATS = 5;

/**
 * Notices a database that has gone silent without closing its connections, as behind a relay that stops forwarding.
 * A time limit on queries could not tell that from a long migration or a wait for a lock. So a connection of its own
 * asks a trivial question each second, and when that goes unanswered every connection is cut.
 */
export class Heartbeat {
  private readonly sockets = new Set<Socket>();
  private readonly timer = setInterval(() => this.beat(), BEAT_MS).unref();
  private client?: pg.Client;
  /** How long the question in flight has waited, if there is one. */
  private missedBeats?: number;
  private isSilent = false;

  constructor(private readonly connectionString: string) {
    this.beat();
  }

  /** For the pool. During a silence it fails at once, so that no request waits to learn the same. */
  newSocket(): Socket {
    const socket = this.watchedSocket();
    if (this.isSilent) process.nextTick(() => socket.destroy(new NoAnswer()));
    return socket;
  }

  /** Gives the connections a moment to say goodbye, which a silent database would never answer. */
  async stop(goodbyes: Promise<unknown>): Promise<void> {
    clearInterval(this.timer);
    setTimeout(() => this.cutAll(), BEAT_MS).unref();
    await Promise.all([goodbyes, this.client?.end()]);
  }

  private watchedSocket(): Socket {
    const socket = new Socket();
    this.sockets.add(socket);
    return socket.once('close', () => this.sockets.delete(socket));
  }

  private cutAll(): void {
    for (const socket of this.sockets) socket.destroy(new NoAnswer());
  }

  private beat(): void {
    if (this.missedBeats === undefined) void this.ask();
    else if (++this.missedBeats >= MOST_MISSED_BEATS) {
      this.isSilent = true;
      this.cutAll();
    }
  }

  private async ask(): Promise<void> {
    this.missedBeats = 0;
    try {
      if (!this.client) {
        const { connectionString } = this;
        this.client = new pg.Client({
          connectionString,
          fallback_application_name: 'wellwright heartbeat',
          stream: () => this.watchedSocket(),
        });
        // The next question fails instead.
        this.client.on('error', () => undefined);
        await this.client.connect();
        this.missedBeats = 0;
      }
      await this.client.query('SELECT 1');
      this.isSilent = false;
    } catch (error) {
      // A refusal is an answer too, and the pool will get its own as quickly.
      if (!(error instanceof NoAnswer)) this.isSilent = false;
      void this.client?.end();
      this.client = undefined;
    }
    this.missedBeats = undefined;
  }
}
