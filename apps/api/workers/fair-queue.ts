import { BusyException } from '../http/busy.exception.ts';
import type { Client } from '../http/client.decorator.ts';

/** Kept for a client that has nothing running, so that one client's long tasks cannot hold every thread. */
export const SPARE_THREADS = 1;

interface Waiter {
  readonly address: string;
  start(): void;
  drop(reason: unknown): void;
}

/**
 * Lets so many tasks run at once, and so many wait, and shares both among the clients. Piscina's own queue will not do:
 * it has no bound for tasks that can be aborted, and cannot tell a client that leaves from a task that must be stopped.
 */
export class FairQueue {
  /** The client's address, for each task. */
  private readonly running: string[] = [];
  private readonly waiting = new Set<Waiter>();

  constructor(
    private readonly mostRunning: number,
    private readonly mostWaiting: number,
  ) {}

  /** Work whose client leaves is dropped if it has not started. Work that has runs on, which is cheaper than a new thread. */
  async take<Result>(client: Client, work: () => Promise<Result>): Promise<Result> {
    client.gone.throwIfAborted();
    if (this.mayStart(client.address)) this.running.push(client.address);
    else await this.wait(client);
    try {
      return await work();
    } finally {
      this.running.splice(this.running.indexOf(client.address), 1);
      this.passOn();
    }
  }

  private runningFor(address: string): number {
    return this.running.filter((other) => other === address).length;
  }

  private mayStart(address: string): boolean {
    return this.running.length < this.mostRunning + (this.runningFor(address) === 0 ? SPARE_THREADS : 0);
  }

  private wait({ address, gone }: Client): Promise<void> {
    if (this.waiting.size >= this.mostWaiting) this.makeRoomFor(address);
    return new Promise((start, drop) => {
      const waiter = { address, start, drop };
      this.waiting.add(waiter);
      gone.addEventListener('abort', () => {
        if (this.waiting.delete(waiter)) drop(gone.reason);
      });
    });
  }

  /** The client with the most waiting loses its latest, unless that would only leave this one with more. */
  private makeRoomFor(address: string): void {
    const counts = new Map<string, number>();
    let [most, latest]: [number, Waiter?] = [0];
    for (const waiter of this.waiting) {
      const count = (counts.get(waiter.address) ?? 0) + 1;
      counts.set(waiter.address, count);
      if (count >= most) [most, latest] = [count, waiter];
    }
    if (!latest || most <= (counts.get(address) ?? 0) + 1) throw new BusyException();
    this.waiting.delete(latest);
    latest.drop(new BusyException());
  }

  /** To the client with the fewest running, and among those to the one that has waited longest. */
  private passOn(): void {
    for (;;) {
      let next: Waiter | undefined;
      for (const waiter of this.waiting)
        if (!next || this.runningFor(waiter.address) < this.runningFor(next.address)) next = waiter;
      if (!next || !this.mayStart(next.address)) return;
      this.waiting.delete(next);
      this.running.push(next.address);
      next.start();
    }
  }
}
