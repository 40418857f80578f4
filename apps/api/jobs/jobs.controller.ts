import { Controller, Param, Query, Req, Res, type StreamableFile } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { FastifyReply, FastifyRequest } from 'fastify';
import {
  type Account,
  jobFileQuerySchema,
  jobListSchema,
  jobSchema,
  type JobSummary,
  rowPageSchema,
  rowRequestSchema,
  rowsQuerySchema,
} from '#contracts';
import { BATCH_TYPES, NETWORK_TYPES, REPORT_FORMATS } from '#presentation';
import { Caller } from '../accounts/access.guard.ts';
import { attachmentOf } from '../http/attachment.ts';
import { Route } from '../http/route.decorator.ts';
import { JobResultsService } from './job-results.service.ts';
import { JobsService } from './jobs.service.ts';

@ApiTags('Jobs')
@Controller('v1/jobs')
export class JobsController {
  constructor(
    private readonly jobs: JobsService,
    private readonly results: JobResultsService,
  ) {}

  @Route('GET ', 'planner', 'Your latest jobs', { answer: jobListSchema })
  list(@Caller() caller: Account): Promise<{ items: JobSummary[] }> {
    return this.jobs.list(caller.id);
  }

  @Route('GET :jobId', 'open', "A job's state, progress and result", { answer: jobSchema })
  read(@Param('jobId') id: string, @Req() request: FastifyRequest): Promise<Uint8Array> {
    return this.jobs.read(id, request);
  }

  @Route('DELETE :jobId', 'open', 'Cancel a job, or delete one that has ended')
  remove(@Param('jobId') id: string, @Req() request: FastifyRequest): Promise<void> {
    return this.jobs.cancelOrRemove(id, request);
  }

  @Route('GET :jobId/file', 'open', "A batch's sheet with its answers, or the file that another job made", {
    answer: [...Object.values(BATCH_TYPES), REPORT_FORMATS.proposal.type, NETWORK_TYPES.inp],
  })
  async file(
    @Param('jobId') id: string,
    @Query({ schema: jobFileQuerySchema }) query: unknown,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<StreamableFile> {
    return attachmentOf(await this.results.file(id, query, reply));
  }

  @Route('GET :jobId/rows', 'open', "A page of a batch's answers, sorted and filtered", {
    answer: rowPageSchema,
  })
  rows(
    @Param('jobId') id: string,
    @Query({ schema: rowsQuerySchema }) query: unknown,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<Uint8Array> {
    return this.results.rows(id, query, reply);
  }

  @Route('GET :jobId/rows/:row', 'open', 'One row of a batch, with its design or check request', {
    answer: rowRequestSchema,
  })
  row(
    @Param('jobId') id: string,
    @Param('row') row: string,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<Uint8Array> {
    return this.results.row(id, row, reply);
  }
}
