import { Controller, Query, Res, type StreamableFile } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { batchTemplate } from '#batches';
import {
  batchPreviewSchema,
  batchQuerySchema,
  batchSettingsSchema,
  batchTemplateQuerySchema,
  jobSchema,
  read,
} from '#contracts';
import { BATCH_TYPES } from '#presentation';
import type { UnitSystem } from '#units';
import { attachment } from '../http/attachment.ts';
import { UploadBody } from '../http/body.decorator.ts';
import { type Client, Waiting } from '../http/client.decorator.ts';
import { Route } from '../http/route.decorator.ts';
import { type SentUpload, type Upload, withSettings } from '../http/upload.ts';
import { JobsService } from '../jobs/jobs.service.ts';
import { WorkersService } from '../workers/workers.service.ts';

const SHEET = { body: 'file', settings: batchSettingsSchema } as const;

function inputsOf(upload: SentUpload, query: unknown): [Upload, UnitSystem] {
  const { settings, units = 'metric' } = read(batchQuerySchema, query);
  return [withSettings(upload, settings), units];
}

@ApiTags('Batches')
@Controller('v1/batches')
export class BatchesController {
  constructor(
    private readonly workers: WorkersService,
    private readonly jobs: JobsService,
  ) {}

  @Route('POST ', 'open', 'Design or check every site on a CSV or XLSX sheet, as a job', {
    ...SHEET,
    answer: jobSchema,
    status: 202,
  })
  async start(
    @UploadBody() upload: SentUpload,
    @Query({ schema: batchQuerySchema }) query: unknown,
    @Waiting() client: Client,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<Uint8Array> {
    const { plan, chunks } = await this.workers.run('readBatch', inputsOf(upload, query), client);
    return this.jobs.start({ kind: 'batch', name: plan.options.name, plan, steps: chunks }, reply);
  }

  @Route('POST preview', 'open', "How a sheet's columns would be read", {
    ...SHEET,
    answer: batchPreviewSchema,
  })
  preview(
    @UploadBody() upload: SentUpload,
    @Query({ schema: batchQuerySchema }) query: unknown,
    @Waiting() client: Client,
  ): Promise<Uint8Array> {
    return this.workers.run('previewBatch', inputsOf(upload, query), client);
  }

  @Route('GET template', 'open', 'A sheet of sites to fill in', {
    answer: [BATCH_TYPES.xlsx, BATCH_TYPES.csv],
  })
  template(@Query({ schema: batchTemplateQuerySchema }) query: unknown): StreamableFile {
    const { format = 'xlsx', units } = read(batchTemplateQuerySchema, query);
    return attachment(batchTemplate(format, units), BATCH_TYPES[format], `sites.${format}`);
  }
}
