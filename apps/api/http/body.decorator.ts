import type { IncomingMessage } from 'node:http';
import {
  createParamDecorator,
  type ExecutionContext,
  ForbiddenException,
  UnsupportedMediaTypeException,
} from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import { InputError, LIMITS, readJson } from '#contracts';
import { byCharset } from './charset.ts';
import { readJsonIfShort } from './unread.ts';
import type { SentUpload } from './upload.ts';

// A body is read only here, after the guard, so that nobody can make the server hold an upload that they may not send.

function readBytes(stream: IncomingMessage, most: number): Promise<Buffer<ArrayBuffer>> {
  return new Promise((resolve, reject) => {
    const fail = (reason: InputError['reason'], message: string): void =>
      reject(new InputError(reason, [{ path: '', message }]));
    const chunks: Buffer[] = [];
    let size = 0;
    const take = (chunk: Buffer): void => {
      size += chunk.length;
      if (size <= most) return void chunks.push(chunk);
      stream.off('data', take);
      fail(
        'too-large',
        `The body is larger than ${most < 2 ** 20 ? `${most / 1024} kB` : `${most / 2 ** 20} MB`}.`,
      );
    };
    stream.on('data', take);
    stream.once('end', () => resolve(Buffer.concat(chunks)));
    stream.once('close', () => stream.readableEnded || fail('unreadable', 'The body was cut short.'));
  });
}

async function readContent({ raw, headers }: FastifyRequest, most: number): Promise<Buffer> {
  const bytes = byCharset(await readBytes(raw, most), headers['content-type']);
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}

function requestOf(context: ExecutionContext): FastifyRequest {
  return context.switchToHttp().getRequest<FastifyRequest>();
}

function isJson({ headers }: FastifyRequest): boolean {
  return /^application\/([\w.-]+\+)?json\b/i.test(headers['content-type'] ?? '');
}

async function readJsonBytes(request: FastifyRequest, most = LIMITS.bodyBytes): Promise<Uint8Array> {
  // A form on another site cannot send this type, so insisting on it also keeps such forms out.
  if (!isJson(request)) {
    throw new UnsupportedMediaTypeException(
      'Send the body as JSON, with the header "Content-Type: application/json".',
    );
  }
  return readContent(request, most);
}

/** By the command line's own reader, so that a file gives the same result either way. Only a task may look inside it. */
export const JsonBody = createParamDecorator(async (_: unknown, context: ExecutionContext) =>
  readJsonIfShort(await readJsonBytes(requestOf(context))),
);

/** A few names or passwords, which the main thread reads itself. */
export const ShortJsonBody = createParamDecorator(async (_: unknown, context: ExecutionContext) =>
  readJson(await readJsonBytes(requestOf(context), LIMITS.shortBodyBytes)),
);

export const FileBody = createParamDecorator((_: unknown, context: ExecutionContext) => {
  const request = requestOf(context);
  if (request.headers['content-type']?.startsWith('multipart/')) {
    throw new UnsupportedMediaTypeException(
      'Send the file itself as the body, as curl --data-binary @FILE does.',
    );
  }
  return readContent(request, LIMITS.uploadBytes);
});

/** A file alone, or a form with the parts `file` and `settings`. */
async function readUpload(request: FastifyRequest): Promise<SentUpload> {
  const { headers, raw } = request;
  // Unlike JSON, this is a body that a page on any other site could send.
  if (headers['sec-fetch-site'] === 'cross-site')
    throw new ForbiddenException('Another site may not upload here.');
  const type = headers['content-type'] ?? '';
  if (!/^multipart\//i.test(type)) return { file: await readContent(request, LIMITS.uploadBytes) };
  return { unreadForm: await readBytes(raw, LIMITS.uploadBytes + LIMITS.bodyBytes), type };
}

export const UploadBody = createParamDecorator((_: unknown, context: ExecutionContext) =>
  readUpload(requestOf(context)),
);

export type JsonOrUpload = { readonly json: unknown } | SentUpload;

export const JsonOrUploadBody = createParamDecorator(
  async (_: unknown, context: ExecutionContext): Promise<JsonOrUpload> => {
    const request = requestOf(context);
    return isJson(request) ? { json: readJsonIfShort(await readJsonBytes(request)) } : readUpload(request);
  },
);
