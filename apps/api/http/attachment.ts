import { StreamableFile } from '@nestjs/common';
import type { NamedFile } from '#calculations';

/** `fileName` must be safe in a header. */
export function attachment(content: Uint8Array, type: string, fileName: string): StreamableFile {
  return new StreamableFile(content, { type, disposition: `attachment; filename="${fileName}"` });
}

export function attachmentOf({ content, type, fileName }: NamedFile): StreamableFile {
  return attachment(content, type, fileName);
}
