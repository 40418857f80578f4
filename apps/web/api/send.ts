import type { Fault, Problem } from '#contracts';

export class ApiError extends Error {
  constructor(
    message: string,
    /** What the server found wrong with the request. With no faults, trying again may help. */
    readonly faults: readonly Fault[] = [],
    /** The status is 0 where the server was not reached. */
    readonly status = 0,
  ) {
    super(message);
  }
}

/** A call is plain data, so it can be a key of the cache or be posted to a worker. */
export interface Call<Answer = unknown> {
  /** The method and the path, as the OpenAPI document has them. */
  readonly route: `${'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE'} /${string}`;
  /** The values that the path names go into it, and the rest make the query. */
  readonly values?: Readonly<Record<string, string | number | boolean | undefined>>;
  readonly body?: object;
  /** An upload goes as a form, with the body as its settings. */
  readonly upload?: Blob;
  readonly headers?: Readonly<Record<string, string>>;
  readonly isDownload?: boolean;
  /** This only carries the answer's type, and is never set. */
  readonly answer?: Answer;
}

const TIMEOUT_MS = 180_000;
const UNREACHABLE = 'The server cannot be reached. Nothing that you typed is lost.';

/** This event is raised on the window when the server no longer knows this browser. */
export const SIGNED_OUT = 'wellwright-signed-out';

/** The URL is relative, so that the page also works under a path behind a proxy. */
export function urlOf({ route, values = {} }: Call): string {
  const query = new URLSearchParams();
  for (const [name, value] of Object.entries(values))
    if (value !== undefined && !route.includes(`{${name}}`)) query.set(name, String(value));
  // A segment that is blank or only dots would lead to another route.
  const segment = (name: string): string => encodeURIComponent(values[name] ?? '').replace(/^\.*$/, '-');
  const path = route.replace(/^\w+ \//, '').replace(/\{(\w+)\}/g, (_, name: string) => segment(name));
  return [path, query.toString()].filter(Boolean).join('?');
}

function contentOf({ body, upload, headers }: Call): RequestInit {
  if (upload) {
    const form = new FormData();
    form.set('settings', JSON.stringify(body));
    form.set('file', upload, 'upload');
    // The browser names a form's type itself, with its boundary.
    return { body: form, headers };
  }
  return body instanceof Blob
    ? { body, headers: { 'content-type': 'application/octet-stream', ...headers } }
    : { body: JSON.stringify(body), headers: { 'content-type': 'application/json', ...headers } };
}

/** Every request of the page is sent here, apart from the links that download a file. */
export async function send<Answer>(call: Call<Answer>): Promise<Answer> {
  const [method] = call.route.split(' ');
  let response: Response;
  try {
    response = await fetch(urlOf(call), {
      method,
      ...contentOf(call),
      signal: AbortSignal.timeout(TIMEOUT_MS),
    });
    if (response.status === 204) return undefined as Answer;
    if (response.ok) return (await (call.isDownload ? response.blob() : response.json())) as Answer;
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
