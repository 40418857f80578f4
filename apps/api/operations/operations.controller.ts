import { Controller, Query, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import {
  scheduleQuerySchema,
  scheduleRequestSchema,
  scheduleResponseSchema,
  simulationQuerySchema,
  simulationRequestSchema,
  simulationResponseSchema,
} from '#contracts';
import { REPORT_FORMATS, SWEEP_FORMATS } from '#presentation';
import { JsonBody } from '../http/body.decorator.ts';
import { Route } from '../http/route.decorator.ts';
import { type Answer, Calculations } from '../jobs/calculations.ts';

@ApiTags('Running the scheme')
@Controller('v1')
export class OperationsController {
  constructor(private readonly calculations: Calculations) {}

  @Route('POST simulations', 'open', 'Run a station and its tank through time, with controls and faults', {
    body: simulationRequestSchema,
    examples: ['simulation-'],
    answer: simulationResponseSchema,
    mayBeJob: true,
    files: Object.values(SWEEP_FORMATS),
  })
  simulate(
    @JsonBody() body: unknown,
    @Query({ schema: simulationQuerySchema }) query: unknown,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<Answer> {
    return this.calculations.answer('simulation', [body, query], reply);
  }

  @Route('POST schedules', 'open', 'Find the cheapest pump schedule', {
    body: scheduleRequestSchema,
    examples: ['schedule-'],
    answer: scheduleResponseSchema,
    mayBeJob: true,
    files: [REPORT_FORMATS.proposal.type],
  })
  schedule(
    @JsonBody() body: unknown,
    @Query({ schema: scheduleQuerySchema }) query: unknown,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<Answer> {
    return this.calculations.answer('schedule', [body, query], reply);
  }
}
