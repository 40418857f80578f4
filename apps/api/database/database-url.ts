import { StartError } from '../settings.ts';

/** What DATABASE_URL asks for, read as psql reads it. */
export interface DatabaseAddress {
  /** For the driver, in the order in which to try them. */
  readonly connectionStrings: readonly string[];
  /** From `?schema=`, which is how Prisma's users name one. */
  readonly schema?: string;
}

/** The driver never falls back from one way to the other, so those modes become two tries. */
const SSL_MODES = new Map([
  ['disable', ['disable']],
  ['allow', ['disable', 'require']],
  ['prefer', ['require', 'disable']],
  ['require', ['require']],
  ['verify-ca', ['verify-ca']],
  ['verify-full', ['verify-full']],
]);

const SSL_VARIABLES = {
  sslmode: 'PGSSLMODE',
  sslrootcert: 'PGSSLROOTCERT',
  sslcert: 'PGSSLCERT',
  sslkey: 'PGSSLKEY',
};

const PARTS = /^(?<scheme>\w+:\/\/)(?:(?<login>[^/]*)@)?(?<place>[^?]*)\??(?<query>.*)$/s;

export const UNREADABLE_URL =
  'DATABASE_URL must look like postgresql://user:password@host:5432/database, with any / in the password written as %2F, or with the password in PGPASSWORD.';

/** Escapes what would end a login early, and leaves alone what is escaped already. */
function escaped(login: string): string {
  return login.replace(/[^\w:%]+|%(?![\da-f]{2})/giu, encodeURIComponent);
}

function sslModesOf(parameters: URLSearchParams): readonly string[] {
  // Node's own list of authorities stands in for the system's. Anyone can get a certificate from those, so the name must match.
  if (parameters.get('sslrootcert') === 'system') {
    parameters.delete('sslrootcert');
    return ['verify-full'];
  }
  const mode = parameters.get('sslmode') ?? 'prefer';
  // This spelling is the driver's own.
  const modes = SSL_MODES.get(mode === 'no-verify' ? 'require' : mode);
  if (!modes)
    throw new StartError(
      `The sslmode of DATABASE_URL must be one of ${[...SSL_MODES.keys()].join(', ')}, not "${mode}".`,
    );
  if (mode === 'verify-ca' && !parameters.has('sslrootcert'))
    throw new StartError(
      "With sslmode=verify-ca, add sslrootcert=FILE to DATABASE_URL, naming the authority's certificate.",
    );
  return modes;
}

export function readDatabaseUrl(url: string, env: NodeJS.ProcessEnv): DatabaseAddress {
  const { scheme, login, place, query } = PARTS.exec(url)?.groups ?? {};
  // A slash in a password makes the user's name look like a host, which must not be called.
  if (!scheme || (login === undefined && place.includes('@'))) throw new StartError(UNREADABLE_URL);
  const parameters = new URLSearchParams(query);
  const schema = parameters.get('schema') || undefined;
  const written = (): string =>
    `${scheme}${login === undefined ? '' : `${escaped(login)}@`}${place.replaceAll(' ', '%20')}?${parameters.toString()}`;
  // The driver's own `ssl=true` keeps the meaning that the driver gives it.
  if (parameters.has('ssl') && !parameters.has('sslmode')) return { connectionStrings: [written()], schema };
  for (const [name, variable] of Object.entries(SSL_VARIABLES))
    if (env[variable] && !parameters.has(name)) parameters.set(name, env[variable]);
  parameters.set('uselibpqcompat', 'true');
  const modes = sslModesOf(parameters);
  const isUnixSocket = /^(\/|%2f)/i.test(parameters.get('host') ?? place.replace(/\/.*/, ''));
  const connectionStrings = (isUnixSocket ? ['disable'] : modes).map((mode) => {
    parameters.set('sslmode', mode);
    return written();
  });
  return { connectionStrings, schema };
}
