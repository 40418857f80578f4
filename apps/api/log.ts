import { Logger } from '@nestjs/common';

export function logFault(error: unknown, context: string): void {
  Logger.error(error instanceof Error ? error.stack : error, context);
}
