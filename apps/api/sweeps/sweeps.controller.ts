import { Controller, Query, Res, type StreamableFile } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';

import {
  readUnits,
  riskRequestSchema,
  riskResponseSchema,
  sweepQuerySchema,
  sweepRequestSchema,
  sweepResponseSchema,
  unitsQuerySchema,
} from '#contracts';
import { SWEEP_FORMATS } from '#presentation';

import { attachmentOf } from '../http/attachment.ts';
import { JsonBody } from '../http/body.decorator.ts';
import { ClientGone } from '../http/client-gone.decorator.ts';
import { Route } from '../http/route.decorator.ts';
import { WorkersService } from '../workers/workers.service.ts';

@ApiTags('Sweeps')
@Controller('v1')
export class SweepsController {
  constructor(private readonly workers: WorkersService) {}

  @Route('POST sweeps', 'open', 'Check a station at each value of one or two inputs, as JSON, CSV or XLSX', {
    body: sweepRequestSchema,
    examples: ['sweep-'],
    answer: sweepResponseSchema,
    files: Object.values(SWEEP_FORMATS),
  })
  async sweep(
    @JsonBody() body: unknown,
    @Query({ schema: sweepQuerySchema }) query: unknown,
    @ClientGone() clientGone: AbortSignal,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<StreamableFile | Uint8Array> {
    const answer = await this.workers.run('sweep', [body, query], clientGone);
    if (!('fileName' in answer)) return answer;
    reply.type(answer.type);
    return attachmentOf(answer);
  }

  @Route('POST risks', 'open', 'Find the chance that a station passes when some inputs are uncertain', {
    body: riskRequestSchema,
    examples: ['risk-'],
    answer: riskResponseSchema,
  })
  risk(
    @JsonBody() body: unknown,
    @Query({ schema: unitsQuerySchema }) query: unknown,
    @ClientGone() clientGone: AbortSignal,
  ): Promise<Uint8Array> {
    return this.workers.run('risk', [body, readUnits(query)], clientGone);
  }
}
