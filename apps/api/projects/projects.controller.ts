import { Controller, Param, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import {
  type Account,
  namedSchema,
  newResultSchema,
  type Project,
  projectListSchema,
  projectQuerySchema,
  projectSchema,
  type Recalculation,
  recalculationQuerySchema,
  recalculationSchema,
  type SavedResult,
  savedResultSchema,
  unitsQuerySchema,
} from '#contracts';
import { Caller } from '../accounts/access.guard.ts';
import { JsonBody, ShortJsonBody } from '../http/body.decorator.ts';
import { type Client, Waiting } from '../http/client.decorator.ts';
import type { JsonBytes } from '../http/json-bytes.ts';
import { Route } from '../http/route.decorator.ts';
import type { Reach } from './projects.repository.ts';
import { ProjectsService } from './projects.service.ts';
import { ReachOf } from './reach.decorator.ts';

@ApiTags('Projects')
@Controller('v1/projects')
export class ProjectsController {
  constructor(private readonly projects: ProjectsService) {}

  @Route('GET ', 'planner', 'List or search your projects, latest first', { answer: projectListSchema })
  list(
    @Caller() caller: Account,
    @Query({ schema: projectQuerySchema }) query: unknown,
  ): Promise<{ items: Project[] }> {
    return this.projects.list(caller, query);
  }

  @Route('POST ', 'planner', 'Start a project', { body: namedSchema, answer: projectSchema, status: 201 })
  create(@Caller() caller: Account, @ShortJsonBody() body: unknown): Promise<Project> {
    return this.projects.create(caller, body);
  }

  @Route('PATCH :projectId', 'planner', 'Rename a project', { body: namedSchema, answer: projectSchema })
  rename(@ReachOf() reach: Reach, @ShortJsonBody() body: unknown): Promise<Project> {
    return this.projects.rename(reach, body);
  }

  @Route('POST :projectId/copy', 'planner', 'Copy a project with its results', {
    body: namedSchema,
    answer: projectSchema,
    status: 201,
  })
  copy(@ReachOf() reach: Reach, @ShortJsonBody() body: unknown): Promise<Project> {
    return this.projects.copy(reach, body);
  }

  @Route('DELETE :projectId', 'planner', 'Delete a project with its results')
  remove(@ReachOf() reach: Reach): Promise<void> {
    return this.projects.remove(reach);
  }

  @Route('PUT :projectId/share', 'planner', 'Give a project a read-only link', { answer: projectSchema })
  share(@ReachOf() reach: Reach): Promise<Project> {
    return this.projects.share(reach);
  }

  @Route('DELETE :projectId/share', 'planner', 'Revoke its link')
  unshare(@ReachOf() reach: Reach): Promise<void> {
    return this.projects.unshare(reach);
  }

  @Route('POST :projectId/results', 'planner', 'Work out a request, and save it with its answer', {
    body: newResultSchema,
    answer: savedResultSchema,
    status: 201,
  })
  save(
    @ReachOf() reach: Reach,
    @JsonBody() body: unknown,
    @Query({ schema: unitsQuerySchema }) query: unknown,
    @Waiting() client: Client,
  ): Promise<JsonBytes<SavedResult>> {
    return this.projects.save(reach, body, query, client);
  }

  @Route('DELETE :projectId/results/:resultId', 'planner', 'Delete a saved result')
  removeResult(@ReachOf() reach: Reach, @Param('resultId') id: string): Promise<void> {
    return this.projects.removeResult(reach, id);
  }

  @Route('GET :projectId/results/:resultId/recalculation', 'planner', "What differs on today's catalog", {
    answer: recalculationSchema,
  })
  recalculate(
    @ReachOf() reach: Reach,
    @Param('resultId') id: string,
    @Query({ schema: recalculationQuerySchema }) query: unknown,
    @Waiting() client: Client,
  ): Promise<JsonBytes<Recalculation>> {
    return this.projects.recalculate(reach, id, query, client);
  }
}
