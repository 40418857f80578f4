import type { IncomingMessage } from 'node:http';
import {
  createParamDecorator,
  type ExecutionContext,
  ForbiddenException,
  UnsupportedMediaTypeException,
} from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import { InputError, LIMITS, readJson, refuse } from '#contracts';
import type { Upload } from './upload.ts';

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
      fail('too-large', `The body is larger than ${most / 2 ** 20} MB.`);
    };
    stream.on('data', take);
    stream.once('end', () => resolve(Buffer.concat(chunks)));
    stream.once('close', () => fail('unreadable', 'The body was cut short.'));
  });
}

function requestOf(context: ExecutionContext): FastifyRequest {
  return context.switchToHttp().getRequest<FastifyRequest>();
}

function isJson({ headers }: FastifyRequest): boolean {
  return /^application\/([\w.-]+\+)?json\b/i.test(headers['content-type'] ?? '');
}

/** By the command line's own reader, so that a file gives the same result either way. */
async function readJsonBody(request: FastifyRequest): Promise<unknown> {
  // A form on another site cannot send this type, so insisting on it also keeps such forms out.
  if (!isJson(request)) {
    throw new UnsupportedMediaTypeException(
      'Send the body as JSON, with the header "Content-Type: application/json".',
    );
  }
  return readJson(await readBytes(request.raw, LIMITS.bodyBytes));
}

export const JsonBody = createParamDecorator((_: unknown, context: ExecutionContext) =>
  readJsonBody(requestOf(context)),
);

export const FileBody = createParamDecorator((_: unknown, context: ExecutionContext) => {
  const { headers, raw } = requestOf(context);
  if (headers['content-type']?.startsWith('multipart/')) {
    throw new UnsupportedMediaTypeException(
      'Send the file itself as the body, as curl --data-binary @FILE does.',
    );
  }
  return readBytes(raw, LIMITS.uploadBytes);
});

async function bytesOf(part: Blob | string): Promise<Uint8Array> {
  return typeof part === 'string' ? Buffer.from(part) : new Uint8Array(await part.arrayBuffer());
}

/** A file alone, or a form with the parts `file` and `settings`. */
async function readUpload({ headers, raw }: FastifyRequest): Promise<Upload> {
  // Unlike JSON, this is a body that a page on any other site could send.
  if (headers['sec-fetch-site'] === 'cross-site')
    throw new ForbiddenException('Another site may not upload here.');
  const type = headers['content-type'] ?? '';
  if (!/^multipart\//i.test(type)) return { file: await readBytes(raw, LIMITS.uploadBytes) };
  const body = await readBytes(raw, LIMITS.uploadBytes + LIMITS.bodyBytes);
  const form = await new Response(body, { headers: { 'content-type': type } })
    .formData()
    .catch(() => refuse('unreadable', '', 'The multipart body cannot be read.'));
  const stray = [...form.keys()].find(
    (name, at, names) => !['file', 'settings'].includes(name) || names.indexOf(name) < at,
  );
  if (stray !== undefined)
    refuse('invalid', stray.slice(0, 80), 'Send one part "file", and at most one "settings".');
  const [file, settings] = [form.get('file'), form.get('settings')];
  if (file === null) refuse('invalid', 'file', 'This is required.');
  const upload = { file: await bytesOf(file), settings: settings ? await bytesOf(settings) : undefined };
  if (upload.file.length > LIMITS.uploadBytes)
    refuse('too-large', 'file', `This is larger than ${LIMITS.uploadBytes / 2 ** 20} MB.`);
  if ((upload.settings?.length ?? 0) > LIMITS.bodyBytes)
    refuse('too-large', 'settings', `This is larger than ${LIMITS.bodyBytes / 2 ** 20} MB.`);
  return upload;
}

export const UploadBody = createParamDecorator((_: unknown, context: ExecutionContext) =>
  readUpload(requestOf(context)),
);

export type JsonOrUpload = { readonly json: unknown } | Upload;

export const JsonOrUploadBody = createParamDecorator(
  async (_: unknown, context: ExecutionContext): Promise<JsonOrUpload> => {
    const request = requestOf(context);
    return isJson(request) ? { json: await readJsonBody(request) } : readUpload(request);
  },
);
