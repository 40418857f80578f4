import { ServiceUnavailableException } from '@nestjs/common';

export class BusyException extends ServiceUnavailableException {
  /** About as long as the longest ordinary task. */
  readonly retryAfterSeconds = 5;

  constructor(what = 'calculations') {
    super(`The server has too many ${what} waiting. Try again shortly.`);
  }
}
