import { InputError, LIMITS, readJson, refuse } from '#contracts';
import { byCharset } from './charset.ts';

export interface Upload {
  readonly file: Uint8Array;
  /** JSON, not yet read. */
  readonly settings?: Uint8Array;
}

/** A multipart body. One of many parts takes seconds to read, so a worker does that. */
export interface UnreadForm {
  readonly unreadForm: Uint8Array;
  readonly type: string;
  /** From the query. */
  readonly settings?: Uint8Array;
}

export type SentUpload = Upload | UnreadForm;

/** As a task's input, which is an `Upload` by the time that the task sees it. */
export function withSettings(sent: SentUpload, fromQuery: string | undefined): Upload {
  return (fromQuery ? { ...sent, settings: Buffer.from(fromQuery) } : sent) as Upload;
}

const ONLY_TWO_PARTS = 'Send one part "file", and at most one "settings".';
/** With room to name a stray one. */
const MOST_PARTS = 20;

function refuseManyParts({ unreadForm, type }: UnreadForm): void {
  const body = Buffer.from(unreadForm.buffer, unreadForm.byteOffset, unreadForm.length);
  const divider = `\r\n--${/boundary="?([^";]*)/i.exec(type)?.[1] ?? ''}`;
  let parts = 0;
  for (let at = body.indexOf(divider); at >= 0; at = body.indexOf(divider, at + 1))
    if (++parts > MOST_PARTS) refuse('invalid', '', ONLY_TWO_PARTS);
}

async function bytesOf(part: Blob | string): Promise<Uint8Array> {
  return typeof part === 'string'
    ? Buffer.from(part)
    : byCharset(new Uint8Array(await part.arrayBuffer()), part.type);
}

export async function readForm(sent: UnreadForm): Promise<Upload> {
  refuseManyParts(sent);
  const form = await new Response(sent.unreadForm as Uint8Array<ArrayBuffer>, {
    headers: { 'content-type': sent.type },
  })
    .formData()
    .catch(() => refuse('unreadable', '', 'The multipart body cannot be read.'));
  const stray = [...form.keys()].find(
    (name, at, names) => !['file', 'settings'].includes(name) || names.indexOf(name) < at,
  );
  if (stray !== undefined) refuse('invalid', stray.slice(0, 80), ONLY_TWO_PARTS);
  const [file, settings] = [form.get('file'), form.get('settings')];
  if (file === null) refuse('invalid', 'file', 'This is required.');
  if (settings && sent.settings)
    refuse('invalid', 'settings', 'Give these in the query or in the body, not both.');
  const upload = { file: await bytesOf(file), settings: settings ? await bytesOf(settings) : sent.settings };
  if (upload.file.length > LIMITS.uploadBytes)
    refuse('too-large', 'file', `This is larger than ${LIMITS.uploadBytes / 2 ** 20} MB.`);
  if ((upload.settings?.length ?? 0) > LIMITS.bodyBytes)
    refuse('too-large', 'settings', `This is larger than ${LIMITS.bodyBytes / 2 ** 20} MB.`);
  return upload;
}

export function settingsOf({ settings }: Upload): unknown {
  try {
    return settings && readJson(settings);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(
      error.reason,
      error.faults.map(({ message }) => ({ path: 'settings', message })),
    );
  }
}
