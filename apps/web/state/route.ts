import { useMemo, useSyncExternalStore } from 'react';

// The route is after the #, so a link can hold a whole ground profile and the server never logs a site.

export type Params = Readonly<Record<string, string>>;

export interface Route {
  readonly page: string;
  readonly params: Params;
}

/** Navigations are counted, so that a change of preference is seen even where it leaves the address as it was. */
let navigations = 0;

/** A browser changes the address at once when a link is followed, but says so only later. */
let announced = location.hash;
window.addEventListener('hashchange', () => (announced = location.hash));

function subscribe(onChange: () => void): () => void {
  window.addEventListener('hashchange', onChange);
  return () => window.removeEventListener('hashchange', onChange);
}

export function useRoute(): Route {
  const hash = useSyncExternalStore(subscribe, () => `${navigations} ${location.hash}`);
  return useMemo(() => {
    const [, page, query] = /^\d+ #?\/?([^?]*)\??(.*)$/s.exec(hash) ?? [];
    return { page: page || 'design', params: Object.fromEntries(new URLSearchParams(query)) };
  }, [hash]);
}

export function picked(params: Params, names: readonly string[]): Params {
  return Object.fromEntries(Object.entries(params).filter(([name]) => names.includes(name)));
}

export function addressOf(page: string, params: Params = {}): string {
  const query = new URLSearchParams(params).toString();
  return `#/${page}${query && `?${query}`}`;
}

export function navigate(address: string, mode: 'push' | 'replace' = 'push'): void {
  // The page that is being left must not write its address over the new one.
  if (mode === 'replace' && announced !== location.hash) return;
  if (address !== location.hash) history[mode === 'push' ? 'pushState' : 'replaceState'](null, '', address);
  navigations++;
  window.dispatchEvent(new HashChangeEvent('hashchange'));
}
