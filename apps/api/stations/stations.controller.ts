import { Controller, Query, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import {
  checkRequestSchema,
  checkResponseSchema,
  designRequestSchema,
  designResponseSchema,
  isRecord,
  readUnits,
  unitsQuerySchema,
  type WeatherResponse,
  weatherResponseSchema,
} from '#contracts';
import { CatalogService } from '../catalog/catalog.service.ts';
import { FileBody, JsonBody } from '../http/body.decorator.ts';
import { type Client, Waiting } from '../http/client.decorator.ts';
import type { JsonBytes } from '../http/json-bytes.ts';
import { Route } from '../http/route.decorator.ts';
import { isUnreadJson } from '../http/unread.ts';
import { type Answer, Calculations, prefersJob } from '../jobs/calculations.ts';
import { QUICK_TASKS } from '../workers/quick-tasks.ts';
import { WorkersService } from '../workers/workers.service.ts';

/** Any other check takes less time than handing it to a worker would. */
function isLongCheck(body: unknown): boolean {
  return isUnreadJson(body) || (isRecord(body) && isRecord(body.site) && 'solar' in body.site);
}

@ApiTags('Stations')
@Controller('v1')
export class StationsController {
  constructor(
    private readonly catalog: CatalogService,
    private readonly workers: WorkersService,
    private readonly calculations: Calculations,
  ) {}

  @Route('POST designs', 'open', 'Rank and cost equipment for a borehole, a demand and a main', {
    body: designRequestSchema,
    examples: ['design-'],
    answer: designResponseSchema,
    mayBeJob: true,
  })
  design(
    @JsonBody() body: unknown,
    @Query({ schema: unitsQuerySchema }) query: unknown,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<Answer> {
    return this.calculations.answer('design', [body, readUnits(query)], reply);
  }

  @Route('POST checks', 'open', 'Find what an installed set delivers and burns', {
    body: checkRequestSchema,
    examples: ['check-'],
    answer: checkResponseSchema,
    mayBeJob: true,
  })
  async check(
    @JsonBody() body: unknown,
    @Query({ schema: unitsQuerySchema }) query: unknown,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<Answer> {
    if (isLongCheck(body) || prefersJob(reply))
      return this.calculations.answer('check', [body, readUnits(query)], reply);
    return QUICK_TASKS.check(await this.catalog.lastKnown(), body, readUnits(query));
  }

  @Route('POST weather', 'open', 'Read an EPW, PVGIS or NASA POWER file into site.solar', {
    body: 'file',
    answer: weatherResponseSchema,
  })
  weather(
    @FileBody() file: Buffer,
    @Query({ schema: unitsQuerySchema }) query: unknown,
    @Waiting() client: Client,
  ): Promise<JsonBytes<WeatherResponse>> {
    return this.workers.run('weather', [file, readUnits(query)], client);
  }
}
