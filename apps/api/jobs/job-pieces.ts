import { randomUUID } from 'node:crypto';
import { setImmediate as yieldToOthers } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import { refuse } from '#contracts';
import { base64Of, bytesOf } from '../database/base64.ts';
import { Database } from '../database/database.ts';

/** The embedded database takes about 50 ms a megabyte, on the main thread. */
const PIECE_BYTES = 256 * 1024;
const REMOVED_AT_ONCE = 8;
/** It ends with the length of the whole. No JSON, packed or not, looks like it. */
const TICKET = /^pieces:[\da-f-]{36}:(\d+)$/;
const LONGEST_TICKET = 64;

const textOf = (bytes: Uint8Array): string =>
  Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString();

export const isLong = ({ length }: Uint8Array | string): boolean => length > PIECE_BYTES;

/** Keeps a job's long values in pieces, each a statement of its own, so that other requests are served in between. */
@Injectable()
export class JobPieces {
  constructor(private readonly database: Database) {}

  /** Gives what to put in the value's column: a short value itself, or a ticket for a long one. */
  async store(jobId: string, value: Uint8Array): Promise<Uint8Array> {
    if (!isLong(value)) return value;
    const ticket = `pieces:${randomUUID()}:${value.length}`;
    for (let place = 0; place < value.length; place += PIECE_BYTES) {
      await this.database.execute(
        `INSERT INTO job_piece (ticket, place, job_id, content) VALUES ($1, $2, $3, decode($4, 'base64'))`,
        [ticket, place, jobId, base64Of(value.subarray(place, place + PIECE_BYTES))],
      );
      await yieldToOthers();
    }
    return Buffer.from(ticket);
  }

  async storeText(jobId: string, text: string): Promise<string> {
    return isLong(text) ? textOf(await this.store(jobId, Buffer.from(text))) : text;
  }

  /** The value, from what its column holds. */
  async read(stored: Uint8Array): Promise<Uint8Array> {
    return (stored.length <= LONGEST_TICKET && (await this.redeem(textOf(stored)))) || stored;
  }

  async readText(stored: string): Promise<string> {
    const value = await this.redeem(stored);
    return value ? textOf(value) : stored;
  }

  async remove(jobId: string): Promise<void> {
    for (let count = REMOVED_AT_ONCE; count > 0; await yieldToOthers()) {
      const { rows } = await this.database.execute(
        `DELETE FROM job_piece WHERE (ticket, place) IN
         (SELECT ticket, place FROM job_piece WHERE job_id = $1 LIMIT $2 FOR UPDATE SKIP LOCKED) RETURNING place`,
        [jobId, REMOVED_AT_ONCE],
      );
      count = rows.length;
    }
  }

  /** Those that no job needs. Newer ones may be for a job that is about to be stored. */
  async removeStrays(): Promise<void> {
    const { rows } = await this.database.execute(
      `SELECT DISTINCT job_id FROM job_piece WHERE stored_at < now() - interval '1 hour'
       AND NOT EXISTS (SELECT FROM job WHERE id = job_id AND state NOT IN ('cancelled', 'failed'))`,
    );
    for (const { job_id } of rows as { job_id: string }[]) await this.remove(job_id);
  }

  /** Nothing, if it is no ticket. */
  private async redeem(ticket: string): Promise<Uint8Array | undefined> {
    const length = TICKET.exec(ticket)?.[1];
    if (!length) return undefined;
    const value = new Uint8Array(Number(length));
    for (let place = 0; place < value.length; await yieldToOthers()) {
      const { rows } = await this.database.execute(
        `SELECT encode(content, 'base64') AS content FROM job_piece WHERE ticket = $1 AND place = $2`,
        [ticket, place],
      );
      const found = (rows as { content: string }[]).at(0);
      const piece = found ? bytesOf(found.content) : refuse('not-found', '', 'The job has been deleted.');
      value.set(piece, place);
      place += piece.length;
    }
    return value;
  }
}
