export const REPORT_FORMATS = {
  proposal: { extension: 'pdf', type: 'application/pdf' },
  bill: { extension: 'xlsx', type: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet' },
} as const;

export type ReportKind = keyof typeof REPORT_FORMATS;

/** Only letters, digits and hyphens, which are safe in a header and on every file system. */
function stemOf(stationName = ''): string {
  const words = stationName
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .match(/[a-z0-9]+/g) ?? ['wellwright'];
  return words.join('-').slice(0, 60);
}

export function fileNameOf(extension: string, name: string | null | undefined, part: string): string {
  return `${stemOf(name ?? undefined)}-${part}.${extension}`;
}

export function reportFileName(kind: ReportKind, stationName?: string): string {
  return fileNameOf(REPORT_FORMATS[kind].extension, stationName, kind);
}

export const SWEEP_FORMATS = { csv: 'text/csv; charset=utf-8', xlsx: REPORT_FORMATS.bill.type } as const;

export function sweepFileName(format: keyof typeof SWEEP_FORMATS, stationName?: string): string {
  return fileNameOf(format, stationName, 'sweep');
}

export const BATCH_TYPES = { ...SWEEP_FORMATS, json: 'application/json; charset=utf-8' } as const;

export function batchFileName(format: keyof typeof BATCH_TYPES, programme?: string | null): string {
  return fileNameOf(format, programme, 'results');
}

export const NETWORK_TYPES = { ...SWEEP_FORMATS, inp: 'text/plain; charset=utf-8' } as const;

export function networkFileName(
  format: keyof typeof NETWORK_TYPES,
  name?: string | null,
  part = 'network',
): string {
  return fileNameOf(format, name, part);
}
