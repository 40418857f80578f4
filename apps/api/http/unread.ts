import { isRecord, readJson } from '#contracts';
import { readForm, type UnreadForm } from './upload.ts';

// Reading 2 MB of JSON, judging it, or even copying it to a thread can take seconds. So a long body stays bytes on the
// main thread, and the worker that takes it as an input reads it. No JSON can pass for one, since none holds bytes.

export interface UnreadJson {
  readonly unreadJson: Uint8Array;
}

const MOST_SHORT_BYTES = 16 * 1024;
/** The work goes by the number of values, each of which may be a fault to describe. */
const MOST_SHORT_COMMAS = 400;
const COMMA = 0x2c;

function isShort(bytes: Uint8Array): boolean {
  if (bytes.length > MOST_SHORT_BYTES) return false;
  let commas = 0;
  for (let at = bytes.indexOf(COMMA); at >= 0; at = bytes.indexOf(COMMA, at + 1)) commas++;
  return commas <= MOST_SHORT_COMMAS;
}

export function readJsonIfShort(bytes: Uint8Array): unknown {
  return isShort(bytes) ? readJson(bytes) : ({ unreadJson: bytes } satisfies UnreadJson);
}

export function isUnreadJson(input: unknown): input is UnreadJson {
  return isRecord(input) && input.unreadJson instanceof Uint8Array;
}

function isUnreadForm(input: unknown): input is UnreadForm {
  return isRecord(input) && input.unreadForm instanceof Uint8Array;
}

/** In a worker: a task's input, read if the main thread left it unread. */
export async function readInput(input: unknown): Promise<unknown> {
  if (isUnreadForm(input)) return readForm(input);
  return isUnreadJson(input) ? readJson(input.unreadJson) : input;
}
