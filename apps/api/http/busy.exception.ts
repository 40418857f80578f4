import { ServiceUnavailableException } from '@nestjs/common';

export class BusyException extends ServiceUnavailableException {
  /** About as long as the longest ordinary task. */
  readonly retryAfterSeconds = 5;

  constructor() {
    super('The server has too many calculations waiting. Try again shortly.');
  }
}
