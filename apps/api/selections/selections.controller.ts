import { Controller, Query, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { readUnits, SELECTIONS, unitsQuerySchema } from '#contracts';
import { JsonBody } from '../http/body.decorator.ts';
import { clientOf } from '../http/client.decorator.ts';
import { Route } from '../http/route.decorator.ts';
import { Calculations, prefersJob } from '../jobs/calculations.ts';
import { WorkersService } from '../workers/workers.service.ts';

function Selection(name: keyof typeof SELECTIONS, summary: string): MethodDecorator {
  const { request, response } = SELECTIONS[name];
  return Route(`POST ${name}`, 'open', summary, {
    body: request,
    examples: [`select-${name}`],
    answer: response,
    mayBeJob: true,
  });
}

@ApiTags('Selections')
@Controller('v1/selections')
export class SelectionsController {
  constructor(
    private readonly workers: WorkersService,
    private readonly calculations: Calculations,
  ) {}

  @Selection('submersibles', 'Submersibles that reach a duty, least power first')
  submersibles(
    @JsonBody() body: unknown,
    @Query({ schema: unitsQuerySchema }) query: unknown,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<object> {
    return this.select('submersibles', body, query, reply);
  }

  @Selection('progressive-cavity', 'Progressive-cavity pumps and their speeds for a duty, least power first')
  progressiveCavity(
    @JsonBody() body: unknown,
    @Query({ schema: unitsQuerySchema }) query: unknown,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<object> {
    return this.select('progressive-cavity', body, query, reply);
  }

  @Selection('engines', 'Engines for a power, least fuel first')
  engines(
    @JsonBody() body: unknown,
    @Query({ schema: unitsQuerySchema }) query: unknown,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<object> {
    return this.select('engines', body, query, reply);
  }

  @Selection('pipes', 'Mains for a flow and a pressure, cheapest first')
  pipes(
    @JsonBody() body: unknown,
    @Query({ schema: unitsQuerySchema }) query: unknown,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<object> {
    return this.select('pipes', body, query, reply);
  }

  private async select(
    name: keyof typeof SELECTIONS,
    body: unknown,
    query: unknown,
    reply: FastifyReply,
  ): Promise<object> {
    if (prefersJob(reply))
      return this.calculations.answer('selection', [name, body, readUnits(query)], reply);
    return this.workers.runQuick('selection', [name, body, readUnits(query)], clientOf(reply));
  }
}
