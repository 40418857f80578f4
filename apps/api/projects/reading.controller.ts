import { Controller, Param, Query, type StreamableFile, type Type } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import {
  type Project,
  projectSchema,
  reportQuerySchema,
  type SavedResult,
  savedResultSchema,
  unitsQuerySchema,
} from '#contracts';
import { REPORT_FORMATS } from '#presentation';
import { type Client, Waiting } from '../http/client.decorator.ts';
import type { JsonBytes } from '../http/json-bytes.ts';
import { type Access, Route } from '../http/route.decorator.ts';
import type { Reach } from './projects.repository.ts';
import { ProjectsService } from './projects.service.ts';
import { ReachOf } from './reach.decorator.ts';

/** A project reads the same to its owner as through its link. */
function readingController(name: string, base: string, access: Access): Type {
  @ApiTags('Projects')
  @Controller('v1')
  class ReadingController {
    constructor(private readonly projects: ProjectsService) {}

    @Route(`GET ${base}`, access, 'Read a project', { answer: projectSchema })
    read(@ReachOf() reach: Reach): Promise<Project> {
      return this.projects.read(reach);
    }

    @Route(`GET ${base}/results/:resultId`, access, 'Read a result as it was saved', {
      answer: savedResultSchema,
    })
    readResult(
      @ReachOf() reach: Reach,
      @Param('resultId') id: string,
      @Query({ schema: unitsQuerySchema }) query: unknown,
      @Waiting() client: Client,
    ): Promise<JsonBytes<SavedResult>> {
      return this.projects.readResult(reach, id, query, client);
    }

    @Route(`GET ${base}/results/:resultId/proposal`, access, "A saved result's PDF", {
      answer: [REPORT_FORMATS.proposal.type],
    })
    proposal(
      @ReachOf() reach: Reach,
      @Param('resultId') id: string,
      @Query({ schema: reportQuerySchema }) query: unknown,
      @Waiting() client: Client,
    ): Promise<StreamableFile> {
      return this.projects.report('proposal', reach, id, query, client);
    }

    @Route(`GET ${base}/results/:resultId/bill`, access, "A saved result's bill", {
      answer: [REPORT_FORMATS.bill.type],
    })
    bill(
      @ReachOf() reach: Reach,
      @Param('resultId') id: string,
      @Query({ schema: reportQuerySchema }) query: unknown,
      @Waiting() client: Client,
    ): Promise<StreamableFile> {
      return this.projects.report('bill', reach, id, query, client);
    }

    @Route(`GET ${base}/results/:resultId/timetable`, access, "A saved schedule's PDF", {
      answer: [REPORT_FORMATS.proposal.type],
    })
    timetable(
      @ReachOf() reach: Reach,
      @Param('resultId') id: string,
      @Query({ schema: unitsQuerySchema }) query: unknown,
      @Waiting() client: Client,
    ): Promise<StreamableFile> {
      return this.projects.report('timetable', reach, id, query, client);
    }
  }
  // Its name goes into the operations' ids, which must differ.
  return Object.defineProperty(ReadingController, 'name', { value: name });
}

export const READING_CONTROLLERS = [
  readingController('Saved', 'projects/:projectId', 'planner'),
  readingController('Shared', 'shared/:token', 'public'),
];
