import { Controller } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { z } from 'zod';
import { Database } from '../database/database.ts';
import { OutageException } from '../http/unavailable.exception.ts';
import { Route } from '../http/route.decorator.ts';

const healthSchema = z.strictObject({ status: z.literal('ok') }).meta({ id: 'Health' });

@ApiTags('Service')
@Controller('health')
export class HealthController {
  constructor(private readonly database: Database) {}

  @Route('GET ', 'public', 'Whether the service is ready', { answer: healthSchema })
  async read(): Promise<z.output<typeof healthSchema>> {
    if (!(await this.database.isReachable())) throw new OutageException();
    return { status: 'ok' };
  }
}
