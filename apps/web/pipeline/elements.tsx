import type { ReactElement } from 'react';
import type { Item } from '../catalog/item.ts';
import { PartOrField } from '../check/part-or-field.tsx';
import type { Entry } from '../form/field.ts';
import type { Form } from '../form/use-form.ts';
import { elementFields, MOST_ELEMENTS, typeAt } from './pipeline-fields.ts';

/** Puts the elements in this order, and drops any that it does not name. */
function reorder(form: Form, order: readonly number[]): void {
  const changes: Record<string, Entry | undefined> = Object.fromEntries(
    Object.keys(form.draft)
      .filter((path) => path.startsWith('elements.'))
      .map((path) => [path, undefined]),
  );
  order.forEach((from, to) => {
    for (const [path, entry] of Object.entries(form.draft))
      if (path.startsWith(`elements.${from}.`)) changes[path.replace(/\d+/, String(to))] = entry;
    changes[`elements.${to}.type`] = {
      text: typeAt(from, (path) => form.draft[path]?.text) ?? 'pipe',
      unit: '',
    };
  });
  form.set(changes);
}

export function Elements({
  form,
  refusals,
  items,
}: {
  readonly form: Form;
  readonly refusals: ReadonlyMap<string, string>;
  readonly items: readonly Item[];
}): ReactElement {
  const textAt = (path: string): string | undefined => form.draft[path]?.text;
  const slots = [...Array(MOST_ELEMENTS).keys()].filter((slot) => typeAt(slot, textAt));
  return (
    <>
      {slots.map((slot, at) => (
        <div key={slot} className="element" role="group" aria-label={`Element ${at + 1}`}>
          <div className="toolbar">
            <h3>Element {at + 1}</h3>
            <div className="actions">
              {at > 0 && (
                <button
                  type="button"
                  className="small"
                  onClick={() => reorder(form, slots.toSpliced(at - 1, 2, slot, slots[at - 1]))}
                >
                  Move up
                </button>
              )}
              {slots.length > 1 && (
                <button type="button" className="small" onClick={() => reorder(form, slots.toSpliced(at, 1))}>
                  Remove
                </button>
              )}
            </div>
          </div>
          <div className="fields">
            {elementFields(slot, textAt).map((field) => (
              <PartOrField key={field.path} field={field} form={form} refusals={refusals} items={items} />
            ))}
          </div>
        </div>
      ))}
      {slots.length < MOST_ELEMENTS && (
        <button type="button" onClick={() => reorder(form, [...slots, MOST_ELEMENTS])}>
          Add an element
        </button>
      )}
    </>
  );
}
