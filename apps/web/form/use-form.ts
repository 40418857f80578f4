import { useMemo, useState } from 'react';
import { usePreferences } from '../state/preferences.ts';
import { navigate, type Params, useRoute } from '../state/route.ts';
import { recall, remember, type Scope } from '../state/storage.ts';
import type { Reader } from './field.ts';
import type { Draft, Entry, Field } from './field.ts';
import { numberStyleOf } from './locale.ts';
import { buildRequest, type BuiltRequest, draftOf, type ReadDraft, readDraft } from './read-draft.ts';

const STYLE = numberStyleOf(navigator.language);
const MOST_DRAFTS = 30;

function saveDraft(key: string, draft: Draft | undefined, scope: Scope): void {
  const others = Object.entries(recall<Record<string, Draft>>('drafts', scope)).filter(
    ([other]) => other !== key,
  );
  remember(
    'drafts',
    Object.fromEntries([...others, ...(draft ? [[key, draft] as const] : [])].slice(-MOST_DRAFTS)),
    scope,
  );
}

export function useReader(): Reader {
  const preferences = usePreferences();
  return useMemo(() => ({ ...preferences, style: STYLE }), [preferences]);
}

export interface Linked extends ReadDraft {
  /** The request is absent unless the address holds all that is needed. */
  readonly request?: BuiltRequest;
}

/** What the address asks for. */
export function useLinked(fields: readonly Field[]): Linked {
  const { params } = useRoute();
  const reader = useReader();
  return useMemo(() => {
    const read = readDraft(fields, draftOf(fields, params, reader), reader);
    return { ...read, request: read.errors.size === 0 ? buildRequest(fields, read, reader) : undefined };
  }, [fields, params, reader]);
}

export interface Form extends ReadDraft {
  readonly reader: Reader;
  readonly draft: Draft;
  /** The field that is being edited. */
  readonly active?: string;
  /** Whether blank fields that are needed should say so. */
  readonly isInsistent: boolean;
  setActive(path: string | undefined): void;
  set(changes: Readonly<Record<string, Entry | undefined>>): void;
  /** Replaces every entry, and moves off the address of the old entries. */
  fill(params: Params): void;
  /** Throws the draft away. */
  forget(): void;
  insist(): void;
  /** Puts what was typed into the address, if it can all be read. */
  submit(mode?: 'push' | 'replace'): boolean;
}

export interface FormOptions {
  /** Picks the fields in use, where one choice brings in others. */
  readonly fieldsIn?: (draft: Draft) => readonly Field[];
  /** What stays in the address. */
  readonly fixed?: Params;
  /** What the form starts with, where that is not in the address. */
  readonly initial?: Params;
}

/**
 * Each address has its own draft, so that opening a link never overwrites what was being typed. The bare
 * address keeps its draft for the next visit. A link keeps one only in its tab, and so still opens as it was sent.
 */
export function useForm(
  allFields: readonly Field[],
  { fieldsIn = () => allFields, fixed = {}, initial }: FormOptions = {},
): Form {
  const { page, params } = useRoute();
  const { linkTo } = usePreferences();
  const reader = useReader();
  const keyOf = (values: Params): string =>
    JSON.stringify([
      page,
      fixed,
      ...allFields.flatMap(({ path }) => (values[path] ? [path, values[path]] : [])),
    ]);
  const [key, bareKey] = [keyOf(params), keyOf({})];
  const save = (at: string, draft?: Draft): void => saveDraft(at, draft, at === bareKey ? 'browser' : 'tab');
  const load = (): { key: string; draft: Draft; isInsistent: boolean } => ({
    key,
    draft:
      recall<Record<string, Draft>>('drafts', key === bareKey ? 'browser' : 'tab')[key] ??
      draftOf(allFields, initial ?? params, reader),
    isInsistent: key !== bareKey,
  });
  const [held, setHeld] = useState(load);
  const [active, setActive] = useState<string>();
  const current = held.key === key ? held : load();
  if (current !== held) setHeld(current);

  const { draft } = current;
  const fields = fieldsIn(draft);
  const read = readDraft(fields, draft, reader);
  const insist = (): void => setHeld({ ...current, isInsistent: true });
  return {
    ...read,
    reader,
    draft,
    active,
    isInsistent: current.isInsistent,
    setActive,
    insist,
    set(changes) {
      save(key, { ...draft, ...changes });
      setHeld({ ...current, draft: { ...draft, ...changes } });
    },
    fill(values) {
      const filled = draftOf(allFields, values, reader);
      save(bareKey, filled);
      if (key === bareKey) setHeld({ key, draft: filled, isInsistent: false });
      else navigate(linkTo(page, fixed));
    },
    forget() {
      save(key, undefined);
      setHeld(load());
    },
    submit(mode = 'push') {
      if (fields.some(({ path, isLocal }) => !isLocal && read.errors.has(path))) {
        insist();
        return false;
      }
      if (keyOf(read.params) === key) return true;
      // Going back then shows that address's own inputs.
      save(key, undefined);
      save(bareKey, draft);
      save(keyOf(read.params), draft);
      navigate(linkTo(page, { ...fixed, ...read.params }), mode);
      return true;
    },
  };
}
