import type { IncomingHttpHeaders } from 'node:http';
import { isIP } from 'node:net';

function withoutPort(entry: string): string {
  if (isIP(entry)) return entry;
  const address = entry.replace(/:\d{1,5}$/, '').replace(/^\[(.*)\]$/, '$1');
  return isIP(address) ? address : entry;
}

/** IIS and Azure's gateway add the client's port, which would make each of its connections a new client. */
export function dropForwardedPorts(headers: IncomingHttpHeaders): void {
  const forwarded = headers['x-forwarded-for'];
  if (typeof forwarded !== 'string') return;
  headers['x-forwarded-for'] = forwarded
    .split(',')
    .map((entry) => withoutPort(entry.trim()))
    .join(', ');
}
