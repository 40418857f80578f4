import { z } from 'zod';
import type { Component, ComponentOf, Kind } from '#equipment';
import { present, presentedAs } from '../schema/present.ts';
import { shaped } from '../schema/shape.ts';

export interface Lookup {
  /** The component that `key` or `key@revision` names, or a sentence that says why there is none. */
  resolve(reference: string, kinds?: readonly Kind[]): Component | string;
  /** The shortest text that names a component of this catalog. */
  referenceTo(component: Component): string;
}

let lookup: Lookup | undefined;

/** Schemas are built once, and Zod passes them no context: this lends them a catalog for one synchronous call. */
export function withLookup<Result>(catalog: Lookup, work: () => Result): Result {
  const outer = lookup;
  lookup = catalog;
  try {
    return work();
  } finally {
    lookup = outer;
  }
}

function catalogInUse(): Lookup {
  if (!lookup) throw new Error('Components are read and written only inside withLookup');
  return lookup;
}

export type Reference<Of extends Kind, Written = object> = z.ZodType<ComponentOf<Of>, string | Written>;

/** A catalog key, or the whole component inline. Of several kinds, the first is the usual one. */
export function reference<Of extends Kind, Written>(
  wanted: Of | readonly Of[],
  inline: z.ZodType<ComponentOf<Of>, Written>,
): Reference<Of, Written> {
  const kinds: readonly Kind[] = typeof wanted === 'string' ? [wanted] : wanted;
  const kind = kinds.join(' or ');
  const key = z.string().describe(`The key of a ${kind} in the catalog, or key@revision.`);
  const schema = z
    .union([key, inline], {
      error: ({ input }) =>
        `${input === undefined ? 'This is required. ' : ''}Give a catalog key, or a whole ${kind} inline.`,
    })
    .transform((given, context) => {
      const found =
        typeof given === 'string' ? catalogInUse().resolve(given, kinds) : { ...given, revision: undefined };
      if (typeof found !== 'string') return found as ComponentOf<Of>;
      context.addIssue({ code: 'custom', message: found });
      return z.NEVER;
    });
  return presentedAs(shaped(schema, { type: 'reference', kind: kinds[0] }), (value: Component, how) =>
    value.revision === undefined ? present(inline, value as never, how) : catalogInUse().referenceTo(value),
  );
}
