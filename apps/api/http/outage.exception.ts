import { ServiceUnavailableException } from '@nestjs/common';

export class OutageException extends ServiceUnavailableException {
  /** About as long as PostgreSQL takes to restart. */
  readonly retryAfterSeconds = 5;

  constructor() {
    super('The database cannot be reached. Try again shortly.');
  }
}
