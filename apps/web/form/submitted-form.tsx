import { type ReactElement, type ReactNode, useEffect, useRef, useState } from 'react';
import type { Reply } from '../api/queries.ts';
import { wordsOfFault } from './read-draft.ts';
import type { Form, Linked } from './use-form.ts';

export interface Outcome {
  /** Whether the form has changed since the address was set. */
  readonly isStale: boolean;
  readonly refusals: ReadonlyMap<string, string>;
  /** What was refused that belongs to no field. */
  readonly others: readonly string[];
}

/** A refusal stays at its field until that field is changed. */
export function outcomeOf(form: Form, linked: Linked, { error }: Reply<unknown>): Outcome {
  const { errors, others } = linked.request?.place(error?.faults ?? []) ?? {
    errors: new Map<string, string>(),
    others: [],
  };
  return {
    isStale: form.errors.size > 0 || JSON.stringify(form.params) !== JSON.stringify(linked.params),
    refusals: new Map([...errors].filter(([path]) => form.params[path] === linked.params[path])),
    others: others.map(wordsOfFault),
  };
}

interface Props {
  readonly form: Form;
  readonly reply: Reply<unknown>;
  readonly className?: string;
  readonly children: ReactNode;
}

/** After a submit, takes the reader to the first bad field, or else to the results once they are there. */
export function SubmittedForm({ form, reply, className, children }: Props): ReactElement {
  const element = useRef<HTMLFormElement>(null);
  const [submits, setSubmits] = useState(0);
  const answered = useRef(0);
  const { isLoading } = reply;

  useEffect(() => {
    if (answered.current === submits) return;
    const target =
      element.current?.querySelector<HTMLElement>('[aria-invalid="true"]') ??
      document.getElementById('results');
    target?.focus({ preventScroll: true });
    target?.scrollIntoView({ block: target.id === 'results' ? 'start' : 'center' });
    if (!isLoading) answered.current = submits;
  }, [submits, isLoading]);

  return (
    <form
      ref={element}
      className={className}
      noValidate
      onSubmit={(event) => {
        event.preventDefault();
        // The catalog may have changed, so the same inputs are asked about again.
        const address = location.hash;
        if (form.submit() && location.hash === address) reply.retry();
        setSubmits(submits + 1);
      }}
    >
      {children}
    </form>
  );
}
