import { Injectable, type StreamableFile } from '@nestjs/common';
import {
  type Account,
  isProjectMatch,
  namedSchema,
  type Project,
  projectQuerySchema,
  read,
  readUnits,
  type Recalculation,
  recalculationQuerySchema,
  reportQuerySchema,
  type SavedResult,
} from '#contracts';
import { newSecret } from '../accounts/secrets.ts';
import { attachmentOf } from '../http/attachment.ts';
import type { Client } from '../http/client.decorator.ts';
import { type JsonBytes, jsonBytes, withFields } from '../http/json-bytes.ts';
import { isLong } from '../http/packed.ts';
import { WorkersService } from '../workers/workers.service.ts';
import { ProjectsRepository, type Reach } from './projects.repository.ts';
import type { SavedReport } from './result-tasks.ts';
import { headingOf, resultOf } from './stored-result.ts';

@Injectable()
export class ProjectsService {
  constructor(
    private readonly projects: ProjectsRepository,
    private readonly workers: WorkersService,
  ) {}

  async list({ id }: Account, query: unknown): Promise<{ items: Project[] }> {
    const { q = '' } = read(projectQuerySchema, query);
    return {
      items: (await this.projects.ownedBy(id)).filter((project) => isProjectMatch(project, q)),
    };
  }

  create({ id }: Account, body: unknown): Promise<Project> {
    return this.projects.create(id, read(namedSchema, body).name);
  }

  read(reach: Reach): Promise<Project> {
    return this.projects.find(reach);
  }

  rename(reach: Reach, body: unknown): Promise<Project> {
    return this.projects.change(reach, read(namedSchema, body));
  }

  copy(reach: Reach, body: unknown): Promise<Project> {
    return this.projects.copy(reach, read(namedSchema, body).name);
  }

  remove(reach: Reach): Promise<void> {
    return this.projects.remove(reach);
  }

  /** Sharing again keeps the link. One that was revoked never comes back. */
  async share(reach: Reach): Promise<Project> {
    const project = await this.projects.find(reach);
    return project.shareToken ? project : this.projects.change(reach, { shareToken: newSecret() });
  }

  async unshare(reach: Reach): Promise<void> {
    await this.projects.change(reach, { shareToken: null });
  }

  /** The server works the answer out itself, so that what is saved is never a client's claim. */
  async save(reach: Reach, body: unknown, query: unknown, client: Client): Promise<JsonBytes<SavedResult>> {
    const { request, answer, ...result } = await this.workers.run(
      'workOutResult',
      [body, readUnits(query)],
      client,
    );
    return withFields(headingOf(await this.projects.addResult(reach, result)), { request, answer });
  }

  async readResult(
    reach: Reach,
    id: string,
    query: unknown,
    client: Client,
  ): Promise<JsonBytes<SavedResult>> {
    const [stored, units] = [await this.projects.findResult(reach, id), readUnits(query)];
    return isLong(stored.content)
      ? this.workers.run('readSaved', [stored, units], client)
      : jsonBytes(await resultOf(stored, units));
  }

  removeResult(reach: Reach, id: string): Promise<void> {
    return this.projects.removeResult(reach, id);
  }

  /** Changes nothing that is saved. */
  async recalculate(
    reach: Reach,
    id: string,
    query: unknown,
    client: Client,
  ): Promise<JsonBytes<Recalculation>> {
    const { units = 'metric', rates } = read(recalculationQuerySchema, query);
    const stored = await this.projects.findResult(reach, id);
    return this.workers.run('recalculate', [stored, units, rates], client);
  }

  async report(
    kind: SavedReport,
    reach: Reach,
    id: string,
    query: unknown,
    client: Client,
  ): Promise<StreamableFile> {
    const { option, units = 'metric' } = read(reportQuerySchema, query);
    const stored = await this.projects.findResult(reach, id);
    return attachmentOf(await this.workers.run('reportOnSaved', [kind, stored, units, option], client));
  }
}
