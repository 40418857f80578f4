import { Controller, Query, type StreamableFile } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { checkRequestSchema, designRequestSchema, reportQuerySchema } from '#contracts';
import { REPORT_FORMATS, type ReportKind } from '#presentation';
import { attachmentOf } from '../http/attachment.ts';
import { JsonBody } from '../http/body.decorator.ts';
import { ClientGone } from '../http/client-gone.decorator.ts';
import { Route } from '../http/route.decorator.ts';
import { WorkersService } from '../workers/workers.service.ts';

function Report(kind: ReportKind, summary: string): MethodDecorator {
  return Route(`POST ${kind}`, 'open', summary, {
    body: [designRequestSchema, checkRequestSchema],
    examples: ['design-', 'check-'],
    answer: [REPORT_FORMATS[kind].type],
  });
}

@ApiTags('Reports')
@Controller('v1/reports')
export class ReportsController {
  constructor(private readonly workers: WorkersService) {}

  @Report('proposal', "A PDF proposal for a check, or for one of a design's options")
  async proposal(
    @JsonBody() body: unknown,
    @Query({ schema: reportQuerySchema }) query: unknown,
    @ClientGone() clientGone: AbortSignal,
  ): Promise<StreamableFile> {
    return attachmentOf(await this.workers.run('report', ['proposal', body, query], clientGone));
  }

  @Report('bill', 'Its bill of quantities, as a spreadsheet')
  async bill(
    @JsonBody() body: unknown,
    @Query({ schema: reportQuerySchema }) query: unknown,
    @ClientGone() clientGone: AbortSignal,
  ): Promise<StreamableFile> {
    return attachmentOf(await this.workers.run('report', ['bill', body, query], clientGone));
  }
}
