import { Controller, Param, Query, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import {
  type CatalogPage,
  catalogPageSchema,
  catalogQuerySchema,
  type ComponentDocument,
  componentSchema,
  curvesQuerySchema,
  type CurvesResponse,
  curvesResponseSchema,
  readUnits,
  unitsQuerySchema,
  writeComponent,
} from '#contracts';
import { type Client, Waiting } from '../http/client.decorator.ts';
import type { JsonBytes } from '../http/json-bytes.ts';
import { Route } from '../http/route.decorator.ts';
import { WorkersService } from '../workers/workers.service.ts';
import { CatalogService } from './catalog.service.ts';

/** A component's ETag is its revision. */
export function tagged(component: ComponentDocument, reply: FastifyReply): ComponentDocument {
  reply.header('etag', `"${component.revision}"`);
  return component;
}

@ApiTags('Catalog')
@Controller('v1/catalog')
export class CatalogController {
  constructor(
    private readonly catalog: CatalogService,
    private readonly workers: WorkersService,
  ) {}

  @Route('GET ', 'open', 'List components, in order of key', { answer: catalogPageSchema })
  list(
    @Query({ schema: catalogQuerySchema }) query: unknown,
    @Waiting() client: Client,
  ): Promise<JsonBytes<CatalogPage>> {
    return this.workers.runQuick('listCatalog', [query], client);
  }

  @Route('GET :key', 'open', 'Read one component, by key or key@revision', { answer: componentSchema })
  async read(
    @Param('key') key: string,
    @Query({ schema: unitsQuerySchema }) query: unknown,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<ComponentDocument> {
    const catalog = await this.catalog.lastKnown();
    return tagged(writeComponent(catalog.get(key), catalog, readUnits(query)), reply);
  }

  @Route('GET :key/curves', 'open', "Read a component's curves and coverage", {
    answer: curvesResponseSchema,
  })
  curves(
    @Param('key') key: string,
    @Query({ schema: curvesQuerySchema }) query: unknown,
    @Waiting() client: Client,
  ): Promise<JsonBytes<CurvesResponse>> {
    return this.workers.runQuick('curves', [key, query], client);
  }
}
