import { readdirSync, readFileSync } from 'node:fs';
import {
  applyDecorators,
  Delete,
  Get,
  Header,
  HttpCode,
  Patch,
  Post,
  Put,
  SetMetadata,
} from '@nestjs/common';
import {
  ApiBody,
  ApiConsumes,
  ApiExtension,
  ApiHeader,
  ApiOperation,
  ApiParam,
  ApiResponse,
  ApiSecurity,
} from '@nestjs/swagger';
import type { z } from 'zod';
import { jobSchema, problemSchema } from '#contracts';
import { packageFile } from '#seed';

/** `public` is for anyone. `open` is too, unless WELLWRIGHT_REQUIRE_LOGIN is set. An administrator may do all that a planner may. */
export type Access = 'public' | 'open' | 'planner' | 'administrator';

export const ACCESS = Symbol('access');

export interface RouteDescription {
  /** One of these, or a file of any kind. */
  readonly body?: z.ZodType | readonly z.ZodType[] | 'file';
  /** What a multipart body may send beside its file. */
  readonly settings?: z.ZodType;
  /** Whether the body may also be a file, alone or in a form. */
  readonly mayBeUpload?: boolean;
  /** Whether it can be asked for as a job. */
  readonly mayBeJob?: boolean;
  /** Those in `examples/` whose names start so. */
  readonly examples?: readonly string[];
  /** A schema, or a file's media types. With none, the answer is 204. */
  readonly answer?: z.ZodType | readonly string[];
  /** The media types of files that may be asked for in place of a schema's answer. */
  readonly files?: readonly string[];
  readonly status?: 200 | 201 | 202;
}

const METHODS = { GET: Get, POST: Post, PUT: Put, PATCH: Patch, DELETE: Delete };
const FILE = { type: 'string', format: 'binary' };

function referenceTo(schema: z.ZodType): { $ref: string } {
  return { $ref: `#/components/schemas/${schema.meta()?.id}` };
}

function contentOf(fileTypes: readonly string[]): Record<string, { schema: typeof FILE }> {
  return Object.fromEntries(fileTypes.map((type) => [type, { schema: FILE }]));
}

/** The simplest comes first. */
function examplesStartingWith(
  prefixes: readonly string[],
): Record<string, { summary?: string; value: unknown }> {
  const examples = readdirSync(packageFile('examples'))
    .filter((file) => prefixes.some((prefix) => file.startsWith(prefix)))
    .map((file) => ({
      name: file.replace('.json', ''),
      text: readFileSync(packageFile('examples', file), 'utf8'),
    }))
    .sort((first, second) => first.text.length - second.text.length)
    .map(({ name, text }) => {
      const value = JSON.parse(text) as { name?: string };
      return [name, { summary: value.name, value }] as const;
    });
  return Object.fromEntries(examples);
}

function asJob(): MethodDecorator[] {
  return [
    ApiHeader({
      name: 'Prefer',
      required: false,
      description: '"respond-async" answers at once with a job.',
    }),
    ApiResponse({
      status: 202,
      description: 'A job, which Location names.',
      content: { 'application/json': { schema: referenceTo(jobSchema) } },
    }),
  ];
}

function bodyOf({ body, settings, examples, mayBeUpload }: RouteDescription): MethodDecorator[] {
  if (!body) return [];
  if (settings) {
    const properties = { file: FILE, settings: referenceTo(settings) };
    return [
      ApiConsumes('multipart/form-data'),
      ApiBody({
        description: 'The file alone may also be the whole body.',
        schema: { type: 'object', required: ['file'], properties },
      }),
    ];
  }
  if (body === 'file') return [ApiConsumes('application/octet-stream'), ApiBody({ schema: FILE })];
  const schemas = [body].flat().map(referenceTo);
  return [
    ApiBody({
      description: mayBeUpload
        ? 'Or an INP or XLSX file itself, alone or as the part `file` of a form beside `settings`.'
        : undefined,
      schema: schemas.length === 1 ? schemas[0] : { oneOf: schemas },
      examples: examples && examplesStartingWith(examples),
    }),
  ];
}

/** A route, who may use it, and its place in the OpenAPI document. */
export function Route(
  line: `${keyof typeof METHODS} ${string}`,
  access: Access,
  summary: string,
  description: RouteDescription = {},
): MethodDecorator {
  const [method, path] = line.split(' ') as [keyof typeof METHODS, string];
  const { answer, files = [], status = answer ? 200 : 204 } = description;
  const content = Array.isArray(answer)
    ? contentOf(answer)
    : answer && { 'application/json': { schema: referenceTo(answer as z.ZodType) }, ...contentOf(files) };
  return applyDecorators(
    METHODS[method](path),
    SetMetadata(ACCESS, access),
    HttpCode(status),
    // Stated, since an answer that a worker has serialised is only bytes.
    ...(answer && !Array.isArray(answer) ? [Header('content-type', 'application/json; charset=utf-8')] : []),
    ApiOperation({ summary }),
    ApiExtension('x-access', access),
    ...(access === 'public' || access === 'open' ? [] : [ApiSecurity('key')]),
    ...[...path.matchAll(/:(\w+)/g)].map(([, name]) => ApiParam({ name, type: String })),
    ...bodyOf(description),
    ...(description.mayBeJob ? asJob() : []),
    ApiResponse({ status, description: answer ? 'The answer.' : 'Done.', content }),
    ApiResponse({
      status: 'default',
      description: 'Why it was refused.',
      content: { 'application/problem+json': { schema: referenceTo(problemSchema) } },
    }),
  );
}
