import { InputError, readJson, refuse } from '#contracts';

export interface Upload {
  readonly file: Uint8Array;
  /** JSON, not yet read. */
  readonly settings?: Uint8Array;
}

export function withSettings(upload: Upload, fromQuery: string | undefined): Upload {
  if (fromQuery && upload.settings)
    refuse('invalid', 'settings', 'Give these in the query or in the body, not both.');
  return fromQuery ? { ...upload, settings: Buffer.from(fromQuery) } : upload;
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
