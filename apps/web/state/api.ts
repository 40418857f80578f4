import type { Fault, Problem } from '#contracts';

export class ApiError extends Error {
  constructor(
    message: string,
    /** What the server found wrong with the request. With none, trying again may help. */
    readonly faults: readonly Fault[] = [],
    readonly status = 0,
  ) {
    super(message);
  }
}

export interface Call {
  readonly path: string;
  /** POST where there is a body, and otherwise GET, unless given. */
  readonly method?: 'POST' | 'PUT' | 'PATCH' | 'DELETE';
  readonly body?: object;
  readonly headers?: Readonly<Record<string, string>>;
}

const PATIENCE_MS = 180_000;
const UNREACHABLE = 'The server cannot be reached. Nothing that you typed is lost.';

/** Raised on the window when the server no longer knows this browser. */
export const SIGNED_OUT = 'wellwright-signed-out';

export async function send<Answer>(
  { path, body, method = body && 'POST', headers }: Call,
  readAnswer: (response: Response) => Promise<Answer> = (response) => response.json(),
): Promise<Answer> {
  let response: Response;
  try {
    response = await fetch(path, {
      method,
      // The browser names a form's type itself, with its boundary.
      headers: {
        ...(!(body instanceof FormData) && {
          'content-type': body instanceof Blob ? 'application/octet-stream' : 'application/json',
        }),
        ...headers,
      },
      body: body instanceof Blob || body instanceof FormData ? body : body && JSON.stringify(body),
      signal: AbortSignal.timeout(PATIENCE_MS),
    });
    if (response.ok) return response.status === 204 ? (undefined as Answer) : await readAnswer(response);
  } catch {
    throw new ApiError(UNREACHABLE);
  }
  if (response.status === 401) window.dispatchEvent(new Event(SIGNED_OUT));
  const problem = (await response.json().catch(() => ({}))) as Partial<Problem>;
  throw new ApiError(
    problem.detail ?? `The server answered with the error ${response.status}.`,
    problem.errors,
    response.status,
  );
}
