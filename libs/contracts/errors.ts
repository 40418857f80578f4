export interface Fault {
  /** Dotted, as in `borehole.tests.0.flow`. Empty for the request as a whole. */
  readonly path: string;
  readonly message: string;
}

/** A request that is refused, with everything that is wrong with it. */
export class InputError extends Error {
  constructor(
    readonly reason: 'unreadable' | 'invalid' | 'too-large' | 'not-found' | 'conflict' | 'stale',
    readonly faults: readonly Fault[],
  ) {
    super(faults.map(({ path, message }) => (path ? `${path}: ${message}` : message)).join('\n'));
  }
}

export const LIMITS = {
  bodyBytes: 2 * 1024 * 1024,
  shortBodyBytes: 64 * 1024,
  uploadBytes: 25 * 1024 * 1024,
  unpackedBytes: 250 * 1024 * 1024,
  /** Compressed. Storing or reading more would hold the embedded database, and so the server, too long. */
  savedResultBytes: 5 * 1024 * 1024,
  importedItems: 10_000,
  batchRows: 100_000,
  batchColumns: 250,
  networkLinks: 50_000,
  pipeSizes: 200,
  ratingPoints: 2000,
  profilePoints: 2000,
  inlineCandidates: 500,
  candidateList: 5000,
  shortList: 100,
  listedFaults: 200,
} as const;

export function refuse(reason: InputError['reason'], path: string, message: string): never {
  throw new InputError(reason, [{ path, message }]);
}
