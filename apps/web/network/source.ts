import { useState } from 'react';
import { isRecord } from '#contracts';
import { withOverrides } from '#formats';
import { paramsOfRequest } from '../form/params-of-request.ts';
import type { Params } from '../state/route.ts';
import { recall, remember } from '../state/storage.ts';
import { NETWORK_FIELDS } from './network-fields.ts';

type Request = Record<string, unknown>;

/** A network is too long for an address, so it stays in the browser. The tables wait while a file is in use. */
export interface Source {
  readonly name: string;
  /** Tells which station the tables were started from, if any. */
  readonly station?: string;
  readonly nodes: string;
  readonly pipes: string;
  readonly file?: { readonly name: string; readonly request: Request };
}

/** The name under which a saved network's address keeps its source's `station`. */
export const STARTED_FROM = 'startedFrom';

export const BLANK_SOURCE: Source = { name: '', nodes: '', pipes: '' };

/** The source is also kept in memory, since a large file does not fit in the browser's storage. */
let kept: Source | undefined;

function keptSource(): Source {
  return (kept ??= { ...BLANK_SOURCE, ...recall<Source>('network') });
}

function keep(source: Source): void {
  kept = source;
  remember('network', { ...source, file: undefined });
  remember('network', source);
}

export function useSource(): [Source, (source: Source) => void] {
  const [source, setSource] = useState(keptSource);
  return [
    source,
    (next) => {
      keep(next);
      setSource(next);
    },
  ];
}

export function isBlank({ nodes, pipes, file }: Source): boolean {
  return !file && !nodes.trim() && !pipes.trim();
}

/** A workbook's two tables go where they can be edited. */
export function withRequest(source: Source, request: Request, fileName: string): Source {
  const { tables, ...rest } = request;
  // A file has a name of its own, and must not take that of the network before it.
  if (!isRecord(tables) || Object.keys(rest).length > 0)
    return { ...source, name: '', station: undefined, file: { name: fileName, request } };
  const [nodes, pipes] = [tables.nodes, tables.pipes].map((text) => String(text).replace(/^sep=\t\n/, ''));
  return { name: '', nodes, pipes };
}

/** Takes a saved request as the page's network, and gives the form's part of it. */
export function openInForm(saved: object, savedAs: string, station?: string): Params {
  const { inp, tables, nodes, links, name, ...settings } = saved as Request;
  const { params, lost } = paramsOfRequest(NETWORK_FIELDS, settings);
  const isAllInForm = lost.length === 0 && tables !== undefined;
  const source = withRequest(keptSource(), isAllInForm ? { tables } : (saved as Request), savedAs);
  keep({ ...source, station, name: typeof name === 'string' ? name : '' });
  return params;
}

export function requestOf({ name, nodes, pipes, file }: Source, settings: Request): Request {
  return withOverrides(file?.request ?? { tables: { nodes, pipes } }, {
    ...settings,
    name: name.trim() || undefined,
  });
}

export const EXAMPLE_SOURCE: Source = {
  name: 'Example village',
  nodes: `id, type, elevation (m), taps, max level (m), volume (m3)
Tank, tank, 1262, , 2, 30
Fork, , 1243
School, , 1246, 2
Market, , 1231, 4
Clinic, , 1236, 1
Church, , 1240, 2
Mill, , 1218, 2
Ford, , 1209, 1`,
  pipes: `from, to, length (m), pipe
Tank, Fork, 320, pe100-75-pn6
Fork, School, 210, pe100-32-pn10
Fork, Market, 450, pe100-63-pn6
Market, Clinic, 180, pe100-40-pn10
Clinic, Church, 260, pe100-40-pn10
Market, Mill, 520, pe100-40-pn10
Mill, Ford, 300, pe100-32-pn10`,
};
