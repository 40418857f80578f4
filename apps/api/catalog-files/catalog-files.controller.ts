import { Controller, Query, Req, type StreamableFile } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { FastifyRequest } from 'fastify';
import {
  type Account,
  exportQuerySchema,
  type ImportPreview,
  importPreviewQuerySchema,
  importPreviewSchema,
  importQuerySchema,
  type ImportReport,
  importReportSchema,
  importSettingsSchema,
  templateQuerySchema,
} from '#contracts';
import { FILE_TYPES } from '#catalog-import';
import { Caller } from '../accounts/access.guard.ts';
import { UploadBody } from '../http/body.decorator.ts';
import { type Client, Waiting } from '../http/client.decorator.ts';
import type { JsonBytes } from '../http/json-bytes.ts';
import { Route } from '../http/route.decorator.ts';
import type { SentUpload } from '../http/upload.ts';
import { CatalogFilesService } from './catalog-files.service.ts';

@ApiTags('Catalog')
@Controller('v1')
export class CatalogFilesController {
  constructor(private readonly files: CatalogFilesService) {}

  @Route('GET exports', 'open', 'Export the catalog, one kind of it, or its prices', {
    answer: Object.values(FILE_TYPES),
  })
  export(
    @Query({ schema: exportQuerySchema }) query: unknown,
    @Waiting() client: Client,
  ): Promise<StreamableFile> {
    return this.files.export(query, client);
  }

  @Route('GET templates', 'open', 'A file to fill in, for one kind or for prices', {
    answer: Object.values(FILE_TYPES),
  })
  template(
    @Query({ schema: templateQuerySchema }) query: unknown,
    @Waiting() client: Client,
  ): Promise<StreamableFile> {
    return this.files.template(query, client);
  }

  @Route(
    'POST imports/preview',
    'administrator',
    'How a file would be read, what it leaves to ask, and its curves',
    {
      body: 'file',
      settings: importSettingsSchema,
      answer: importPreviewSchema,
    },
  )
  preview(
    @UploadBody() upload: SentUpload,
    @Query({ schema: importPreviewQuerySchema }) query: unknown,
    @Waiting() client: Client,
  ): Promise<JsonBytes<ImportPreview>> {
    return this.files.preview(upload, query, client);
  }

  @Route('POST imports', 'administrator', 'Preview a CSV, XLSX or JSON file, or apply all of it', {
    body: 'file',
    answer: importReportSchema,
  })
  import(
    @Caller() caller: Account,
    @UploadBody() upload: SentUpload,
    @Query({ schema: importQuerySchema }) query: unknown,
    @Req() request: FastifyRequest,
    @Waiting() client: Client,
  ): Promise<JsonBytes<ImportReport>> {
    return this.files.import(caller, upload, query, client, request.headers['if-match']);
  }
}
