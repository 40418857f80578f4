import { z } from 'zod';
import { batchResultSchema } from './batches.ts';
import { problemSchema } from './responses/problem.ts';

export const JOB_STATES = ['queued', 'running', 'completed', 'failed', 'cancelled'] as const;
export type JobState = (typeof JOB_STATES)[number];

const jobSummary = z.strictObject({
  id: z.string(),
  kind: z.string().describe('batch, or the calculation: design, check, sweep and so on.'),
  name: z.string().nullable(),
  state: z.enum(JOB_STATES),
  progress: z.number().describe('From 0 to 1.'),
  done: z.int().describe('Of total: for a batch, its rows.'),
  total: z.int(),
  createdAt: z.iso.datetime(),
  expiresAt: z.iso.datetime(),
});

export const jobSchema = jobSummary
  .extend({
    result: z
      .union([batchResultSchema, z.record(z.string(), z.unknown())])
      .nullable()
      .describe('Once completed: what the route would have answered, or { fileName, type } for a file.'),
    error: problemSchema.optional().describe('Why it failed.'),
  })
  .meta({ id: 'Job' });

export type JobSummary = z.output<typeof jobSummary>;
export type Job<Result = unknown> = Omit<z.output<typeof jobSchema>, 'result'> & { result: Result | null };

export const jobListSchema = z
  .strictObject({ items: z.array(jobSummary) })
  .meta({ id: 'Jobs', description: 'Newest first.' });
