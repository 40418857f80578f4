import { Controller, Query, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { checkRequestSchema, designRequestSchema, reportQuerySchema } from '#contracts';
import { NETWORK_TYPES, REPORT_FORMATS, type ReportKind } from '#presentation';
import { JsonBody } from '../http/body.decorator.ts';
import { Route } from '../http/route.decorator.ts';
import { type Answer, Calculations } from '../jobs/calculations.ts';

function Report(kind: ReportKind, summary: string): MethodDecorator {
  return Route(`POST ${kind}`, 'open', summary, {
    body: [designRequestSchema, checkRequestSchema],
    examples: ['design-', 'check-'],
    answer: [REPORT_FORMATS[kind].type],
    mayBeJob: true,
  });
}

@ApiTags('Reports')
@Controller('v1/reports')
export class ReportsController {
  constructor(private readonly calculations: Calculations) {}

  @Report('proposal', "A PDF proposal for a check, or for one of a design's options")
  proposal(
    @JsonBody() body: unknown,
    @Query({ schema: reportQuerySchema }) query: unknown,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<Answer> {
    return this.calculations.answer('report', ['proposal', body, query], reply);
  }

  @Report('bill', 'Its bill of quantities, as a spreadsheet')
  bill(
    @JsonBody() body: unknown,
    @Query({ schema: reportQuerySchema }) query: unknown,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<Answer> {
    return this.calculations.answer('report', ['bill', body, query], reply);
  }

  @Route('POST inp', 'open', 'Its station as an EPANET input file', {
    body: [designRequestSchema, checkRequestSchema],
    examples: ['design-', 'check-'],
    answer: [NETWORK_TYPES.inp],
    mayBeJob: true,
  })
  inp(
    @JsonBody() body: unknown,
    @Query({ schema: reportQuerySchema }) query: unknown,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<Answer> {
    return this.calculations.answer('stationInp', [body, query], reply);
  }
}
