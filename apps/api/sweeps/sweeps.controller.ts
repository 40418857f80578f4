import { Controller, Query, Res } from '@nestjs/common';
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
import { JsonBody } from '../http/body.decorator.ts';
import { Route } from '../http/route.decorator.ts';
import { type Answer, Calculations } from '../jobs/calculations.ts';

@ApiTags('Sweeps')
@Controller('v1')
export class SweepsController {
  constructor(private readonly calculations: Calculations) {}

  @Route('POST sweeps', 'open', 'Check a station at each value of one or two inputs, as JSON, CSV or XLSX', {
    body: sweepRequestSchema,
    examples: ['sweep-'],
    answer: sweepResponseSchema,
    mayBeJob: true,
    files: Object.values(SWEEP_FORMATS),
  })
  sweep(
    @JsonBody() body: unknown,
    @Query({ schema: sweepQuerySchema }) query: unknown,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<Answer> {
    return this.calculations.answer('sweep', [body, query], reply);
  }

  @Route('POST risks', 'open', 'Find the chance that a station passes when some inputs are uncertain', {
    body: riskRequestSchema,
    examples: ['risk-'],
    answer: riskResponseSchema,
    mayBeJob: true,
  })
  risk(
    @JsonBody() body: unknown,
    @Query({ schema: unitsQuerySchema }) query: unknown,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<Answer> {
    return this.calculations.answer('risk', [body, readUnits(query)], reply);
  }
}
