import type { ProjectId } from '../api/client.ts';
import { type Params, useRoute } from '../state/route.ts';

export interface ProjectAddress {
  readonly id: ProjectId;
  /** What a link to the project, or to one of its results, carries. */
  readonly params: Params;
  readonly isOwn: boolean;
}

export function useProjectAddress(): ProjectAddress {
  const { id = '', token } = useRoute().params as Partial<Params>;
  // A link that is copied from a message often brings punctuation with it.
  const bare = (text: string): string => text.replace(/[^\w-]/g, '');
  return token === undefined
    ? { id: { projectId: bare(id) }, params: { id }, isOwn: true }
    : { id: { token: bare(token) }, params: { token }, isOwn: false };
}
