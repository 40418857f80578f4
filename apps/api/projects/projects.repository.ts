import { randomUUID } from 'node:crypto';
import { setImmediate as yieldToOthers } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import { type Project, refuse, type ResultKind } from '#contracts';
import { Database } from '../database/database.ts';
import type { Prisma, SavedResult } from '../database/generated/client.ts';

/** How a project is reached. Every query goes through one, so that another's project is never found. */
export type Reach = { readonly id: string; readonly ownerId: string } | { readonly shareToken: string };

export type NewResult = Pick<SavedResult, 'name' | 'kind' | 'formAddress' | 'content'>;

const WITH_RESULTS = {
  results: { select: { id: true, name: true, kind: true, savedAt: true }, orderBy: { savedAt: 'desc' } },
} as const;

function projectOf({
  id,
  name,
  updatedAt,
  shareToken,
  results,
}: Prisma.ProjectGetPayload<{ include: typeof WITH_RESULTS }>): Project {
  const summaries = results.map((result) => ({
    ...result,
    kind: result.kind as ResultKind,
    savedAt: result.savedAt.toISOString(),
  }));
  return { id, name, updatedAt: updatedAt.toISOString(), shareToken, results: summaries };
}

function notFound(what = 'project'): never {
  return refuse('not-found', '', `There is no such ${what}, or it is no longer shared.`);
}

@Injectable()
export class ProjectsRepository {
  constructor(private readonly database: Database) {}

  async ownedBy(ownerId: string): Promise<Project[]> {
    return (
      await this.database.prisma.project.findMany({
        where: { ownerId },
        include: WITH_RESULTS,
        orderBy: { updatedAt: 'desc' },
      })
    ).map(projectOf);
  }

  async find(where: Reach): Promise<Project> {
    return projectOf(
      (await this.database.prisma.project.findFirst({ where, include: WITH_RESULTS })) ?? notFound(),
    );
  }

  async create(ownerId: string, name: string): Promise<Project> {
    return projectOf(
      await this.database.prisma.project.create({ data: { ownerId, name }, include: WITH_RESULTS }),
    );
  }

  async change(where: Reach, data: { name?: string; shareToken?: string | null }): Promise<Project> {
    await this.database.prisma.project.updateMany({ where, data });
    return this.find(where);
  }

  async remove(where: Reach): Promise<void> {
    if ((await this.database.prisma.project.deleteMany({ where })).count === 0) notFound();
  }

  /** The copy is not shared, and its results keep their dates. */
  copy(where: Reach, name: string): Promise<Project> {
    return this.database.exclusively('projects', async (prisma) => {
      const { ownerId, results } =
        (await prisma.project.findFirst({ where, include: WITH_RESULTS })) ?? notFound();
      const { id } = await prisma.project.create({ data: { ownerId, name } });
      // One at a time and within the database, so that a large project does not hold the main thread.
      for (const result of results) {
        await prisma.$executeRaw`INSERT INTO saved_result (id, project_id, name, kind, form_address, content, saved_at)
          SELECT ${randomUUID()}, ${id}, name, kind, form_address, content, saved_at FROM saved_result WHERE id = ${result.id}`;
        await yieldToOthers();
      }
      return projectOf(await prisma.project.findUniqueOrThrow({ where: { id }, include: WITH_RESULTS }));
    });
  }

  addResult(where: Reach, result: NewResult): Promise<Omit<SavedResult, 'content'>> {
    return this.database.exclusively('projects', async (prisma) => {
      const [project] = await prisma.project.updateManyAndReturn({ where, data: { updatedAt: new Date() } });
      return prisma.savedResult.create({
        data: { ...result, projectId: project?.id ?? notFound() },
        omit: { content: true },
      });
    });
  }

  async findResult(project: Reach, id: string): Promise<SavedResult> {
    return (
      (await this.database.prisma.savedResult.findFirst({ where: { id, project } })) ?? notFound('result')
    );
  }

  async removeResult(project: Reach, id: string): Promise<void> {
    if ((await this.database.prisma.savedResult.deleteMany({ where: { id, project } })).count === 0)
      notFound('result');
  }
}
