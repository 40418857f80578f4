import { UnavailableException } from './unavailable.exception.ts';

export class BusyException extends UnavailableException {
  constructor(what = 'calculations') {
    super(`The server has too many ${what} waiting.`);
  }
}
