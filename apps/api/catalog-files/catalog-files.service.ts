import { Injectable, type StreamableFile } from '@nestjs/common';
import {
  type Account,
  exportQuerySchema,
  type ImportPreview,
  importPreviewQuerySchema,
  importQuerySchema,
  type ImportReport,
  read,
  refuse,
  templateQuerySchema,
} from '#contracts';
import { FILE_TYPES } from '#catalog-import';
import { CatalogService, type Snapshot } from '../catalog/catalog.service.ts';
import { ChangesService } from '../catalog/changes.service.ts';
import { attachment } from '../http/attachment.ts';
import type { Client } from '../http/client.decorator.ts';
import type { JsonBytes } from '../http/json-bytes.ts';
import { type SentUpload, withSettings } from '../http/upload.ts';
import type { ResultOf } from '../workers/tasks.ts';
import { WorkersService } from '../workers/workers.service.ts';

@Injectable()
export class CatalogFilesService {
  constructor(
    private readonly catalog: CatalogService,
    private readonly changes: ChangesService,
    private readonly workers: WorkersService,
  ) {}

  async export(query: unknown, client: Client): Promise<StreamableFile> {
    const { format = 'json', kind } = read(exportQuerySchema, query);
    return attachment(
      await this.workers.run('exportCatalog', [format, kind], client),
      FILE_TYPES[format],
      `wellwright-${kind ?? 'catalog'}.${format}`,
    );
  }

  async template(query: unknown, client: Client): Promise<StreamableFile> {
    const { format = 'xlsx', kind } = read(templateQuerySchema, query);
    return attachment(
      await this.workers.run('template', [format, kind], client),
      FILE_TYPES[format],
      `wellwright-${kind}-template.${format}`,
    );
  }

  async preview(upload: SentUpload, query: unknown, client: Client): Promise<JsonBytes<ImportPreview>> {
    const { kind, settings, units = 'metric' } = read(importPreviewQuerySchema, query);
    const { catalog, version } = await this.catalog.snapshot();
    return this.workers.run(
      'previewImport',
      [withSettings(upload, settings), kind, units, version],
      client,
      catalog,
    );
  }

  async import(
    caller: Account,
    upload: SentUpload,
    query: unknown,
    client: Client,
    ifMatch?: string,
  ): Promise<JsonBytes<ImportReport>> {
    const { apply = false, kind, settings } = read(importQuerySchema, query);
    const planOn = ({ catalog, version }: Snapshot): Promise<ResultOf<'planImport'>> => {
      if (apply && ifMatch && ifMatch.replaceAll('"', '') !== version)
        refuse('stale', '', 'The catalog has changed since the preview. Preview the file again.');
      return this.workers.run(
        'planImport',
        [withSettings(upload, settings), kind, { applied: apply, catalogVersion: version }],
        client,
        catalog,
      );
    };
    const plan = apply ? this.changes.apply(caller.name, planOn) : planOn(await this.catalog.snapshot());
    return (await plan).report;
  }
}
