import { ServiceUnavailableException } from '@nestjs/common';

/** A 503 that will soon pass, and says when to try again. */
export class UnavailableException extends ServiceUnavailableException {
  /** About as long as the longest ordinary task, or as PostgreSQL takes to restart. */
  readonly retryAfterSeconds = 5;

  constructor(cause: string) {
    super(`${cause} Try again shortly.`);
  }
}

export class OutageException extends UnavailableException {
  constructor() {
    super('The database cannot be reached.');
  }
}
