import {
  answerChunk,
  type Batch,
  batchPieces,
  formatOfUpload,
  pageOfRows,
  type Plan,
  previewBatch,
  readBatch,
  requestOfRow,
  summarise,
} from '#batches';
import { type BatchFormat, type BatchResult, type Catalog, type RowsQuery } from '#contracts';
import { BATCH_TYPES, batchFileName } from '#presentation';
import { joined } from '#formats';
import type { UnitSystem } from '#units';
import type { NamedFile } from '../http/attachment.ts';
import { logFault } from '../log.ts';
import { jsonBytes } from '../http/json-bytes.ts';
import { settingsOf, type Upload } from '../http/upload.ts';

type Chunks = readonly Uint8Array[];

/** These run in a worker thread. */
export const BATCH_TASKS = {
  previewBatch: async (catalog: Catalog, upload: Upload, units: UnitSystem) =>
    jsonBytes(await previewBatch(upload.file, settingsOf(upload), catalog, units)),
  readBatch: (catalog: Catalog, upload: Upload, units: UnitSystem): Promise<Batch> =>
    readBatch(upload.file, settingsOf(upload), catalog, units),
  answerChunk: (catalog: Catalog, chunk: Uint8Array, plan: Plan) =>
    answerChunk(chunk, plan, catalog, (error) => logFault(error, 'Batch')),
  summarise: (_: Catalog, chunks: Chunks, plan: Plan) => summarise(chunks, plan),
  pageOfRows: (_: Catalog, chunks: Chunks, query: RowsQuery) => jsonBytes(pageOfRows(chunks, query)),
  requestOfRow: (catalog: Catalog, chunks: Chunks, row: number, plan: Plan) =>
    jsonBytes(requestOfRow(chunks, row, plan, catalog)),
  writeBatch(_: Catalog, chunks: Chunks, plan: Plan, result: BatchResult, asked?: BatchFormat): NamedFile {
    const format = asked ?? formatOfUpload(plan);
    const content = joined(batchPieces(format, chunks, plan, result));
    return { content, type: BATCH_TYPES[format], fileName: batchFileName(format, result.name) };
  },
};
