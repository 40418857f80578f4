import { BusyException } from '../http/busy.exception.ts';

/**
 * Lets so many tasks run at once, and so many wait in order. Piscina's own queue will not do: it has no bound for
 * tasks that can be aborted, and cannot tell a client that leaves the queue from a task that must be stopped.
 */
export class Turns {
  private running = 0;
  private readonly waiting = new Set<() => void>();

  constructor(
    private readonly mostRunning: number,
    private readonly mostWaiting: number,
  ) {}

  /** `abandoned` drops work that has not started. Work that has runs on, which is cheaper than a new thread. */
  async take<Result>(abandoned: AbortSignal, work: () => Promise<Result>): Promise<Result> {
    abandoned.throwIfAborted();
    if (this.running < this.mostRunning) this.running++;
    else await this.wait(abandoned);
    try {
      return await work();
    } finally {
      this.passOn();
    }
  }

  private wait(abandoned: AbortSignal): Promise<void> {
    if (this.waiting.size >= this.mostWaiting) throw new BusyException();
    return new Promise((start, drop) => {
      this.waiting.add(start);
      abandoned.addEventListener('abort', () => {
        if (this.waiting.delete(start)) drop(abandoned.reason);
      });
    });
  }

  private passOn(): void {
    const [startNext] = this.waiting;
    if (this.waiting.delete(startNext)) startNext();
    else this.running--;
  }
}
